import { useEffect } from 'react';
import { create } from 'zustand';
import { runTask } from '../../compute/client.ts';
import type { NamedMethod } from '../../core/methods/catalogue.ts';
import type { Report } from '../../core/report/report.ts';

/** Reports by method id; null where the computation failed. */
type Reports = Partial<Record<string, Report | null>>;

const useStore = create<Reports>(() => ({}));

/** Results are shown in batches, so that the list does not redraw for each one. */
const BATCH_MS = 150;

/** Computes the missing reports one at a time, so that the cards on the screen need not queue. */
async function fill(methods: NamedMethod[], signal: AbortSignal): Promise<void> {
  const batch: Reports = {};
  let shown = performance.now();
  for (const method of methods.filter(({ id }) => useStore.getState()[id] === undefined)) {
    const report = await runTask('report', method, { signal }).catch(() => null);
    if (signal.aborted) break;
    batch[method.id] = report;
    if (performance.now() - shown < BATCH_MS) continue;
    useStore.setState(batch);
    shown = performance.now();
  }
  useStore.setState(batch);
}

/** The reports of these methods, as far as they have been computed. */
export function useReports(methods: NamedMethod[]): Reports {
  useEffect(() => {
    const controller = new AbortController();
    void fill(methods, controller.signal);
    return () => controller.abort();
  }, [methods]);
  return useStore();
}
