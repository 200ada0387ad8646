import { memo, type CSSProperties, type FormEvent, type KeyboardEvent } from 'react';
import { placeName, type FormName, type Place } from '../../core/methods/method.ts';
import { nudge } from '../../core/methods/text-arithmetic.ts';
import { focusableIfScrolling, Tex } from '../../figure/Tex.tsx';
import { Coefficient } from './Coefficient.tsx';
import type { Layout, Slot } from './layouts.ts';
import { destination, type Position } from './navigation.ts';
import { useNumberDrag } from './useNumberDrag.ts';
import './Grid.css';

/** Beyond this the columns have one width, so that rows out of sight need no layout. */
const MANY_COLUMNS = 18;

interface Editing {
  onEdit(place: Place, text: string, gesture: 'type' | 'drag' | 'key'): void;
  /** The id of the element that lists the errors. */
  messages: string;
}

interface Props {
  form: FormName;
  layout: Layout;
  /** Absent for a tableau that is only shown. */
  editing?: Editing;
  /** Names of coefficients, as `placeName` gives them. */
  invalid?: ReadonlySet<string | undefined>;
  marked?: ReadonlySet<string>;
}

const positionOf = ({ dataset }: HTMLElement) => dataset.at?.split(' ').map(Number) as Position;

/** The handlers stand on the grid, so that an edit renders one entry and not all of them. */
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
    const { target: input, key, altKey, shiftKey } = event;
    if (!(input instanceof HTMLInputElement)) return;
    if (altKey && (key === 'ArrowUp' || key === 'ArrowDown')) {
      event.preventDefault();
      return edit(
        input,
        nudge(input.value, (key === 'ArrowUp' ? 1 : -1) * (shiftKey ? 10 : 1)),
        'key',
      );
    }
    const to = destination(event, input, rows, positionOf(input));
    if (!to) return;
    event.preventDefault();
    const next = event.currentTarget.querySelector<HTMLInputElement>(`[data-at="${to.join(' ')}"]`);
    next?.focus();
    next?.select();
  }

  function render(slot: Slot, i: number, j: number) {
    const rule = rules.columns.includes(j) ? ' ruled' : '';
    if (!slot || 'label' in slot) {
      return (
        <span key={j} className={`slot label${rule}`} aria-hidden>
          {slot && <Tex>{slot.label}</Tex>}
        </span>
      );
    }
    const name = placeName(form, slot.place);
    const state = `${slot.faint ? ' faint' : ''}${marked?.has(name) ? ' marked' : ''}`;
    return (
      <Entry
        key={j}
        name={name}
        text={slot.text}
        at={editing && `${i} ${j}`}
        className={`slot${rule}${state}`}
        error={invalid?.has(name) ? editing?.messages : undefined}
      />
    );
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
          <div key={i} className={rules.rows.includes(i) ? 'tableau-row ruled' : 'tableau-row'}>
            {row.map((slot, j) => render(slot, i, j))}
          </div>
        ))}
      </div>
    </div>
  );
}

interface EntryProps {
  name: string;
  text: string;
  className: string;
  /** Its row and column, if it can be edited. */
  at?: string;
  /** The id of the message that says what is wrong with it. */
  error?: string;
}

const handledByGrid = () => undefined;

const Entry = memo(function Entry({ name, text, className, at, error }: EntryProps) {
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
