import { useContext } from 'react';
import type { Problem } from '../../core/problems/problem.ts';
import { numberText } from '../../core/wording.ts';
import { panelsOf, takesOption, type PanelName } from '../../notebook/cells/panels.ts';
import { Independent } from '../runs/independent.ts';
import { ReduceSwitch } from '../runs/ReduceSwitch.tsx';
import { RunControls } from '../runs/RunControls.tsx';
import { plainly, Select } from '../runs/Select.tsx';
import { StepChoice, StepSlider } from '../runs/StepSlider.tsx';
import type { CellProps } from '../view.ts';
import type { Result } from './panels/curves.ts';
import { PANELS } from './panels/registry.ts';

const LABELS = Object.fromEntries(
  Object.entries(PANELS).map(([name, { label }]) => [name, label]),
) as Record<PanelName, string>;
const SCALES = { log: 'logarithmic', linear: 'linear' };
const MOST_OFFERED = 50;
const NOTCHES = 200;

interface TimeProps {
  value: number;
  /** The times of the steps of a run. The slider stops at these, so it skips no fast transient. */
  times: ArrayLike<number>;
  onChange(time: number): void;
}

function TimeSlider({ value, times, onChange }: TimeProps) {
  const name = useContext(Independent);
  const all = Array.from(times);
  const stride = Math.ceil(all.length / NOTCHES);
  const stops = all.filter((_, k) => k % stride === 0 || k === all.length - 1);
  const gaps = stops.map((t) => Math.abs(t - value));
  const notch = gaps.indexOf(Math.min(...gaps));
  // A time that was set from elsewhere may lie between two stops.
  const text = numberText(all.includes(value) ? value : stops[notch], 4);
  return (
    <label className="runs-slider">
      <span aria-hidden>
        <i>{name}</i> = {text}
      </span>
      <input
        type="range"
        aria-label="Time"
        aria-valuetext={text}
        max={stops.length - 1}
        value={notch}
        onChange={({ target }) => onChange(stops[target.valueAsNumber])}
      />
    </label>
  );
}

interface Props extends CellProps<'solution'> {
  problem: Problem;
  result?: Result;
  /** The time that is shown, if one is chosen. */
  time?: number;
  /** Whether some panel depends on the time. */
  timed: boolean;
}

export function SolutionControls({ problem, result, time, timed, ...cell }: Props) {
  const { options, update } = cell;
  const { components, scale, flow, controls } = options;
  const has = (control: (typeof controls)[number]) => controls.includes(control);
  const panels = panelsOf(options.show);
  const [first, second] = panels;
  const names = result?.names.slice(0, MOST_OFFERED) ?? [];
  const secondary = (
    <>
      {has('show') && (
        <Select<PanelName | ''>
          label="Beside it"
          value={second ?? ''}
          choices={{ '': 'nothing', ...LABELS }}
          onChange={(name) => update({ show: name ? [first, name] : [first] })}
        />
      )}
      {has('show') && takesOption(panels, 'scale') && (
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
          value={time ?? result?.profileTime ?? t0}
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
          {secondary}
          <StepChoice {...cell} />
        </>
      }
    >
      {has('show') && (
        <Select
          label="Show"
          value={first}
          choices={LABELS}
          onChange={(name) => update({ show: [name, ...panels.slice(1)] })}
        />
      )}
      {!has('settings') && secondary}
      <ReduceSwitch problem={problem} {...cell} />
    </RunControls>
  );
}
