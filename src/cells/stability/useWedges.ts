import { useEffect, useState } from 'react';
import { runTask } from '../../compute/client.ts';
import type { Method } from '../../core/methods/method.ts';
import type { PlottedMethod } from './plotted-methods.ts';

/** The latest A(α) angle for each plotted method's key, with the method that it belongs to. */
export type Wedges = ReadonlyMap<string, { method: Method; degrees?: number }>;

export function useWedges(plotted: PlottedMethod[], wanted: boolean): Wedges {
  const [wedges, setWedges] = useState<Wedges>(new Map());
  useEffect(() => {
    if (!wanted) return;
    const controller = new AbortController();
    const { signal } = controller;
    for (const { key, method } of plotted.filter(({ embedded }) => !embedded)) {
      const record = (degrees?: number) => {
        if (!signal.aborted) setWedges((old) => new Map(old).set(key, { method, degrees }));
      };
      runTask('report', method, { signal }).then(
        ({ alphaDegrees }) => record(alphaDegrees),
        () => record(),
      );
    }
    return () => controller.abort();
  }, [plotted, wanted]);
  return wedges;
}
