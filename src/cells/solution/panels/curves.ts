import type { TaskResult } from '../../../compute/tasks.ts';
import type { Axis } from '../../../figure/chart/data.ts';
import { SERIES } from '../../colours.ts';
import { styleOf, type Named } from '../../runs/style.ts';

export type Result = TaskResult<'solution'>;

export const timeAxis = ({ t0, tEnd }: Result): Axis => ({
  title: 't',
  range: [Math.min(t0, tEnd), Math.max(t0, tEnd)],
});

export const STEP_AXIS: Axis = { title: 'step number n' };

/** The runs that were not refused, each with its method and its number k. */
export const drawnRuns = ({ runs }: Result, methods: readonly Named[]) =>
  runs.flatMap((run, k) =>
    run.curves && k < methods.length ? { ...run, k, method: methods[k] } : [],
  );

/** The style of the k-th of several curves about one method. */
export const variantStyle = ({ name, colour }: Named, k: number, points: number) =>
  styleOf({ name, colour: (colour + k) % SERIES }, k, points);
