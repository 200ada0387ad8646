import { Echelon, type SparseRow } from '../../algebra/echelon.ts';
import { range } from '../../algebra/field.ts';
import { attempt, Refusal } from '../../refusal.ts';
import {
  derivativeArray,
  singularRows,
  variableIndices,
  type DerivativeArray,
} from './derivative-array.ts';
import { ALGEBRAIC, meetConstraints, MISSING } from './consistent.ts';
import type { MassModel } from './first-order.ts';
import { namedEquations, type Residuals } from './residuals.ts';

/** What the derivative array says of a problem at its initial point. Plain data. */
export interface Analysis {
  /** The differentiation index of the equations as they were written. */
  index: number;
  /** How many initial values can be chosen. */
  freedom: number;
  /** The consistent initial values, and y′ there. */
  y0: number[];
  slope0: number[];
  /** The variables whose values were changed or, without `from`, supplied. */
  changes: { name: string; from?: number; to: number }[];
  /** The variables that were not given, although no constraint fixes them. */
  missing: string[];
  /** Whether a variable's derivative occurs nowhere. */
  algebraic: boolean[];
  /** The errors of one step are larger by h^(1−k) in a variable of index k. */
  variableIndex: number[];
  /** The equations that are not differential ones, by number and text. */
  constraints: string;
  /** The equations that make M − hJ singular for every h, if any do. */
  singularPencil?: string;
}

/** The most levels and rows of a derivative array. */
const [MOST_LEVELS, MOST_ROWS] = [24, 2e4];
/** Where a guess is a critical point of a constraint, others are tried. */
const OFFSETS = [0, Math.SQRT1_2, -Math.SQRT1_2];
const SAME = 1e-12;

function kernelOf(mass: SparseRow[]): SparseRow[] {
  const echelon = new Echelon(mass);
  const used = new Set(mass.flatMap((row) => [...row.keys()]));
  const bound = new Set(echelon.pivots.map(({ column }) => column));
  const zeros = mass.map(() => 0);
  return range(mass.length).flatMap((j) => {
    if (bound.has(j)) return [];
    const unit = new Map([[j, 1]]);
    return used.has(j) ? new Map([...echelon.solve(zeros, unit)].filter(([, x]) => x !== 0)) : unit;
  });
}

/** Whether the rows fix the first derivatives of the `known` variables, given their values. */
function fixesSlopes(rows: SparseRow[], known: boolean[]): boolean {
  const n = known.length;
  const blockOf = (j: number) =>
    j >= 2 * n ? -Math.floor(j / n) : !known[j % n] ? 0 : j < n ? 2 : 1;
  const { pivots } = new Echelon(rows, blockOf);
  return pivots.filter(({ block }) => block === 1).length === known.filter(Boolean).length;
}

/** Differentiates until y′ is fixed, and meets each hidden constraint on the way. */
function findIndex(
  model: MassModel,
  array: DerivativeArray,
  { guess, given, kernel }: { guess: number[]; given: boolean[]; kernel: SparseRow[] },
  name: (rows: number[]) => string,
) {
  const { t0, lifted } = model;
  const n = guess.length;
  const untouched = ALGEBRAIC + 1;
  const rank = given.map((isGiven): number => (isGiven ? untouched : MISSING));
  const own = range(n).map((j) => j < n - lifted);
  const all = own.map(() => true);
  let c = guess;
  let index: number | undefined;
  for (let k = 0; k < MOST_LEVELS && (k + 1) * n <= MOST_ROWS; k++) {
    const level = meetConstraints(array, t0, [...c, ...guess.map(() => 0)], { n, rank, kernel });
    const { echelon, rows } = level;
    const meaningless =
      k === 0 ? level.unmet.filter((i) => !Number.isFinite(level.residuals[i])) : [];
    if (meaningless.length > 0) {
      throw new Refusal(
        `${name(meaningless)} cannot be evaluated at the initial point: change the initial values, or start a little later`,
      );
    }
    if (level.unmet.length > 0) {
      const hidden = k > 0 ? ', with the constraints that differentiation brings out' : '';
      throw new Refusal(
        `the initial values cannot be made consistent: nothing near them satisfies ${name(level.unmet)}${hidden}`,
      );
    }
    if (echelon.zeroRows.length > 0) {
      throw new Refusal(
        `the pencil is singular at the initial point, so the equations do not fix one solution: some condition is repeated or empty in ${name(echelon.origins(echelon.zeroRows))}`,
      );
    }
    c = level.c;
    // Positions stay as they are while velocities are corrected, and so on.
    for (const j of level.involved) if (rank[j] === untouched) rank[j] += MOST_LEVELS - k;
    if (fixesSlopes(rows, own)) index ??= k;
    if (index === undefined || (lifted > 0 && !fixesSlopes(rows, all))) continue;
    const constraints = echelon.pivots.filter(({ block }) => block > 0);
    const fixed = new Set(constraints.map(({ column }) => column));
    const free = range(n).filter((j) => !given[j] && !fixed.has(j));
    return { c, index, depth: k, freedom: n - constraints.length, free };
  }
  throw new Refusal('the index is too high to be found for so many equations');
}

/** Refuses equations that are singular at the start, or whose constraints cannot be met there. */
export function analyse(model: MassModel, { equations, initial }: Residuals): Analysis {
  const { t0, names, mass, positions } = model;
  const n = names.length;
  const texts = equations.map(({ text }) => text);
  const name = (rows: number[]) =>
    namedEquations(
      texts,
      [...texts.keys()].filter((i) => rows.some((row) => row % n === i)),
    );
  const array = derivativeArray(model);
  const kernel = kernelOf(mass);
  const given = positions.map((p) => initial.has(p));
  const differential = new Set(mass.flatMap((row) => [...row.keys()]));
  const size = Math.max(...model.y0.map(Math.abs));
  const stays = (c: number[], j: number) =>
    Math.abs(c[j] - model.y0[j]) <= SAME * (Math.abs(model.y0[j]) || size);
  const mayChange = (j: number) => !given[j] || !differential.has(j);

  let best: ReturnType<typeof findIndex> | Refusal | undefined;
  for (const offset of range(n).some(mayChange) ? OFFSETS : [0]) {
    const guess = model.y0.map((x, j) => (mayChange(j) ? x + offset : x));
    const found = attempt(() => findIndex(model, array, { guess, given, kernel }, name));
    const keepsGiven =
      !(found instanceof Refusal) && range(n).every((j) => mayChange(j) || stays(found.c, j));
    if (!best || keepsGiven || (best instanceof Refusal && !(found instanceof Refusal)))
      best = found;
    if (keepsGiven) break;
  }
  if (!best || best instanceof Refusal) throw best;

  const { c, index, depth, freedom, free } = best;
  const y0 = model.y0.map((x, j) => (stays(c, j) ? x : c[j]));
  const singular = singularRows(array, t0, y0, depth);
  const ofMass = new Echelon(mass);
  return {
    index,
    freedom,
    y0,
    slope0: c.slice(n, 2 * n),
    changes: y0.flatMap((to, j) =>
      given[j] && to === model.y0[j]
        ? []
        : { name: names[j], to, ...(given[j] && { from: model.y0[j] }) },
    ),
    missing: free.map((j) => names[j]),
    algebraic: range(n).map((j) => !differential.has(j)),
    variableIndex: variableIndices(array, t0, y0, depth),
    constraints: name(ofMass.origins(ofMass.zeroRows)),
    ...(singular.length > 0 && { singularPencil: name(singular) }),
  };
}
