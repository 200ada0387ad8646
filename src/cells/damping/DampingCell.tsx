import { useDeferredValue, useMemo } from 'react';
import { Chart } from '../../figure/chart/Chart.tsx';
import { Awaited } from '../Awaited.tsx';
import { useMethods } from '../references.ts';
import { plottedMethods } from '../stability/plotted-methods.ts';
import { useCharacteristics } from '../stability/useCharacteristics.ts';
import type { CellProps } from '../view.ts';
import { dampingChart } from './chart.ts';
import '../runs/runs.css';

const SCALES = [
  ['linear', 'linear axis'],
  ['log', 'logarithmic axis'],
] as const;

export default function DampingCell({ options, update }: CellProps<'damping'>) {
  const methods = useMethods(options.methods);
  const [subjects, task] = useCharacteristics(
    useMemo(() => plottedMethods(methods, false), [methods]),
  );
  // The chart is deferred, so that dragging a coefficient stays smooth.
  const shown = useDeferredValue(subjects);
  const chart = useMemo(() => dampingChart(shown, options), [shown, options]);
  return (
    <div className="runs">
      <div className="controls">
        <div className="segmented" role="group" aria-label="Scale of σ">
          {SCALES.map(([scale, words]) => (
            <button
              key={scale}
              aria-pressed={options.scale === scale}
              onClick={() => update({ scale })}
            >
              {words}
            </button>
          ))}
        </div>
      </div>
      <Chart chart={chart} stale={subjects.some(({ stale }) => stale)} />
      {task && <Awaited task={task}>{() => null}</Awaited>}
    </div>
  );
}
