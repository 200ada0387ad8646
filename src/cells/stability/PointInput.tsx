import { memo, useId, useState } from 'react';
import * as v from 'valibot';
import { complex, type Complex } from '../../core/algebra/complex.ts';
import { numberText } from '../../core/wording.ts';
import { coordinate } from '../../notebook/cells/stability.ts';

function Part({
  label,
  value,
  onChange,
}: {
  label: string;
  value: number;
  onChange(x: number): void;
}) {
  const [draft, setDraft] = useState<{ text: string; value: number; error?: string }>();
  const id = useId();
  // A draft lasts until the point is moved by other means.
  const typed = draft?.value === value ? draft : undefined;
  function type(text: string) {
    const read = v.safeParse(coordinate, text);
    setDraft(
      read.success ? { text, value: read.output } : { text, value, error: read.issues[0].message },
    );
    if (read.success) onChange(read.output);
  }
  return (
    <>
      <input
        aria-label={label}
        aria-invalid={typed?.error !== undefined}
        aria-describedby={typed?.error && id}
        autoComplete="off"
        value={typed?.text ?? numberText(value, 10)}
        onChange={(event) => type(event.target.value)}
        onBlur={() => setDraft(undefined)}
      />
      {typed?.error && (
        <span id={id} className="message bad">
          {label} {typed.error}
        </span>
      )}
    </>
  );
}

/** The probe, to be read or typed. */
export const PointInput = memo(function PointInput({
  z,
  onChange,
}: {
  z: Complex;
  onChange(z: Complex): void;
}) {
  return (
    <p className="stability-point">
      <span>
        <i>z</i> = <i>hλ</i> =
      </span>
      <Part label="Re z" value={z.re} onChange={(re) => onChange(complex(re, z.im))} />+
      <Part label="Im z" value={z.im} onChange={(im) => onChange(complex(z.re, im))} />i
    </p>
  );
});
