import { useContext, type ReactNode } from 'react';
import { Subject } from '../../figure/chart/subject.ts';
import { Legend, type LegendEntry } from '../../figure/plane/Legend.tsx';
import '../../figure/chart/Chart.css';
import './runs.css';

interface Props {
  /** Lies over the figure, so that nothing moves. */
  status?: ReactNode;
  legend: readonly LegendEntry[];
  children?: ReactNode;
}

/** A plane in the room that a chart would have. */
export function Panel({ status, legend, children }: Props) {
  const { isOutdated } = useContext(Subject);
  return (
    <div className="chart">
      <div className="chart-frame runs-plane">
        {children}
        <div className="chart-overlay">{status}</div>
      </div>
      <div className="chart-legend">
        {legend.length > 0 && !isOutdated && <Legend entries={legend} />}
      </div>
    </div>
  );
}
