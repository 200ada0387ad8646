import { memo, type CSSProperties, type FormEvent, type KeyboardEvent } from 'react';
import type { Place } from '../../core/forms/form.ts';
import type { FormName } from '../../core/forms/registry.ts';
import { placeName } from '../../core/methods/method.ts';
import { focusableIfScrolling, Tex } from '../../figure/Tex.tsx';
import { Coefficient } from './Coefficient.tsx';
import type { Layout, Slot } from './layout.ts';
import { destination, type Position } from './navigation.ts';
import { nudgedByKey, useNumberDrag } from './useNumberDrag.ts';
import './Grid.css';

/** Beyond this many columns all have one width, so that rows out of sight need no layout. */
const MANY_COLUMNS = 18;

interface Editing {
  onEdit(place: Place, text: string, gesture: 'type' | 'drag' | 'key'): void;
  /** The id of the element that lists the errors. */
  messages: string;
}

interface Props {
  form: FormName;
  layout: Layout;
  /** The means to edit the tableau, unless it is only shown. */
  editing?: Editing;
  /** Names of coefficients, as `placeName` gives them. */
  invalid?: ReadonlySet<string | undefined>;
  marked?: ReadonlySet<string>;
}

const positionOf = ({ dataset }: HTMLElement) => dataset.at?.split(' ').map(Number) as Position;

/** The table of coefficients. It holds the handlers, so that an edit renders only one entry. */
export function Grid({ form, layout: { rows, rules }, editing, invalid, marked }: Props) {
  function edit(input: HTMLInputElement, text: string, gesture: 'type' | 'drag' | 'key') {
    const [i, j] = positionOf(input);
    const slot = rows[i]?.[j];
    if (slot && 'place' in slot) editing?.onEdit(slot.place, text, gesture);
  }
  const dragging = useNumberDrag((input, text) => edit(input, text, 'drag'));

  function onChange({ target }: FormEvent) {
    if (target instanceof HTMLInputElement) edit(target, target.value, 'type');
  }

  function onKeyDown(event: KeyboardEvent) {
    const { target: input } = event;
    if (!(input instanceof HTMLInputElement)) return;
    const nudged = nudgedByKey(event, input.value);
    if (nudged !== undefined) return edit(input, nudged, 'key');
    const to = destination(event, input, rows, positionOf(input));
    if (!to) return;
    event.preventDefault();
    const next = event.currentTarget.querySelector<HTMLInputElement>(`[data-at="${to.join(' ')}"]`);
    next?.focus();
    next?.select();
  }

  function describe(slot: Slot, i: number, j: number): SlotProps {
    const rule = rules.columns.includes(j) ? ' ruled' : '';
    if (!slot || 'label' in slot)
      return { className: `slot label${rule}`, text: slot?.label ?? '' };
    const name = placeName(form, slot.place);
    return {
      name,
      text: slot.text,
      at: editing && `${i} ${j}`,
      className: `slot${rule}${slot.faint ? ' faint' : ''}${marked?.has(name) ? ' marked' : ''}`,
      error: invalid?.has(name) ? editing?.messages : undefined,
    };
  }

  const columns = Math.max(...rows.map((row) => row.length));
  return (
    <div
      className="tableau-frame"
      role="group"
      aria-label="Coefficients"
      ref={editing ? undefined : focusableIfScrolling}
    >
      <div
        className={columns > MANY_COLUMNS ? 'tableau large' : 'tableau'}
        style={{ '--columns': columns } as CSSProperties}
        {...(editing && { ...dragging, onChange, onKeyDown })}
      >
        {rows.map((row, i) => (
          <Row
            key={i}
            ruled={rules.rows.includes(i)}
            slots={row.map((slot, j) => describe(slot, i, j))}
          />
        ))}
      </div>
    </div>
  );
}

interface SlotProps {
  /** The name of the coefficient. A label has none, and its text is TeX. */
  name?: string;
  text: string;
  className: string;
  /** The row and column of the entry, if it can be edited. */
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
    <span
      className={className}
      style={text.length > 3 ? ({ '--length': text.length } as CSSProperties) : undefined}
    >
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
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
      />
    </span>
  );
});

const KEYS: (keyof SlotProps)[] = ['text', 'className', 'name', 'at', 'error'];

const Row = memo(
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
