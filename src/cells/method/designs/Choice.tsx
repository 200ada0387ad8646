import type { KeyboardEvent } from 'react';
import type { Scope } from '../../../core/expression/exact.ts';
import type { DesignKind, SettingsOf } from '../../../core/methods/designs/designs.ts';
import { Tex } from '../../../figure/Tex.tsx';
import { nudgedByKey, useNumberDrag } from '../useNumberDrag.ts';
import { Entry, numberIn, type DesignProps } from './Entry.tsx';

interface Props {
  tex: string;
  label: string;
  text: string;
  scope: Scope;
  onChange?: (text: string, gesture: string) => void;
}

/** A named number of a design. Like a coefficient, it is typed, dragged, or moved by Alt+arrows. */
export function Choice({ tex, label, text, scope, onChange }: Props) {
  const set = (next: string, gesture: string) => onChange?.(next, `${gesture} ${label}`);
  const dragging = useNumberDrag((_, next) => set(next, 'drag'));
  function onKeyDown(event: KeyboardEvent) {
    const next = nudgedByKey(event, text);
    if (next !== undefined) set(next, 'key');
  }
  return (
    <p className="design-choice" {...dragging} onKeyDown={onKeyDown}>
      <Tex>{`${tex} = {}`}</Tex>
      <Entry {...{ label, text, scope }} onChange={onChange && ((typed) => set(typed, 'type'))} />
    </p>
  );
}

interface RowProps {
  symbol: string;
  name?: string;
  /** What stands before each index, as the row of a matrix does. */
  prefix?: string;
  entries: string[];
  scope: Scope;
  onChange?: (entries: string[], gesture: string) => void;
}

export function Choices({
  symbol,
  name = symbol,
  prefix = '',
  entries,
  scope,
  onChange,
}: RowProps) {
  return (
    <div className="design-list design-nodes ui">
      {entries.map((text, j) => (
        <Choice
          key={j}
          tex={`${symbol}_{${prefix}${j + 1}}`}
          label={`Design value ${name} ${prefix}${j + 1}`}
          {...{ text, scope }}
          onChange={onChange && ((next, gesture) => onChange(entries.with(j, next), gesture))}
        />
      ))}
    </div>
  );
}

interface CountProps {
  of: string;
  count: number;
  fewest: number;
  most: number;
  onChange(count: number): void;
}

export const Count = ({ of, count, fewest, most, onChange }: CountProps) => (
  <p>
    <button disabled={count >= most} onClick={() => onChange(count + 1)}>
      + {of}
    </button>
    <button disabled={count <= fewest} onClick={() => onChange(count - 1)}>
      − {of}
    </button>
  </p>
);

/** The list cut to n entries, or filled up with zeros. */
export const resized = (entries: string[], n: number) =>
  Array.from({ length: n }, (_, i) => entries[i] ?? '0');

/** The first whole number above all these values. */
export const wholeAbove = (entries: string[], scope: Scope) =>
  String(Math.floor(Math.max(0, ...entries.map((x) => numberIn(x, scope) || 0))) + 1);

/** For a setting of a design, the props that let a `Choice` or `Choices` edit it. */
export const editing =
  <K extends DesignKind>({ settings, scope, onChange }: DesignProps<K>) =>
  <F extends keyof SettingsOf<K>>(field: F) => ({
    scope,
    onChange:
      onChange &&
      ((value: SettingsOf<K>[F], gesture: string) =>
        onChange({ ...settings, [field]: value }, gesture)),
  });
