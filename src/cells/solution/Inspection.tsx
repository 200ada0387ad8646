import { useMemo } from 'react';
import type { RunInput } from '../../compute/tasks/prepared.ts';
import { useTask } from '../../compute/useTask.ts';
import { Chart } from '../../figure/chart/Chart.tsx';
import type { Named } from '../runs/style.ts';
import { useStatus } from '../runs/useStatus.tsx';
import { cobwebChart, estimatesChart, iterationsChart } from './inspection-charts.ts';
import { errorPartsChart, nordsieckChart } from './multistep-charts.ts';

interface Props {
  input: RunInput;
  /** The first of the cell, whose steps are laid open. */
  method: Named;
  stale: boolean;
}

export function Estimates({ input, method, stale, component }: Props & { component?: string }) {
  const task = useTask('estimates', { ...input, component });
  const status = useStatus(task);
  const chart = useMemo(
    () => task.result && estimatesChart(task.result, method),
    [task.result, method],
  );
  return (
    <Chart chart={chart} stale={stale || !!status}>
      {status}
    </Chart>
  );
}

export function Iterates({ input, method, stale, cobweb }: Props & { cobweb: boolean }) {
  const task = useTask('iterates', input);
  const { result } = task;
  const status = useStatus(task);
  const chart = useMemo(
    () => result && (cobweb ? cobwebChart : iterationsChart)(result, method),
    [result, method, cobweb],
  );
  const lack = result && !chart && (
    <p className="message">
      A cobweb needs one equation, and stages that are solved one at a time.
    </p>
  );
  return (
    <Chart chart={chart} stale={stale || !!status || !!lack}>
      {status || lack}
    </Chart>
  );
}

export function ErrorParts({
  input,
  methods,
  stale,
}: Omit<Props, 'method'> & { methods: readonly Named[] }) {
  const task = useTask('errorParts', input);
  const status = useStatus(task);
  const chart = useMemo(
    () => task.result && errorPartsChart(task.result, methods),
    [task.result, methods],
  );
  return (
    <Chart chart={chart} stale={stale || !!status}>
      {status}
    </Chart>
  );
}

export function InsideNordsieck({ input, stale, start }: Props & { start: boolean }) {
  const task = useTask('nordsieck', { ...input, start });
  const status = useStatus(task);
  const chart = useMemo(() => task.result && nordsieckChart(task.result), [task.result]);
  return (
    <Chart chart={chart} stale={stale || !!status}>
      {status}
    </Chart>
  );
}
