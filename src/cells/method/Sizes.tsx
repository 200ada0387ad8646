import { useState } from 'react';
import type { Size } from '../../core/forms/form.ts';
import { resize } from '../../core/methods/edit.ts';
import { sizeOf, sizesOf, type Method } from '../../core/methods/method.ts';
import { attempt, Refusal } from '../../core/refusal.ts';
import { counted } from '../../core/wording.ts';

export function Sizes({ method, onChange }: { method: Method; onChange(method: Method): void }) {
  const [refused, setRefused] = useState<{ method: Method; message: string }>();
  function change(dimension: Size, size: number) {
    const next = attempt(() => resize(method, dimension, size));
    if (next instanceof Refusal) setRefused({ method, message: next.message });
    else onChange(next);
  }
  return (
    <>
      {sizesOf(method).map((dimension) => {
        const { unit } = dimension;
        const size = sizeOf(method, dimension) ?? 0;
        return (
          <span key={unit} className="editor-size">
            <button
              className="quiet"
              aria-label={`Remove ${unit}`}
              onClick={() => change(dimension, size - 1)}
            >
              −
            </button>
            <span aria-live="polite">{counted(size, unit)}</span>
            <button
              className="quiet"
              aria-label={`Add ${unit}`}
              onClick={() => change(dimension, size + 1)}
            >
              +
            </button>
          </span>
        );
      })}
      {refused?.method === method && (
        <p role="alert" className="message bad">
          {refused.message}
        </p>
      )}
    </>
  );
}
