import { range } from '../../algebra/field.ts';
import { pivotedQR } from '../../algebra/qr.ts';
import { length } from '../../algebra/vectors.ts';
import { namedEquations } from '../../problems/implicit/residuals.ts';
import { Refusal } from '../../refusal.ts';
import type { Differentiated } from './differentiated.ts';
import { ascending, type Block } from './matching.ts';

/** For level 1, 2, …, the unknowns whose derivative of order μ − level + 1 is a dummy. */
type Selection = number[][];

/** A column that keeps less than this share of its length depends on the others. */
const DEPENDENT = 1e-10;

/** The columns of G, the Jacobian of the differentiated equations in the highest derivatives. */
export function systemJacobian({ depths, highest }: Differentiated, t: number, z: Float64Array) {
  const G = depths[0].rows.columns(t, z, highest);
  // Rows of equal length, so that no choice depends on the units of an equation.
  for (const i of G.keys()) {
    const size = length(Float64Array.from(G, (column) => column[i])) || 1;
    for (const column of G) column[i] /= size;
  }
  return G;
}

const part = (G: Float64Array[], { equations, unknowns }: Block) =>
  unknowns.map((j) => Float64Array.from(equations, (i) => G[j][i]));

/** The equations that are differentiated at least so often. */
export const rowsAt = (nu: number[], level: number) =>
  range(nu.length).filter((i) => nu[i] >= level);

/** Refuses a system that is structurally regular but numerically singular. */
export function requireRegular({ structure, source }: Differentiated, G: Float64Array[]): void {
  const singular = structure.blocks.find(
    (block) => pivotedQR(part(G, block), DEPENDENT).chosen.length < block.equations.length,
  );
  if (!singular) return;
  const equations = namedEquations(
    source.equations.map(({ text }) => text),
    singular.equations,
  );
  throw new Refusal(
    `the highest derivatives cannot be found from ${equations}: the Jacobian is singular at the start, although its pattern is not. The structural index may then differ from the true one. Simplify the equations so that terms cancel, or start elsewhere`,
  );
}

/** Mattsson and Söderlind's dummies: at each level, the best conditioned columns of the last. */
export function selectDummies(nu: number[], G: Float64Array[]): Selection {
  let unknowns = range(nu.length);
  return range(Math.max(...nu)).map((k) => {
    const { chosen } = pivotedQR(part(G, { equations: rowsAt(nu, k + 1), unknowns }), 0);
    return (unknowns = ascending(chosen.map((c) => unknowns[c])));
  });
}

/** The logarithm of the product of |det| over the levels: −∞ where the selection fails. */
export function logDet(nu: number[], G: Float64Array[], selection: Selection): number {
  return selection.reduce((total, unknowns, k) => {
    const equations = rowsAt(nu, k + 1);
    const { chosen, R } = pivotedQR(part(G, { equations, unknowns }), 0);
    if (chosen.length < equations.length) return -Infinity;
    return chosen.reduce((sum, p, row) => sum + Math.log(R[row][p]), total);
  }, 0);
}

/** The slots that are still integrated; the derivative of each is in the next slot. */
export const statesOf = ({ structure, slot }: Differentiated, selection: Selection): number[] =>
  structure.mu.flatMap((order, j) => {
    const dummies = selection.filter((unknowns) => unknowns.includes(j)).length;
    return range(order - dummies).map((r) => slot(j, r));
  });
