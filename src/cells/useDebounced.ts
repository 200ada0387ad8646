import { useEffect, useRef, useState } from 'react';
import { afterInputPause } from '../compute/input-pause.ts';

/** The value once its changes pause, or else every `longest` milliseconds: for work too slow for a drag. */
export function useDebounced<T>(value: T, longest = Infinity): T {
  const [settled, setSettled] = useState(value);
  const waitingSince = useRef<number>(undefined);
  useEffect(() => {
    if (value === settled) return void (waitingSince.current = undefined);
    const now = performance.now();
    waitingSince.current ??= now;
    const settle = () => {
      waitingSince.current = undefined;
      setSettled(value);
    };
    return now - waitingSince.current < longest ? afterInputPause(settle) : settle();
  }, [value, settled, longest]);
  return settled;
}
