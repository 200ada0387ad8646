import { dampedNewton } from '../../algebra/damped-newton.ts';
import { Echelon, less, type SparseRow } from '../../algebra/echelon.ts';
import { withCombinations, type DerivativeArray, type Linearised } from './derivative-array.ts';

/** What may be changed to meet the constraints, and in which order. */
interface Priority {
  n: number;
  /** Variables of a lower rank are changed first. Ranks are positive. */
  rank: number[];
  /** A basis of ker M. These directions have the rank `ALGEBRAIC`. */
  kernel: SparseRow[];
}

export const [MISSING, ALGEBRAIC] = [1, 2];

const MOST = { iterations: 80, trials: 40 };
/** Relative residuals: the iteration aims at the first, and may stall at the second. */
const [SOLVED, STALLED] = [4e-16, 1e-10];

const dot = (a: SparseRow, b: SparseRow) =>
  [...a].reduce((sum, [j, x]) => less(sum, -x, b.get(j) ?? 0), 0);

/** Solves the reduced rows of one block by the shortest change in it: Rᵀ(RRᵀ)⁻¹b. */
function shortest(parts: SparseRow[], b: number[], x: SparseRow): void {
  const users = new Map<number, number[]>();
  parts.forEach((row, k) => row.forEach((_, j) => users.set(j, [...(users.get(j) ?? []), k])));
  const gram = parts.map((row) => {
    const others = new Set([...row.keys()].flatMap((j) => users.get(j) ?? []));
    return new Map([...others].map((k) => [k, dot(row, parts[k])]));
  });
  new Echelon(gram).solve(b).forEach((weight, k) => {
    parts[k].forEach((entry, j) => x.set(j, (x.get(j) ?? 0) + weight * entry));
  });
}

/** The Gauss–Newton step. Derivatives change first, and then the variables by their ranks. */
function newtonStep({ rows, residuals }: Linearised, { n, rank, kernel }: Priority) {
  const size = rows.length + n;
  const blockOf = (j: number) => (j >= size ? ALGEBRAIC : j < n ? rank[j] : -Math.floor(j / n));
  const echelon = new Echelon(withCombinations(rows, kernel, size), blockOf);
  const negated = residuals.map((r) => -r);
  const b = echelon.reduce(negated, less);
  const x: SparseRow = new Map();
  const constraints = echelon.pivots.filter(({ block }) => block > 0);
  const involved = new Set<number>();
  for (const block of new Set(constraints.map(({ block }) => block).reverse())) {
    const own = constraints.filter((pivot) => pivot.block === block).map(({ row }) => row);
    const parts = own.map(
      (i) => new Map([...echelon.rows[i]].filter(([j]) => blockOf(j) === block)),
    );
    for (const part of parts) for (const j of part.keys()) involved.add(j);
    const rest = own.map((i) => b[i] - dot(echelon.rows[i], x));
    shortest(parts, rest, x);
  }
  const derivatives = echelon.pivots.filter(({ block }) => block < 0);
  echelon.solve(negated, x, derivatives);
  const step = Array.from({ length: size }, (_, j) => x.get(j) ?? 0);
  kernel.forEach((v, m) => v.forEach((weight, j) => (step[j] += weight * (x.get(size + m) ?? 0))));
  return { step, echelon, involved };
}

/**
 * Moves the coefficients c onto the solutions of the array, by damped Gauss–Newton steps.
 * `unmet` lists the rows at fault if that fails; `involved` are the variables that may change.
 */
export function meetConstraints(
  array: DerivativeArray,
  t: number,
  start: number[],
  priority: Priority,
) {
  const examine = (c: number[], here: Linearised) => {
    const { step, echelon, involved } = newtonStep(here, priority);
    // Each residual is measured against the terms that make it up.
    const sizes = c.map((x, j) => Math.abs(x) + Math.abs(step[j]));
    const floor = 1e-6 * sizes.slice(0, priority.n).reduce((a, b) => Math.max(a, b));
    const scales = here.rows.map((row) =>
      [...row].reduce((sum, [j, x]) => sum + Math.abs(x) * (sizes[j] + floor), 1e-100),
    );
    const misfits = ({ residuals }: Linearised) => residuals.map((r, i) => Math.abs(r) / scales[i]);
    return { c, here, step, echelon, involved, misfits };
  };
  const first = examine(start, array(t, start));
  const last = dampedNewton(first, MOST, ({ c, here, step, misfits }) => {
    const merit = (at: Linearised) => Math.sqrt(misfits(at).reduce((sum, x) => sum + x * x, 0));
    const now = merit(here);
    return (k) => {
      if (!(now > (k === 0 ? SOLVED : STALLED))) return undefined;
      const trial = c.map((x, j) => x + step[j] / 2 ** k);
      const there = array(t, trial);
      return merit(there) < now * (1 - 2 ** -k / 4) ? examine(trial, there) : undefined;
    };
  });
  const { here, echelon, misfits } = last;
  const violated = misfits(here).flatMap((x, i) => (x <= STALLED ? [] : i));
  const isDependent = violated.length > 0 && echelon.zeroRows.length > 0;
  return { ...last, ...here, unmet: isDependent ? echelon.origins(echelon.zeroRows) : violated };
}
