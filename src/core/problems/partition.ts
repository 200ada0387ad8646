import { range } from '../algebra/field.ts';
import type { Gradient } from '../expression/differentiate.ts';
import { inputsOfJumps } from '../expression/graph.ts';
import type { Model } from './model.ts';

/** y in two parts q and p, with q′ = g(t, p) and p′ = F(t, q). */
export interface Partition {
  positions: number[];
  momenta: number[];
  /** Where in y each position's derivative is, if every one of them is simply a variable. */
  velocities?: number[];
}

/** The partition, by a two-colouring of the graph of dependencies, if that graph is bipartite. */
export function findPartition({ G, f }: Model, rows: Gradient[]): Partition | undefined {
  const all = range(f.length);
  const neighbours = all.map((): number[] => []);
  const hasJumps = inputsOfJumps(f).length > 0;
  rows.forEach((row, i) => {
    for (const j of [...row.keys(), ...(hasJumps ? inputsOfJumps([f[i]]) : [])]) {
      if (j === f.length) continue;
      neighbours[i].push(j);
      neighbours[j].push(i);
    }
  });
  const velocity = all.map((i) =>
    [...rows[i].keys()].find((j) => j < f.length && f[i] === G.input(j)),
  );
  const isPosition = new Map<number, boolean>();
  for (const seed of [...all.filter((i) => velocity[i] !== undefined), ...all]) {
    if (isPosition.has(seed)) continue;
    isPosition.set(seed, true);
    const reached = [seed];
    for (const i of reached) {
      for (const j of neighbours[i]) {
        if (isPosition.get(j) === isPosition.get(i)) return undefined;
        if (!isPosition.has(j)) reached.push(j);
        isPosition.set(j, !isPosition.get(i));
      }
    }
  }
  const positions = all.filter((i) => isPosition.get(i));
  const momenta = all.filter((i) => !isPosition.get(i));
  const velocities = positions.flatMap((i) => velocity[i] ?? []);
  return { positions, momenta, ...(velocities.length === positions.length && { velocities }) };
}
