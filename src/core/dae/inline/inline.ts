import { range } from '../../algebra/field.ts';
import { gradients } from '../../expression/differentiate.ts';
import { substitute, type Graph, type Node } from '../../expression/graph.ts';
import { derivativeAt, position, TIME } from '../../problems/implicit/residuals.ts';
import type { StageTableau } from '../tableau.ts';

/** A Runge–Kutta step as an algebraic system: the inline integration of Elmqvist, Otter and Cellier. */
export interface Inlined {
  G: Graph;
  /** The position of each unknown: a variable or a derivative, at one stage. */
  unknowns: number[];
  /** Each equation `copies` one of the model, or is the method's and `gives` an unknown. */
  equations: { sides: Node[]; copies?: number; gives?: number }[];
  /** The positions of the values from the last step. */
  old: number[];
  h: number;
  /** What a position stands for. An old value has no stage. */
  meaning(p: number): { unknown: number; order: number; stage?: number };
}

/** Copies the two sides of each equation for every stage, and adds X_i = x̄ + h Σ a_ik X_k′. */
export function inline(
  G: Graph,
  model: Node[][],
  orders: number[],
  { A, c }: StageTableau,
): Inlined {
  const [n, s] = [orders.length, c.length];
  const at = (stage: number, p: number) => p + position(stage * n);
  const h = at(s + 1, 0);
  const upTo = (extra: number) =>
    orders.flatMap((order, j) => range(order + extra).map((r) => position(j, r)));
  const unknowns = range(s).flatMap((i) => upTo(1).map((p) => at(i, p)));
  const places = new Map(unknowns.map((p, k) => [p, k]));
  const copies = c.flatMap((share, i) => {
    const time = G.add(G.input(TIME), G.scale(share, G.input(h)));
    const input = (p: number) => (p === TIME ? time : G.input(p < TIME ? p : at(i, p)));
    return model.map((sides, copies) => ({ sides: substitute(G, sides, input), copies }));
  });
  const formulas = A.flatMap((row, i) =>
    upTo(0).map((p) => {
      const slope = G.sum(row.map((a, k) => G.scale(a, G.input(at(k, p + 1)))));
      const sides = [G.input(at(i, p)), G.add(G.input(at(s, p)), G.mul(G.input(h), slope))];
      return { sides, gives: places.get(at(i, p)) };
    }),
  );
  return {
    G,
    unknowns,
    equations: [...copies, ...formulas],
    old: upTo(0).map((p) => at(s, p)),
    h,
    meaning(p) {
      const { unknown, order } = derivativeAt(p);
      const stage = Math.floor(unknown / n);
      return { unknown: unknown % n, order, stage: stage < s ? stage : undefined };
    },
  };
}

export const residualOf = ({ G, equations }: Inlined, i: number) =>
  G.sub(equations[i].sides[0], equations[i].sides[1]);

/** Equation i, which is linear in unknown j, as a numerator and a denominator for that unknown. */
export function solvedFor(step: Inlined, i: number, j: number): Node[] {
  const { G, unknowns } = step;
  const residual = residualOf(step, i);
  const [rest] = substitute(G, [residual], (p) => (p === unknowns[j] ? G.constant(0) : G.input(p)));
  return [G.scale(-1, rest), gradients(G, [residual])[0].get(unknowns[j]) ?? G.constant(0)];
}
