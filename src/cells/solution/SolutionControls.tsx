import { RunControls } from '../runs/RunControls.tsx';
import { plainly, Select } from '../runs/Select.tsx';
import { StepChoice, StepSlider } from '../runs/StepSlider.tsx';
import type { CellProps } from '../view.ts';
import type { Result } from './charts.ts';
import { panelsOf } from './panels.ts';
import { TimeSlider } from './TimeSlider.tsx';

const PANELS = {
  solution: 'solution',
  error: 'error',
  eigenvalues: 'eigenvalues hλ',
  powers: 'matrix powers',
  steps: 'step size',
  order: 'order',
  invariants: 'invariants',
  'space-time': 'space–time',
  estimates: 'error estimates',
  cobweb: 'cobweb',
  iterations: 'iterations',
  'error-parts': 'parts of the error',
  adams: 'Adams residual',
  'self-start': 'self-start',
};
const SCALES = { log: 'logarithmic', linear: 'linear' };
const MOST_OFFERED = 50;

interface Props extends CellProps<'solution'> {
  result?: Result;
  /** Whether some panel depends on the time. */
  timed: boolean;
}

export function SolutionControls({ result, timed, ...cell }: Props) {
  const { options, update } = cell;
  const { components, scale, flow, controls } = options;
  const has = (control: (typeof controls)[number]) => controls.includes(control);
  const panels = panelsOf(options);
  const [first, second] = panels;
  const names = result?.names.slice(0, MOST_OFFERED) ?? [];
  const rarer = (
    <>
      {has('show') && (
        <Select<keyof typeof PANELS | ''>
          label="Beside it"
          value={second ?? ''}
          choices={{ '': 'nothing', ...PANELS }}
          onChange={(name) => update({ show: name ? [first, name] : [first] })}
        />
      )}
      {has('show') && (panels.includes('error') || panels.includes('invariants')) && (
        <Select
          label="Scale"
          value={scale}
          choices={SCALES}
          onChange={(scale) => update({ scale })}
        />
      )}
      {has('components') && (names.length > 1 || components) && (
        <Select
          label="Variable"
          value={components?.length === 1 ? components[0] : ''}
          choices={{ '': 'automatic', ...plainly(names) }}
          onChange={(name) => update({ components: name ? [name] : undefined })}
        />
      )}
      {has('flow') && (
        <label>
          <input type="checkbox" checked={flow} onChange={() => update({ flow: !flow })} />
          Solutions through each point
        </label>
      )}
    </>
  );
  const { t0 = 0, tEnd = 1 } = result ?? {};
  const sliders = (
    <>
      {has('step') && <StepSlider {...cell} length={result && Math.abs(tEnd - t0)} />}
      {timed && has('time') && (
        <TimeSlider
          value={options.time ?? result?.profileTime ?? t0}
          times={result?.runs.find(({ steps }) => steps)?.steps?.t ?? [t0, tEnd]}
          onChange={(time) => update({ time }, 'time')}
        />
      )}
    </>
  );
  return (
    <RunControls
      {...cell}
      sliders={sliders}
      settings={
        <>
          {rarer}
          <StepChoice {...cell} />
        </>
      }
    >
      {has('show') && (
        <Select
          label="Show"
          value={first}
          choices={PANELS}
          onChange={(name) => update({ show: [name, ...panels.slice(1)] })}
        />
      )}
      {!has('settings') && rarer}
    </RunControls>
  );
}
