import { useState } from 'react';
import * as v from 'valibot';
import { range } from '../../core/algebra/field.ts';
import { significant } from '../../core/wording.ts';
import { Tex } from '../../figure/Tex.tsx';

interface Props {
  label: string;
  tex: string;
  value: number;
  ends: readonly [number, number];
  /** A value that the slider must be able to return to. */
  home: number;
  whole?: boolean;
  /** Reads a typed value. */
  schema: v.GenericSchema<string | number, number>;
  onChange(value: number): void;
}

const NOTCHES = 160;

/** A slider over several powers of ten that stops at round numbers, with a box for any other. */
export function LogSlider({
  label,
  tex,
  value,
  ends: [low, high],
  home,
  whole,
  schema,
  onChange,
}: Props) {
  const [draft, setDraft] = useState<string>();
  const round = (x: number) => {
    const short = significant(x, high / low < 3 ? 3 : 2);
    return whole ? Math.max(1, Math.round(short)) : short;
  };
  const spread = range(NOTCHES + 1).map((k) => round(low * (high / low) ** (k / NOTCHES)));
  const stops = [...new Set([...spread, home])].sort((a, b) => a - b);
  const gaps = stops.map((stop) => Math.abs(Math.log(stop / value)));
  const typed = draft === undefined ? undefined : v.safeParse(schema, draft);

  function type(text: string): void {
    setDraft(text);
    const result = v.safeParse(schema, text);
    if (result.success) onChange(result.output);
  }
  return (
    <span className="log-slider">
      <Tex>{`${tex} = {}`}</Tex>
      <input
        aria-label={`${label}, typed`}
        aria-invalid={typed?.success === false}
        value={draft ?? (value < 1e-4 ? value.toExponential() : significant(value, 7))}
        onChange={({ target }) => type(target.value)}
        onBlur={() => setDraft(undefined)}
        autoComplete="off"
      />
      <input
        type="range"
        aria-label={label}
        aria-valuetext={String(value)}
        min={0}
        max={stops.length - 1}
        value={gaps.indexOf(Math.min(...gaps))}
        onChange={({ target }) => onChange(stops[target.valueAsNumber])}
      />
      <span role="status" className="log-slider-fault">
        {typed?.issues && `${label} ${typed.issues[0].message}`}
      </span>
    </span>
  );
}
