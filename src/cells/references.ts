import { useMemo } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { CATALOGUE } from '../compute/catalogue.ts';
import type { Method } from '../core/methods/method.ts';
import { METHODS, type Kind } from '../notebook/kinds.ts';
import { createResolver, type Outcome, type Resolved } from './resolver.ts';
import { useNotebook, useNotebookStore, type NotebookStore } from './store.ts';

const resolvers = new WeakMap<NotebookStore, Map<string, (id: string) => Outcome<unknown>>>();

function resolverOf<T>(kind: Kind<T>, store: NotebookStore) {
  const byType = resolvers.get(store) ?? new Map();
  resolvers.set(store, byType);
  if (!byType.has(kind.type)) byType.set(kind.type, createResolver(kind, store));
  return byType.get(kind.type) as (id: string) => Outcome<T>;
}

/**
 * What the ids stand for. The caller renders again, and gets a new array, only when one of them is
 * edited. It suspends while a catalogue entry loads; an unknown id is shown by the cell's frame.
 */
export function useReferences<T>(kind: Kind<T>, ids: readonly string[]): Resolved<T>[] {
  const resolve = resolverOf(kind, useNotebookStore());
  const outcomes = useNotebook(useShallow(() => ids.map(resolve)));
  for (const outcome of outcomes) {
    if (outcome instanceof Promise || outcome instanceof Error) throw outcome;
  }
  return outcomes as Resolved<T>[];
}

export interface ResolvedMethod extends Omit<Resolved<Method>, 'value'> {
  /** The last good method. */
  method: Method;
  name: string;
}

const PAGE_METHODS: Kind<Method> = { ...METHODS, ...CATALOGUE };

export function useMethods(ids: readonly string[]): ResolvedMethod[] {
  const resolved = useReferences(PAGE_METHODS, ids);
  return useMemo(
    () =>
      resolved.map(({ value, ...rest }) => ({
        ...rest,
        method: value,
        name: rest.typed.name ?? rest.id,
      })),
    [resolved],
  );
}

export const useMethod = (id: string): ResolvedMethod => useMethods([id])[0];
