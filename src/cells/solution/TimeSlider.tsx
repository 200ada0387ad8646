import { numberText } from '../../core/wording.ts';

const NOTCHES = 200;

interface Props {
  value: number;
  /** Of the steps of a run. The slider moves by steps, so that a fast transient is not skipped. */
  times: ArrayLike<number>;
  onChange(time: number): void;
}

export function TimeSlider({ value, times, onChange }: Props) {
  const all = Array.from(times);
  const stride = Math.ceil(all.length / NOTCHES);
  const stops = all.filter((_, k) => k % stride === 0 || k === all.length - 1);
  const gaps = stops.map((t) => Math.abs(t - value));
  const notch = gaps.indexOf(Math.min(...gaps));
  return (
    <label className="runs-slider">
      <span aria-hidden>
        <i>t</i> = {numberText(stops[notch], 4)}
      </span>
      <input
        type="range"
        aria-label="Time"
        aria-valuetext={numberText(stops[notch], 4)}
        max={stops.length - 1}
        value={notch}
        onChange={({ target }) => onChange(stops[target.valueAsNumber])}
      />
    </label>
  );
}
