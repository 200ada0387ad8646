import { findMethod, loadMethod } from '../core/methods/catalogue.ts';
import { designed, designError, designsOf, followDesign } from '../core/methods/designs/designs.ts';
import type { Method } from '../core/methods/method.ts';
import { coefficientErrors } from '../core/methods/values.ts';
import { Refusal } from '../core/refusal.ts';
import type { Cell, CellType, Options } from './cell.ts';

/** A kind of thing that cells refer to by id: defined by a cell, or else found in a catalogue. */
export interface Kind<T> {
  /** The type of the cells that define one, and the argument of `reference`. */
  type: CellType;
  find(id: string): T | undefined;
  /** Also finds entries that load lazily, and refuses an unknown id. */
  load(id: string): Promise<T>;
  /** The catalogue id that a defining cell needs, if any. */
  base(options: Options): string | undefined;
  /** What a cell defines, given the entry that `base` names. */
  define(options: Options, base: T | undefined): T;
  /** Why the value cannot be used as it was typed, if it cannot. */
  error(value: T): Refusal | undefined;
}

export const METHODS: Kind<Method> = {
  type: 'method',
  find: findMethod,
  load: loadMethod,
  base: ({ from, method }: Options<'method'>) => (method ? undefined : from),
  define({ method, name, parameters, design }: Options<'method'>, base) {
    if (method) return followDesign(method);
    if (design && !base) return designed({ name, parameters, design });
    if (!base) throw new Refusal('has neither coefficients nor a catalogue id');
    const merged = { ...base.parameters };
    for (const [key, parameter] of Object.entries(parameters ?? {})) {
      if (!Object.hasOwn(merged, key)) throw new Refusal(`${base.id} has no parameter ${key}`);
      merged[key] = { ...merged[key], ...parameter };
    }
    const entry = { ...base, ...(name && { name }), ...(parameters && { parameters: merged }) };
    if (!design) return entry;
    const found = designsOf(entry).find(({ kind }) => kind === design.kind);
    if (!found) throw new Refusal(`${base.id} has no design of the kind ${design.kind}`);
    return designed({ ...entry, design: { ...found, ...design } });
  },
  error: (method) => designError(method) ?? coefficientErrors(method)[0],
};

export const definingCell = <T>(kind: Kind<T>, cells: readonly Cell[], id: string) =>
  cells.find((cell) => cell.id === id && cell.type === kind.type);

/** What `id` stands for among these cells. */
export async function resolve<T>(kind: Kind<T>, cells: readonly Cell[], id: string): Promise<T> {
  const cell = definingCell(kind, cells, id);
  if (!cell) return kind.load(id);
  const base = kind.base(cell.options);
  return kind.define(cell.options, base === undefined ? undefined : await kind.load(base));
}
