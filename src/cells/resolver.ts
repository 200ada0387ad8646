import { attempt, Refusal } from '../core/refusal.ts';
import type { Options } from '../notebook/cell.ts';
import { definingCell, type Kind } from '../notebook/kinds.ts';
import { assignColour, shownTogether } from './colours.ts';
import { editedCells, type NotebookStore } from './store.ts';

export interface Resolved<T> {
  /** The reference itself: a cell's id or a catalogue id. */
  id: string;
  /** The last good value. It is the same object until it is edited. */
  value: T;
  /** What an editor shows: it may be half typed. */
  typed: T;
  /** Whether `typed` is unusable, so that `value` is an earlier state. */
  stale: boolean;
  /** A number from 0 to 7, the same in every figure of the page. Draw with `--series-${colour + 1}`. */
  colour: number;
}

/** The outcome is a promise while a catalogue entry loads. */
export type Outcome<T> = Resolved<T> | Promise<void> | Error;

/** Resolves references against a store. An outcome stays the same object until its cell changes. */
export function createResolver<T>(kind: Kind<T>, store: NotebookStore): (id: string) => Outcome<T> {
  const entries = new Map<string, T | Promise<void> | Error>();
  const latest = new Map<string, { options?: Options; outcome: Resolved<T> | Error }>();
  const good = new Map<string, T>();
  const colours = new Map<string, number>();
  const groups = shownTogether(kind.type, store.getState().cells);
  for (const id of groups.flat()) assignColour(colours, groups, id);

  function entry(id: string): T | Promise<void> | Error {
    const found =
      entries.get(id) ??
      attempt(() => kind.find(id)) ??
      kind.load(id).then(
        (value) => void entries.set(id, value),
        (error: Error) => void entries.set(id, error),
      );
    entries.set(id, found);
    return found;
  }

  function define(options: Options): T | Promise<void> | Error {
    const id = kind.base(options);
    const base = id === undefined ? undefined : entry(id);
    if (base instanceof Promise || base instanceof Error) return base;
    return attempt(() => kind.define(options, base));
  }

  function compute(id: string, options?: Options, original?: Options): Outcome<T> {
    const typed = options ? define(options) : entry(id);
    if (typed instanceof Promise || typed instanceof Error) return typed;
    const error = options && kind.error(typed);
    // A half-typed edit may come from storage, with no good state seen yet: take the author's.
    const value = error ? (good.get(id) ?? (original && define(original))) : typed;
    if (value instanceof Promise || value instanceof Error) return value;
    if (value === undefined || (error && !good.has(id) && kind.error(value))) {
      return new Refusal(error?.message ?? 'has no value', id);
    }
    good.set(id, value);
    const colour =
      colours.get(id) ??
      assignColour(colours, shownTogether(kind.type, editedCells(store.getState())), id);
    return { id, value, typed, stale: error !== undefined, colour };
  }

  return (id) => {
    const original = definingCell(kind, store.getState().cells, id)?.options;
    const options = original && (store.getState().edits.get(id) ?? original);
    const known = latest.get(id);
    if (known && known.options === options) return known.outcome;
    const outcome = compute(id, options, original);
    if (!(outcome instanceof Promise)) latest.set(id, { options, outcome });
    return outcome;
  };
}
