import type { Scope } from '../../../core/expression/exact.ts';
import { numberOf } from '../../../core/methods/values.ts';
import { attempt, Refusal } from '../../../core/refusal.ts';
import { Coefficient } from '../Coefficient.tsx';

/** NaN while the text has no value. Without a scope, also if it uses a parameter. */
export function numberIn(text: string, scope?: Scope): number {
  const value = attempt(() => numberOf(text, scope));
  return value instanceof Refusal ? NaN : value;
}

interface Props {
  label: string;
  text: string;
  scope: Scope;
  /** By default, whether the text has no value. */
  invalid?: boolean;
  onChange?: (text: string) => void;
}

/** One number of a design, to be typed exactly, or only typeset. */
export function Entry({ label, text, scope, invalid, onChange }: Props) {
  if (!onChange) {
    return (
      <span className="design-value" role="img" aria-label={`${label}: ${text}`}>
        <Coefficient text={text} />
      </span>
    );
  }
  return (
    <input
      className="design-entry"
      aria-label={label}
      aria-invalid={invalid ?? Number.isNaN(numberIn(text, scope))}
      value={text}
      onChange={({ target }) => onChange(target.value)}
      autoComplete="off"
      autoCapitalize="off"
      spellCheck={false}
    />
  );
}

export function Remove({ label, onClick }: { label: string; onClick(): void }) {
  return (
    <button className="quiet design-remove" aria-label={`Remove ${label}`} onClick={onClick}>
      ×
    </button>
  );
}
