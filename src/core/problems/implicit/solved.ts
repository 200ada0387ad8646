import { Echelon } from '../../algebra/echelon.ts';
import { gradients } from '../../expression/differentiate.ts';
import {
  inputsOfJumps,
  isConstant,
  substitute,
  type Graph,
  type Node,
} from '../../expression/graph.ts';
import { highestOrders, position, positionsIn, TIME, type Residuals } from './residuals.ts';

/** The formulas of an elimination grow with the cube of the number of equations. */
const MOST_UNKNOWNS = 12;

/** Gaussian elimination of [A | b] in formulas, which pivot when evaluated: any entry may pass 0. */
function eliminate(G: Graph, rows: Node[][]): Node[] {
  const n = rows.length;
  for (let k = 0; k < n; k++) {
    for (let i = k + 1; i < n; i++) {
      const [top, row] = [rows[k], rows[i]];
      if (isConstant(row[k], 0)) continue;
      const isLarger = isConstant(top[k], 0)
        ? G.constant(1)
        : G.sub(G.apply('abs', row[k]), G.apply('abs', top[k]));
      rows[k] = top.map((x, j) => G.select(isLarger, row[j], x));
      rows[i] = top.map((x, j) => G.select(isLarger, x, row[j]));
    }
    for (let i = k + 1; i < n; i++) {
      const multiple = G.div(rows[i][k], rows[k][k]);
      rows[i] = rows[i].map((x, j) => G.sub(x, G.mul(multiple, rows[k][j])));
    }
  }
  const x: Node[] = [];
  for (let i = n - 1; i >= 0; i--) {
    let rest = rows[i][n];
    for (let j = i + 1; j < n; j++) rest = G.sub(rest, G.mul(rows[i][j], x[j]));
    x[i] = G.div(rest, rows[i][i]);
  }
  return x;
}

/**
 * The equations solved for their highest derivatives, if they are linear in these with a varying
 * matrix that is regular at the start, as Bessel's and Lagrange's are. Others are left as they are.
 */
export function solvedForHighest(source: Residuals): Residuals {
  const { G, unknowns, equations, initial, t0 } = source;
  const residuals = equations.map(({ residual }) => residual);
  const orders = highestOrders(residuals, unknowns.length);
  if (unknowns.length > MOST_UNKNOWNS || orders.includes(0)) return source;
  const tops = orders.map((order, j) => position(j, order));
  const zero = G.constant(0);
  const A = gradients(G, residuals).map((row) => tops.map((p) => row.get(p) ?? zero));
  const rests = substitute(G, residuals, (p) => (tops.includes(p) ? zero : G.input(p)));
  const isLinear = ![...positionsIn(A.flat()), ...inputsOfJumps(residuals)].some((p) =>
    tops.includes(p),
  );
  if (!isLinear || A.flat().every((entry) => isConstant(entry))) return source;

  const atStart = A.map((row) =>
    substitute(G, row, (p) => G.constant(p === TIME ? t0 : (initial.get(p) ?? 0))).map(
      ({ value }) => value,
    ),
  );
  if (!atStart.flat().every(Number.isFinite)) return source;
  if (new Echelon(atStart.map((row) => new Map(row.entries()))).zeroRows.length > 0) return source;
  const solutions = eliminate(
    G,
    A.map((row, i) => [...row, G.scale(-1, rests[i])]),
  );
  return {
    ...source,
    equations: equations.map(({ text }, j) => ({
      text,
      residual: G.sub(G.input(tops[j]), solutions[j]),
    })),
  };
}
