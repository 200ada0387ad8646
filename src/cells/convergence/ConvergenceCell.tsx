import { useMemo } from 'react';
import { useTask } from '../../compute/useTask.ts';
import { numberText } from '../../core/wording.ts';
import { Chart } from '../../figure/chart/Chart.tsx';
import { independentOf, renamedChart } from '../runs/independent.ts';
import { Remarks, techniquesOf } from '../runs/Remarks.tsx';
import { RunControls } from '../runs/RunControls.tsx';
import { Select } from '../runs/Select.tsx';
import { useRuns } from '../runs/useRuns.ts';
import { useStatus } from '../runs/useStatus.tsx';
import type { CellProps } from '../view.ts';
import { convergenceChart, workChart } from './chart.ts';

const ERRORS = { largest: 'largest', end: 'at the end' };
const AGAINST = { h: 'step size', work: 'work' };

export default function ConvergenceCell({ options, update }: CellProps<'convergence'>) {
  const { error, guides, range, tol, controls, against = tol ? 'work' : 'h' } = options;
  const { methods, stale, input, settings } = useRuns(options);
  const study = { steps: options.steps, tolerances: tol, measure: error, ...settings };
  const task = useTask('convergence', { ...input, options: study, h: options.h });
  const { result } = task;
  const status = useStatus(task);
  const independent = independentOf(input.problem);
  const chart = useMemo(
    () =>
      renamedChart(
        result &&
          (against === 'work' ? workChart : convergenceChart)(result, methods, {
            error,
            guides,
            range,
          }),
        independent,
      ),
    [result, methods, against, error, guides, range, independent],
  );
  const faults = methods.flatMap(({ name }, k) => {
    const study = result?.studies[k];
    if (study?.refusal) return `${name}: ${study.refusal}.`;
    const failed = study?.points.filter(({ failure }) => failure) ?? [];
    const last = failed.at(-1);
    if (!last) return [];
    const others =
      failed.length > 1 ? ` Of the coarser runs, ${failed.length - 1} stopped too.` : '';
    const which = last.tol ? `tol = ${numberText(last.tol)}` : `h = ${numberText(last.h)}`;
    return `${name} with ${which} ${last.failure?.message}.${others}`;
  });

  return (
    <div className="runs">
      <RunControls
        options={options}
        update={update}
        settings={
          <Select
            label="Against"
            value={against}
            choices={AGAINST}
            onChange={(against) => update({ against })}
          />
        }
      >
        {controls.includes('error') && (
          <Select
            label="Error"
            value={error}
            choices={ERRORS}
            onChange={(error) => update({ error })}
          />
        )}
      </RunControls>
      <div aria-busy={task.pending}>
        <Chart chart={chart} stale={stale || !!status}>
          {status}
        </Chart>
      </div>
      <Remarks
        techniques={techniquesOf(methods, result?.studies)}
        truth={result?.truth}
        faults={faults}
      />
    </div>
  );
}
