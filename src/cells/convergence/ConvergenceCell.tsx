import { useMemo } from 'react';
import { useTask } from '../../compute/useTask.ts';
import { numberText } from '../../figure/plane/numbers.ts';
import { Remarks } from '../runs/Remarks.tsx';
import { ParameterSliders, ProblemSelect, Select, StartSelect } from '../runs/RunControls.tsx';
import { TaskCharts } from '../runs/TaskCharts.tsx';
import { useRuns } from '../runs/useRuns.ts';
import type { CellProps } from '../view.ts';
import { convergenceChart } from './chart.ts';

const ERRORS = { largest: 'largest', end: 'at the end' };

export default function ConvergenceCell({ options, update }: CellProps<'convergence'>) {
  const { error, guides, range, start, controls } = options;
  const { methods, problem, stale, input } = useRuns(options);
  const study = { steps: options.steps, measure: error, start };
  const task = useTask('convergence', { ...input, options: study, h: options.h });
  const { result } = task;
  const chart = useMemo(
    () => result && convergenceChart(result, methods, { error, guides, range }),
    [result, methods, error, guides, range],
  );
  const faults = methods.flatMap(({ name }, k) => {
    const study = result?.studies[k];
    if (study?.refusal) return `${name}: ${study.refusal}.`;
    const failed = study?.points.filter(({ failure }) => failure) ?? [];
    const last = failed.at(-1);
    if (!last) return [];
    const others =
      failed.length > 1 ? ` Of the runs with larger h, ${failed.length - 1} stopped too.` : '';
    return `${name} with h = ${numberText(last.h)} ${last.failure?.message}.${others}`;
  });

  return (
    <div className="runs">
      <div className="controls">
        {controls.includes('problem') && (
          <ProblemSelect
            value={options.problem}
            onChange={(patch) => update({ ...patch, h: undefined, range: undefined })}
          />
        )}
        {controls.includes('error') && (
          <Select
            label="Error"
            value={error}
            choices={ERRORS}
            onChange={(error) => update({ error })}
          />
        )}
        {controls.includes('start') && (
          <StartSelect value={start} onChange={(start) => update({ start })} />
        )}
      </div>
      {controls.includes('parameters') && (
        <ParameterSliders problem={problem} values={options.parameters} update={update} />
      )}
      <TaskCharts task={task} charts={[chart]} stale={stale} />
      <Remarks truth={result?.truth} faults={faults} />
    </div>
  );
}
