import { useEffect, useState } from 'react';
import type { Task } from '../compute/useTask.ts';

const NOTICEABLE_MS = 400;

/** Whether the wait for a task has become noticeable. */
export function useSlow({ pending, result }: Task<unknown>): boolean {
  const [slow, setSlow] = useState(false);
  useEffect(() => {
    if (!pending) return;
    const timer = setTimeout(() => setSlow(true), NOTICEABLE_MS);
    return () => {
      clearTimeout(timer);
      setSlow(false);
    };
  }, [pending, result]);
  return slow;
}
