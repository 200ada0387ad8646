// A browser keeps one history for all the fields of a page, so its undo goes on to change fields that
// are out of sight. Here each field has a history of its own.

export type TextField = HTMLInputElement | HTMLTextAreaElement;

interface Snapshot {
  text: string;
  start: number | null;
  end: number | null;
}

interface History {
  undo: Snapshot[];
  redo: Snapshot[];
  /** The text after the last change. If the page puts another there, the history is void. */
  text: string;
  last?: { inputType: string; time: number };
}

const TYPING_PAUSE_MS = 1000;
const UNDO_DEPTH = 200;
const TEXT_TYPES = ['text', 'search', 'number', 'url', 'email', 'tel'];
/** Keystrokes of these kinds are undone together if they follow closely. */
const RUNS = /^(insert(Composition)?Text|deleteContent(Back|For)ward)$/;

const histories = new WeakMap<TextField, History>();

export const isTextField = (target: unknown): target is TextField =>
  target instanceof HTMLTextAreaElement ||
  (target instanceof HTMLInputElement && TEXT_TYPES.includes(target.type));

const snapshotOf = (field: TextField): Snapshot => ({
  text: field.value,
  start: field.selectionStart,
  end: field.selectionEnd,
});

function historyOf(field: TextField): History {
  const known = histories.get(field);
  const history = known?.text === field.value ? known : { undo: [], redo: [], text: field.value };
  histories.set(field, history);
  return history;
}

export function beforeInput({ target, inputType, timeStamp: time }: InputEvent): void {
  if (!isTextField(target)) return;
  const [history, now] = [historyOf(target), snapshotOf(target)];
  const { last } = history;
  const continues =
    last?.inputType === inputType &&
    RUNS.test(inputType) &&
    time - last.time < TYPING_PAUSE_MS &&
    now.start === now.end;
  if (!continues) history.undo = [...history.undo, now].slice(-UNDO_DEPTH);
  Object.assign(history, { redo: [], last: { inputType, time } });
}

export function afterInput({ target }: Event): void {
  const history = isTextField(target) && histories.get(target);
  if (history) history.text = target.value;
}

export function stepField(field: TextField, direction: 'undo' | 'redo'): void {
  const history = historyOf(field);
  const snapshot = history[direction].pop();
  if (!snapshot) return;
  history[direction === 'undo' ? 'redo' : 'undo'].push(snapshotOf(field));
  history.last = undefined;
  // React takes a value that is set on the element itself for its own, and would report no change.
  Reflect.set(Object.getPrototypeOf(field), 'value', snapshot.text, field);
  field.dispatchEvent(new Event('input', { bubbles: true }));
  if (snapshot.start !== null) field.setSelectionRange(snapshot.start, snapshot.end);
}
