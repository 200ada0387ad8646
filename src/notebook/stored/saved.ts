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

/** What a reader has done in a notebook. */
export interface Work {
  edits: Edits;
  solved: ReadonlySet<string>;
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
  /** `base` is the cell that was edited, less its prose; in `patch`, null removes an option. */
  edits: v.array(v.object({ id: v.string(), type: v.string(), base: fields, patch: fields })),
});

type SavedRecord = v.InferOutput<typeof RECORD>;

type Fields = Record<string, unknown>;

/** The options with their prose blanked: rewording a caption or a hint should cost no one an edit. */
function withoutProse(cell: Cell): Fields {
  const { ...options } = structuredClone(cell.options) as Fields;
  for (const { role, path } of cellTextsWithRoles(cell)) {
    if (role !== 'markdown') continue;
    const holder = path.slice(0, -1).reduce((value, key) => value[key] as Fields, options);
    holder[path[path.length - 1]] = undefined;
  }
  const isProse = (value: unknown) => [value].flat().every((item) => item === undefined);
  return Object.fromEntries(Object.entries(options).filter(([, value]) => !isProse(value)));
}

export function writeRecord(cells: readonly Cell[], { edits, solved }: Work): string {
  const entries = cells.flatMap((cell) => {
    const [before, after]: (Fields | undefined)[] = [cell.options, edits.get(cell.id)];
    if (!before || !after) return [];
    const changed = Object.keys({ ...before, ...after }).filter(
      (key) => !same(before[key], after[key]),
    );
    const patch = Object.fromEntries(changed.map((key) => [key, after[key] ?? null]));
    return { id: cell.id, type: cell.type, base: withoutProse(cell), patch };
  });
  return JSON.stringify({
    version: VERSION,
    solved: [...solved],
    edits: entries,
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

/** The work, on the notebook as it is now. An edit is `lost` if its cell has since changed or gone. */
export function restore(cells: readonly Cell[], record: SavedRecord): Work & { lost: number } {
  const edits = new Map<string, Options>();
  for (const { id, type, base, patch } of record.edits) {
    const fits = (cell: Cell) => {
      if (cell.type !== type || edits.has(cell.id)) return false;
      // Options that are new since the edit do not count: a release may add one with a default.
      const now = withoutProse(cell);
      return Object.entries(base).every(([key, value]) => same(now[key], value));
    };
    // A cell without an id of its own is known by its number, which moves when one is put before it.
    const cell =
      cells.find((cell) => cell.id === id && fits(cell)) ??
      cells.find((cell) => !base.id && !cell.options.id && fits(cell));
    if (!cell) continue;
    const merged = Object.entries({ ...cell.options, ...patch }).filter(
      ([, value]) => value !== null,
    );
    const options = attempt(() => readOptions(cell.type, Object.fromEntries(merged)));
    if (!(options instanceof Refusal)) edits.set(cell.id, options);
  }
  return { edits, solved: new Set(record.solved), lost: record.edits.length - edits.size };
}
