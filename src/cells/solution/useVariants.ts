import { useMemo } from 'react';
import { OPTIONS } from '../../core/solvers/options.ts';
import type { Options } from '../../notebook/cell.ts';
import { useRuns } from '../runs/useRuns.ts';

/** The runs of a cell. With `controllers` or `corrections`, they are those of its first method. */
export function useVariants(options: Options<'solution'>) {
  const runs = useRuns(options);
  const { controllers, corrections } = options;
  const named = useMemo(
    () =>
      controllers?.map((key, colour) => ({ name: OPTIONS.controller.values[key], colour })) ??
      corrections?.map((key, colour) => ({ name: OPTIONS.correction.values[key], colour })),
    [controllers, corrections],
  );
  if (!named) return runs;
  // The gains go to the filter alone, or each other controller would report them as unused.
  const { gains, ...rest } = runs.settings;
  const settings = controllers?.includes('filter') ? rest : runs.settings;
  const variants =
    controllers?.map((controller) => ({ controller, ...(controller === 'filter' && { gains }) })) ??
    corrections?.map((correction) => ({ correction }));
  const methods = named.map(() => runs.input.methods[0]);
  return { ...runs, methods: named, settings, input: { ...runs.input, methods, variants } };
}
