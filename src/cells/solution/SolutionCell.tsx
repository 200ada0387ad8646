import { useMemo } from 'react';
import { useTask } from '../../compute/useTask.ts';
import { numberText } from '../../figure/plane/numbers.ts';
import { Remarks } from '../runs/Remarks.tsx';
import { ParameterSliders, ProblemSelect, Select, StartSelect } from '../runs/RunControls.tsx';
import { TaskCharts } from '../runs/TaskCharts.tsx';
import { useRuns } from '../runs/useRuns.ts';
import type { CellProps } from '../view.ts';
import { errorChart, solutionChart } from './charts.ts';
import { stepOf, StepSlider } from './StepSlider.tsx';

const SHOWS = { solution: 'solution', error: 'error', both: 'both' };
const SCALES = { log: 'logarithmic', linear: 'linear' };
const MOST_OFFERED = 50;

export default function SolutionCell({ id, options, update }: CellProps<'solution'>) {
  const { show, scale, range, start, components, flow, controls } = options;
  const { methods, problem, stale, input } = useRuns(options);
  const [stepName, step] = stepOf(options);
  const task = useTask('solution', {
    ...input,
    options: { [stepName]: step, start },
    components,
    flow,
  });
  const { result } = task;
  const solution = useMemo(
    () => result && solutionChart(result, methods, { range }),
    [result, methods, range],
  );
  const error = useMemo(
    () => result && errorChart(result, methods, { scale }),
    [result, methods, scale],
  );
  const charts = { solution: [solution], error: [error], both: [solution, error] }[show];
  const has = (control: (typeof controls)[number]) => controls.includes(control);
  const length = result && Math.abs(result.tEnd - result.t0);
  const names = result?.names.slice(0, MOST_OFFERED) ?? [];

  const faults = methods.flatMap(({ name }, k) => {
    const run = result?.runs[k];
    if (run?.refusal) return `${name}: ${run.refusal}.`;
    return run?.failure ? `${name} ${run.failure.message}.` : [];
  });
  const isClipped = charts.some((chart) => chart?.notes?.some(({ text }) => '▲▼'.includes(text)));
  const notes = isClipped ? ['A triangle marks where a curve first leaves the frame.'] : [];

  return (
    <div className="runs">
      <div className="controls">
        {has('problem') && (
          <ProblemSelect
            value={options.problem}
            onChange={(patch) =>
              update({ ...patch, h: undefined, components: undefined, range: undefined })
            }
          />
        )}
        {has('show') && (
          <Select label="Show" value={show} choices={SHOWS} onChange={(show) => update({ show })} />
        )}
        {has('show') && show !== 'solution' && (
          <Select
            label="Scale"
            value={scale}
            choices={SCALES}
            onChange={(scale) => update({ scale })}
          />
        )}
        {has('components') && show !== 'error' && (names.length > 1 || components) && (
          <Select
            label="Variable"
            value={components?.length === 1 ? components[0] : ''}
            choices={{ '': 'automatic', ...Object.fromEntries(names.map((name) => [name, name])) }}
            onChange={(name) => update({ components: name ? [name] : undefined })}
          />
        )}
        {has('start') && <StartSelect value={start} onChange={(start) => update({ start })} />}
        {has('flow') && (
          <label>
            <input type="checkbox" checked={flow} onChange={() => update({ flow: !flow })} />
            Solutions through each point
          </label>
        )}
      </div>
      <div className="controls">
        {has('step') && <StepSlider {...{ id, options, update, length }} />}
        {has('step') && stepName === 'steps' && (
          <span className="muted runs-step">{length && `h = ${numberText(length / step, 4)}`}</span>
        )}
      </div>
      {has('parameters') && (
        <ParameterSliders problem={problem} values={options.parameters} update={update} />
      )}
      {/* Below the controls, which must not move when a legend wraps. */}
      <TaskCharts {...{ task, charts, stale }} />
      <Remarks truth={result?.truth} faults={faults} notes={notes} />
    </div>
  );
}
