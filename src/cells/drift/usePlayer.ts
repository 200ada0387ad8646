import { useEffect, useState } from 'react';
import { clamp } from '../../core/algebra/clamp.ts';
import { useMountAll } from '../useLazyMount.ts';

/** A run plays in so many seconds for each unit of time, within these limits. */
const [PACE, SHORTEST, LONGEST] = [0.4, 4, 40];

/**
 * The share of a run that is showing. It rests at the end, and moves only when the reader asks;
 * if they prefer reduced motion, in a still picture a second.
 */
export function usePlayer(length: number, onScreen: boolean) {
  const [share, setShare] = useState(1);
  const [asked, setAsked] = useState(false);
  const playing = asked && share < 1;
  const printing = useMountAll();
  useEffect(() => {
    if (!playing || !onScreen) return;
    const duration = 1000 * clamp(PACE * length, SHORTEST, LONGEST);
    const pause = matchMedia('(prefers-reduced-motion: reduce)').matches ? 1000 : 0;
    let last = performance.now();
    let frame = requestAnimationFrame(function tick(now) {
      const passed = now - last;
      if (passed > pause) {
        setShare((before) => Math.min(1, before + passed / duration));
        last = now;
      }
      frame = requestAnimationFrame(tick);
    });
    return () => cancelAnimationFrame(frame);
  }, [playing, onScreen, length]);
  return {
    share: printing ? 1 : share,
    playing,
    toggle() {
      if (share === 1) setShare(0);
      setAsked(!playing);
    },
    seek(to: number) {
      setAsked(false);
      setShare(to);
    },
  };
}
