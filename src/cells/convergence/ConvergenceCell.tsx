import { useMemo } from 'react';
import { useTask } from '../../compute/useTask.ts';
import { numberText } from '../../core/wording.ts';
import { Chart } from '../../figure/chart/Chart.tsx';
import { independentOf, renamedChart } from '../runs/independent.ts';
import { Remarks, techniquesOf, withAdvice } from '../runs/Remarks.tsx';
import { ReduceSwitch } from '../runs/ReduceSwitch.tsx';
import { RunFigure } from '../runs/RunFigure.tsx';
import { RunControls } from '../runs/RunControls.tsx';
import { plainly, Select } from '../runs/Select.tsx';
import { useRuns } from '../runs/useRuns.ts';
import { useStatus } from '../runs/useStatus.tsx';
import type { CellProps } from '../view.ts';
import { convergenceChart, workChart } from './chart.ts';
import { slopeNotes } from './slopes.ts';
import { StepRange } from './StepRange.tsx';

const ERRORS = { largest: 'largest', end: 'at the end' };
const MOST_OFFERED = 50;
const AGAINST = { h: 'step size', work: 'work' };

export default function ConvergenceCell({ options, update }: CellProps<'convergence'>) {
  const { error, guides, range, tol, component, controls, against = tol ? 'work' : 'h' } = options;
  const { methods, stale, typo, input, settings } = useRuns(options);
  const study = { steps: options.steps, tolerances: tol, measure: error, ...settings };
  const task = useTask('convergence', { ...input, options: study, h: options.h, component });
  const { result } = task;
  const status = useStatus(task, typo);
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
    if (study?.refusal) return withAdvice(`${name}: ${study.refusal}.`, study.advice);
    const failed = study?.points.filter(({ failure }) => failure) ?? [];
    const last = failed.at(-1);
    if (!last) return [];
    const others =
      failed.length > 1 ? ` Of the coarser runs, ${failed.length - 1} stopped too.` : '';
    const which = last.tol ? `tol = ${numberText(last.tol)}` : `h = ${numberText(last.h)}`;
    return withAdvice(`${name} with ${which} ${last.failure?.message}.${others}`, study?.advice);
  });
  const isAutomatic = !(options.steps ?? options.h ?? tol);
  const setsSteps = controls.includes('steps') && !tol;
  const counts =
    options.steps ??
    result?.studies.flatMap(({ points }) => points.map(({ h }) => Math.round(result.length / h))) ??
    [];
  // Where the author fixes the steps, the legend flags a slope, and the prose explains it.
  const isExplained = against === 'h' && (isAutomatic || setsSteps);
  const notes = result
    ? [...result.notes, ...(isExplained ? slopeNotes(result.studies, methods) : [])]
    : [];
  const names = result?.names.slice(0, MOST_OFFERED) ?? [];

  return (
    <RunFigure {...{ input, task, typo }}>
      <RunControls
        options={options}
        update={update}
        sliders={
          setsSteps && (
            <StepRange
              {...{ counts, isAutomatic }}
              onChange={(steps) => update({ steps, h: undefined })}
            />
          )
        }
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
        {controls.includes('components') && (names.length > 1 || component) && (
          <Select
            label="Variable"
            value={component ?? ''}
            choices={{ '': 'all', ...plainly(names) }}
            onChange={(name) => update({ component: name || undefined })}
          />
        )}
        <ReduceSwitch problem={input.problem} {...{ options, update }} />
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
        notes={notes}
      />
    </RunFigure>
  );
}
