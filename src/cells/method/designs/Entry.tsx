import type { Scope } from '../../../core/expression/exact.ts';
import type { DesignKind, SettingsOf } from '../../../core/methods/designs/designs.ts';
import type { Method } from '../../../core/methods/method.ts';
import { numberOf } from '../../../core/methods/values.ts';
import { attempt, Refusal } from '../../../core/refusal.ts';
import { Coefficient } from '../Coefficient.tsx';

/** What the view of each kind of design is given. */
export interface DesignProps<K extends DesignKind> {
  settings: SettingsOf<K>;
  parameters: Method['parameters'];
  /** The values of the method's parameters. */
  scope: Scope;
  /** Receives the changed settings. It is absent if the reader may not change the design. */
  onChange?: (settings: SettingsOf<K>, gesture?: string) => void;
  /** Whether parts may be added and taken away. */
  reshape: boolean;
}

/** The value of a text, or NaN. A text that uses a parameter needs the scope. */
export function numberIn(text: string, scope?: Scope): number {
  const value = attempt(() => numberOf(text, scope));
  return value instanceof Refusal ? NaN : value;
}

interface Props {
  label: string;
  text: string;
  scope: Scope;
  /** Whether to mark the entry as invalid. By default it is marked if the text has no value. */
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
