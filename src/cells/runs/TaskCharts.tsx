import type { Task } from '../../compute/useTask.ts';
import { Chart } from '../../figure/chart/Chart.tsx';
import type { ChartData } from '../../figure/chart/data.ts';
import { useSlow } from '../useSlow.ts';
import './runs.css';

interface Props {
  task: Task<unknown>;
  charts: (ChartData | undefined)[];
  /** The input is half typed. */
  stale: boolean;
}

/** The charts of a task's last result. Progress and refusals lie over them, so nothing moves. */
export function TaskCharts({ task, charts, stale }: Props) {
  const { error, cancelled } = task;
  const slow = useSlow(task);
  const status = error ? (
    <p className="message bad" role="alert">
      {error}
    </p>
  ) : (
    (slow || cancelled) && (
      <div className="controls runs-progress">
        {cancelled ? 'Cancelled' : <progress aria-label="Computing" value={task.progress} />}
        <button onClick={cancelled ? task.retry : task.cancel}>
          {cancelled ? 'Try again' : 'Cancel'}
        </button>
      </div>
    )
  );
  return (
    <div className="runs-charts" aria-busy={task.pending}>
      {charts.map((chart, k) => (
        <Chart key={k} chart={chart} stale={stale || !!status}>
          {k === 0 && status}
        </Chart>
      ))}
    </div>
  );
}
