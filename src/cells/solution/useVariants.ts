import { useMemo } from 'react';
import type { SolveOptions } from '../../core/solvers/options.ts';
import type { Options } from '../../notebook/cell.ts';
import { CONTROLLERS, CORRECTIONS } from '../runs/names.ts';
import { useRuns } from '../runs/useRuns.ts';

/** The runs of a cell. With `controllers` or `corrections`, they are those of its first method. */
export function useVariants(options: Options<'solution'>) {
  const runs = useRuns(options);
  const { controllers, corrections } = options;
  const variants = useMemo(
    (): { name: string; options: SolveOptions }[] | undefined =>
      controllers?.map((controller) => ({
        name: CONTROLLERS[controller],
        options: { controller },
      })) ??
      corrections?.map((correction) => ({
        name: CORRECTIONS[correction],
        options: { correction },
      })),
    [controllers, corrections],
  );
  const names = useMemo(() => variants?.map(({ name }, colour) => ({ name, colour })), [variants]);
  if (!variants || !names) return runs;
  const methods = variants.map(() => runs.input.methods[0]);
  const input = { ...runs.input, methods, variants: variants.map(({ options }) => options) };
  return { ...runs, methods: names, input };
}
