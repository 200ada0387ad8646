import type { Node } from '../../expression/graph.ts';
import { substitute } from '../../expression/substitute.ts';
import { position } from '../../problems/implicit/residuals.ts';
import { Rows } from '../rows.ts';
import { residualOf, solvedFor, type Inlined } from './inline.ts';
import type { TornBlock } from './tearing.ts';

/** The unknowns, the old values and h as one vector, filled from the model's values by position. */
export function startOfStep(step: Inlined, values: ReadonlyMap<number, number>, h: number) {
  const positions = [...step.unknowns, ...step.old];
  const known = positions
    .map(step.meaning)
    .map(({ unknown, order }) => values.get(position(unknown, order)) ?? 0);
  return {
    slots: new Map([...positions, step.h].map((p, slot) => [p, slot])),
    z: Float64Array.from([...known, h]),
  };
}

/** The unknowns of the step from t. Newton's method sees only the tears of one block at a time. */
export function tornStep(
  step: Inlined,
  blocks: TornBlock[],
  t: number,
  { slots, z }: ReturnType<typeof startOfStep>,
): number[] | undefined {
  const { G, unknowns } = step;
  for (const { tears, assignments, residuals } of blocks) {
    const formulas = new Map<number, Node>();
    const inTears = (nodes: Node[]) => substitute(G, nodes, (p) => formulas.get(p) ?? G.input(p));
    for (const [i, j] of assignments) {
      const [numerator, denominator] = inTears(solvedFor(step, i, j));
      formulas.set(unknowns[j], G.div(numerator, denominator));
    }
    const left = new Rows(inTears(residuals.map((i) => residualOf(step, i))), slots);
    if (!left.solve(t, z, tears)) return undefined;
    const values = new Rows([...formulas.values()], slots).values(t, z);
    assignments.forEach(([, j], k) => (z[j] = values[k]));
  }
  return z.every(Number.isFinite) ? [...z.subarray(0, unknowns.length)] : undefined;
}
