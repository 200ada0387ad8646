import * as v from 'valibot';
import { at, Refusal } from '../core/refusal.ts';
import { CELL_TYPES } from './cells/registry.ts';
import { textsWithRoles, type RoleText, type Path } from './option-roles.ts';

export type CellType = keyof typeof CELL_TYPES;

export type Options<T extends CellType = CellType> = v.InferOutput<(typeof CELL_TYPES)[T]>;

export type Cell<T extends CellType = CellType> = {
  [K in T]: { type: K; id: string; options: Options<K> };
}[T];

/** The options of each cell that the reader has changed, by cell id. */
export type Edits = ReadonlyMap<string, Options>;

/** Equality of plain JSON. An edit shares all that it left alone, and that is not looked into. */
export function same(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  if (Array.isArray(a) || Array.isArray(b)) {
    const areLists = Array.isArray(a) && Array.isArray(b) && a.length === b.length;
    return areLists && a.every((entry, k) => same(entry, b[k]));
  }
  const [x, y] = [a, b] as Record<string, unknown>[];
  return Object.keys({ ...x, ...y }).every((key) => same(x[key], y[key]));
}

export const isCellType = (name: string): name is CellType => Object.hasOwn(CELL_TYPES, name);

/** A refusal of one option, which can be traced to its line. */
export class OptionRefusal extends Refusal {
  readonly path: Path;

  constructor(reason: string, path: Path) {
    super(
      reason,
      path.map((key) => (typeof key === 'number' ? `entry ${key + 1}` : key)).join(', '),
    );
    this.path = path;
  }
}

export function readBy<S extends v.GenericSchema>(schema: S, data: unknown): v.InferOutput<S> {
  const result = v.safeParse(schema, data);
  if (result.success) return result.output;
  // A misspelt name also leaves the right one missing; the misspelling is the cause.
  const issue = result.issues.find(({ expected }) => expected === 'never') ?? result.issues[0];
  throw new OptionRefusal(
    issue.message,
    issue.path?.map(({ key }) => key as string | number) ?? [],
  );
}

export const readOptions = <T extends CellType>(type: T, data: unknown): Options<T> =>
  readBy(CELL_TYPES[type], data);

/** A cell from data, as it would be written in a file: defaults are filled in. */
export function makeCell(type: CellType, data: { id: string } & Record<string, unknown>): Cell {
  return { type, id: data.id, options: at(data.id, () => readOptions(type, data)) } as Cell;
}

/** The references and the Markdown in a cell's options. */
export const cellTextsWithRoles = ({ type, options }: Cell): RoleText[] =>
  textsWithRoles(CELL_TYPES[type], options);
