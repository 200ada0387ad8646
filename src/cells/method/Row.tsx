import { memo, type CSSProperties } from 'react';
import { Tex } from '../../figure/Tex.tsx';
import { Coefficient } from './Coefficient.tsx';

export interface SlotProps {
  /** Absent for a label, whose text is TeX. */
  name?: string;
  text: string;
  className: string;
  /** Its row and column, if it can be edited. */
  at?: string;
  /** The id of the message that says what is wrong with it. */
  error?: string;
}

const handledByGrid = () => undefined;

const Entry = memo(function Entry({ name, text, className, at, error }: SlotProps) {
  if (!name) {
    return (
      <span className={className} aria-hidden>
        {text && <Tex>{text}</Tex>}
      </span>
    );
  }
  if (!at) {
    return (
      <span className={className} role="img" aria-label={`${name}: ${text}`} title={text}>
        <Coefficient text={text} />
      </span>
    );
  }
  return (
    <span className={className}>
      <span className="shown" aria-hidden>
        <Coefficient text={text} />
      </span>
      <input
        aria-label={name}
        aria-invalid={error ? true : undefined}
        aria-describedby={error}
        data-at={at}
        value={text}
        onChange={handledByGrid}
        style={text.length > 3 ? ({ '--length': text.length } as CSSProperties) : undefined}
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
      />
    </span>
  );
});

const KEYS: (keyof SlotProps)[] = ['text', 'className', 'name', 'at', 'error'];

export const Row = memo(
  function Row({ ruled, slots }: { ruled: boolean; slots: SlotProps[] }) {
    return (
      <div className={ruled ? 'tableau-row ruled' : 'tableau-row'}>
        {slots.map((slot, j) => (
          <Entry key={j} {...slot} />
        ))}
      </div>
    );
  },
  (before, after) =>
    before.ruled === after.ruled &&
    before.slots.length === after.slots.length &&
    before.slots.every((slot, j) => KEYS.every((key) => slot[key] === after.slots[j][key])),
);
