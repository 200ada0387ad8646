import { useState } from 'react';
import { clamp } from '../../core/algebra/clamp.ts';
import { nameTex } from '../../core/expression/tex.ts';
import type { Parameter } from '../../core/methods/method.ts';
import { numberOf } from '../../core/methods/values.ts';
import { attempt, Refusal } from '../../core/refusal.ts';
import { numberText, significant, withMinus } from '../../core/wording.ts';
import { roundStep } from '../../figure/snap.ts';
import { Tex } from '../../figure/Tex.tsx';
import { Coefficient } from './Coefficient.tsx';
import './Sliders.css';

function valueOrNothing(text: string): number | undefined {
  const value = attempt(() => numberOf(text));
  return value instanceof Refusal || !Number.isFinite(value) ? undefined : value;
}

/** The ends of a slider: by default 0 and 1, or else with room on both sides of the value. */
export function sliderEnds(parameter: Parameter): [number, number] {
  const value = valueOrNothing(parameter.value) ?? 0;
  const size = Math.abs(value);
  const span = size > 1 || (size > 0 && size < 0.05) ? significant(roundStep(2 * size), 1) : 1;
  const { min = value < 0 ? -span : 0, max = value < 0 ? 0 : span } = parameter;
  if (min < max) return [min, max];
  return parameter.min === undefined ? [max - 1, max] : [min, parameter.max ?? min + 1];
}

interface Props {
  parameters: Record<string, Parameter>;
  onChange(name: string, parameter: Parameter): void;
  /** Whether the ends stay as the author set them. */
  fixedEnds?: boolean;
  /** The name of a parameter that counts something, and so moves by whole numbers. */
  count?: string;
}

export function Sliders({ parameters, onChange, fixedEnds, count }: Props) {
  return (
    <div className="sliders">
      {Object.entries(parameters).map(([name, parameter]) => (
        <Slider
          key={name}
          {...{ name, parameter, fixedEnds }}
          whole={name === count}
          onChange={(next) => onChange(name, next)}
        />
      ))}
    </div>
  );
}

interface SliderProps {
  name: string;
  parameter: Parameter;
  fixedEnds?: boolean;
  whole: boolean;
  onChange(parameter: Parameter): void;
}

function Slider({ name, parameter, fixedEnds, whole, onChange }: SliderProps) {
  const value = valueOrNothing(parameter.value);
  const [min, max] = sliderEnds(parameter);
  // Steps are powers of ten, so that the slider gives short decimals, which count as exact.
  const decimals = whole ? 0 : clamp(Math.ceil(Math.log10(50 / Math.abs(max - min))), 0, 20);
  const onGrid = (x: number) => Number(x.toFixed(decimals));
  const set = (change: Partial<Parameter>) => onChange({ ...parameter, min, max, ...change });
  const end = (which: 'min' | 'max', at: number, allows: (x: number) => boolean) =>
    fixedEnds ? (
      <span className="end">{numberText(at, 4)}</span>
    ) : (
      <End
        label={`${which === 'min' ? 'Left' : 'Right'} end of ${name}`}
        value={at}
        allows={allows}
        onChange={(x) => set({ [which]: x })}
      />
    );
  return (
    <div className="slider">
      <Tex>{`${nameTex(name)} = {}`}</Tex>
      <input
        aria-label={`Value of ${name}`}
        aria-invalid={value === undefined}
        value={parameter.value}
        onChange={({ target }) => set({ value: target.value })}
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
      />
      {end('min', min, (x) => x < max)}
      <input
        type="range"
        aria-label={name}
        aria-valuetext={parameter.value}
        min={onGrid(min)}
        max={onGrid(max)}
        step={`1e-${decimals}`}
        value={value ?? min}
        onChange={({ target }) => set({ value: String(onGrid(target.valueAsNumber)) })}
      />
      {end('max', max, (x) => x > min)}
    </div>
  );
}

interface EndProps {
  label: string;
  value: number;
  allows(value: number): boolean;
  onChange(value: number): void;
}

function End({ label, value, allows, onChange }: EndProps) {
  const [draft, setDraft] = useState<{ text: string; valid: boolean }>();
  function type(text: string) {
    const typed = valueOrNothing(text);
    const valid = typed !== undefined && allows(typed);
    setDraft({ text, valid });
    if (valid) onChange(typed);
  }
  return (
    <input
      className="end"
      aria-label={label}
      aria-invalid={draft?.valid === false}
      title="An end of the slider: a number, with the smaller end on the left"
      value={draft?.text ?? withMinus(String(value))}
      onChange={({ target }) => type(target.value)}
      onBlur={() => setDraft(undefined)}
    />
  );
}

/** Parameters that the reader may not move. */
export function Values({ parameters }: Pick<Props, 'parameters'>) {
  return Object.entries(parameters).map(([name, { value }]) => (
    <p key={name} className="parameter-value">
      <Tex>{`${nameTex(name)} = {}`}</Tex>
      <Coefficient text={value} />
    </p>
  ));
}
