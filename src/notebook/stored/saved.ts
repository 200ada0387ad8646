import * as v from 'valibot';
import { attempt, Refusal } from '../../core/refusal.ts';
import {
  cellTextsWithRoles,
  readOptions,
  same,
  type Cell,
  type Edits,
  type Options,
} from '../cell.ts';
import { followChoice, isSameKind, marksAlike } from '../exercise/question.ts';

/** What a reader has done in a notebook. */
export interface Work {
  edits: Edits;
  solved: ReadonlySet<string>;
  /** Saved edits to cells that the notebook lacks just now. */
  absent?: readonly SavedEdit[];
}

const VERSION = 1;

const fields = v.record(v.string(), v.unknown());
const COMMON = {
  version: v.literal(VERSION),
  /** The time of saving, in milliseconds since 1970. */
  saved: v.optional(v.pipe(v.number(), v.minValue(0), v.maxValue(8e15)), 0),
  solved: v.array(v.string()),
};

/** A notebook of the reader's own. */
const OWN_RECORD = v.object({ ...COMMON, source: v.string(), deleted: v.optional(v.boolean()) });

export type OwnRecord = v.InferOutput<typeof OWN_RECORD>;

/** The work in a lesson or a workbench. */
const RECORD = v.object({
  ...COMMON,
  /**
   * `base` is the cell that was edited, less its prose; in `patch`, null removes an option. A solved
   * exercise and its methods are listed even if unedited, so that a correction to them is noticed.
   */
  edits: v.array(v.object({ id: v.string(), type: v.string(), base: fields, patch: fields })),
});

export type SavedRecord = v.InferOutput<typeof RECORD>;
export type SavedEdit = SavedRecord['edits'][number];

export const isEdited = ({ patch }: SavedEdit) => Object.keys(patch).length > 0;

type Fields = Record<string, unknown>;

/** The options with their prose blanked: rewording a caption or a hint should cost no one an edit. */
function withoutProse(cell: Cell): Fields {
  const { ...options } = structuredClone(cell.options) as Fields;
  for (const { role, path } of cellTextsWithRoles(cell)) {
    // The text of a choice stays, so that a chosen one is found again if it moves.
    if (role !== 'markdown' || (path[0] === 'choices' && path[2] === 'text')) continue;
    const holder = path.slice(0, -1).reduce((value, key) => value[key] as Fields, options);
    holder[path[path.length - 1]] = undefined;
  }
  const isProse = (value: unknown) => [value].flat().every((item) => item === undefined);
  return Object.fromEntries(Object.entries(options).filter(([, value]) => !isProse(value)));
}

/** The ids of an exercise and of the methods that it is marked by. */
const markedBy = (exercise: Cell) => [
  exercise.id,
  ...cellTextsWithRoles(exercise).flatMap(({ role, text }) => (role === 'method' ? text : [])),
];

export function writeRecord(cells: readonly Cell[], { edits, solved, absent = [] }: Work): string {
  const watched = new Set(cells.filter(({ id }) => solved.has(id)).flatMap(markedBy));
  const entries = cells.flatMap((cell) => {
    if (!edits.has(cell.id) && !watched.has(cell.id)) return [];
    const [before, after]: Fields[] = [cell.options, edits.get(cell.id) ?? cell.options];
    const changed = Object.keys({ ...before, ...after }).filter(
      (key) => !same(before[key], after[key]),
    );
    const patch = Object.fromEntries(changed.map((key) => [key, after[key] ?? null]));
    return { id: cell.id, type: cell.type, base: withoutProse(cell), patch };
  });
  return JSON.stringify({
    version: VERSION,
    solved: [...solved],
    edits: [...entries, ...absent],
  } satisfies v.InferInput<typeof RECORD>);
}

export const writeOwnRecord = (source: string, solved: Iterable<string>) =>
  JSON.stringify({ version: VERSION, solved: [...solved], source });

export const readRecord = (text: string) => readAs(RECORD, text);
export const readOwnRecord = (text: string) => readAs(OWN_RECORD, text);

function readAs<S extends v.GenericSchema>(
  schema: S,
  text: string,
): v.InferOutput<S> | 'damaged' | 'newer' {
  try {
    const data: unknown = JSON.parse(text);
    return v.is(v.object({ version: v.pipe(v.number(), v.gtValue(VERSION)) }), data)
      ? 'newer'
      : v.parse(schema, data);
  } catch {
    return 'damaged';
  }
}

/** Whether the cell is as it was when the edit was saved, but for its prose. */
function isUnchanged(cell: Cell, { base }: SavedEdit): boolean {
  if (cell.type === 'exercise') return marksAlike(base, cell.options);
  // Options that are new since the edit do not count: a release may add one with a default.
  const now = withoutProse(cell);
  return Object.entries(base).every(([key, value]) => same(now[key], value));
}

/** Whether an edit answers an exercise, and so outlasts a correction to its cell. */
const isAnswer = (cell: Cell, { base }: SavedEdit, cells: readonly Cell[]) =>
  cell.type === 'exercise'
    ? isSameKind(base, cell.options)
    : cells.some(({ type, options }) => type === 'exercise' && options.require?.method === cell.id);

function patched({ type, options }: Cell, { base, patch }: SavedEdit): Options | Refusal {
  const chosen = patch.response ? { response: followChoice(patch.response, base, options) } : {};
  const merged = Object.entries({ ...options, ...patch, ...chosen }).filter(
    ([, value]) => value !== null,
  );
  return attempt(() => readOptions(type, Object.fromEntries(merged)));
}

interface Restored extends Required<Work> {
  /** The number of edits that are not shown, since their cells have changed or are `absent`. */
  lost: number;
  /** The exercises that have changed since they were answered. They no longer count as solved. */
  corrected: string[];
}

/** The work, on the notebook as it is now. */
export function restore(cells: readonly Cell[], record: SavedRecord): Restored {
  const edits = new Map<string, Options>();
  const absent: SavedEdit[] = [];
  const changed = new Set<string>();
  for (const edit of record.edits) {
    const alike = cells.filter(({ type }) => type === edit.type);
    const named = alike.find(({ id }) => id === edit.id);
    // A cell without an id of its own is known by its number, which moves when one is put before it.
    const unnamed = edit.base.id ? [] : alike.filter(({ options }) => !options.id);
    const unchanged = [named ?? [], unnamed]
      .flat()
      .find((cell) => !edits.has(cell.id) && isUnchanged(cell, edit));
    if (!unchanged && named) changed.add(named.id);
    else if (!unchanged) absent.push(edit);
    const cell = unchanged ?? (named && isAnswer(named, edit, cells) && named);
    if (!cell || !isEdited(edit)) continue;
    const options = patched(cell, edit);
    if (!(options instanceof Refusal)) edits.set(cell.id, options);
  }
  const solved = new Set(record.solved);
  const corrected = cells
    .filter((cell) => cell.type === 'exercise' && markedBy(cell).some((id) => changed.has(id)))
    .filter((cell) => solved.has(cell.id) || markedBy(cell).some((id) => edits.has(id)))
    .map(({ id }) => id);
  for (const id of corrected) solved.delete(id);
  const lost = record.edits.filter(isEdited).length - edits.size;
  return { edits, solved, absent, lost, corrected };
}
