// VanWieren, Using DIMSIMs for solving ODEs.
import { doubles } from '../../../algebra/doubles.ts';
import { range, taylorTerm } from '../../../algebra/field.ts';
import { dot, solve } from '../../../algebra/matrix.ts';
import { addScaled, slices } from '../../../algebra/vectors.ts';
import type { Lowered } from '../../../order/lowered.ts';
import { Refusal } from '../../../refusal.ts';
import { sparseRow } from '../../lowered/plan.ts';
import type { Workspace } from '../../lowered/workspace.ts';

const NEGLIGIBLE = 1e-9;

/** An estimate of the local error C h^(p+1) y^(p+1) that holds only after a step of the same length. */
export interface EqualStepEstimate {
  /** Of the step in the workspace. */
  estimate(out: Float64Array): void;
  /** To be called before the workspace moves on. */
  remember?(): void;
}

/** What a weighting q of the incoming values and b of the stages makes of h^(p+1) y^(p+1). */
function response({ c, B }: Lowered<number>, q: number[], b: number[]): number {
  const p = c.length;
  const slopes = c.map((x) => taylorTerm(doubles, x, p));
  // At equal steps z_k, for k > 0, falls short of its true value by this much.
  const shortfalls = B.map((row, k) =>
    k === 0 ? 0 : taylorTerm(doubles, 1, p + 1 - k) - dot(doubles, row, slopes),
  );
  return dot(doubles, b, slopes) - dot(doubles, q, shortfalls);
}

const errorConstant = (form: Lowered<number>): number =>
  taylorTerm(doubles, 1, form.c.length + 1) - response(form, form.V[0], form.B[0]);

/** A DIMSIM with other weights v shares the stages, and has another error constant. */
function companion(form: Lowered<number>, space: Workspace): EqualStepEstimate {
  const { c, U } = form;
  const powers = c.map((_, k) => c.map((x) => taylorTerm(doubles, x, k)));
  // The companion moves weight to the first value from another. These are its differences from the method.
  const candidates = U.slice(1).map((other) => {
    const q = U[0].map((x, k) => x - other[k]);
    const b = solve(doubles, powers, q.slice(1)).x.map((x) => -x);
    const weights = [...b, ...q];
    const gap = response(form, q, b);
    return { weights, gap, clarity: Math.abs(gap) / Math.hypot(...weights) };
  });
  const [best] = candidates
    .filter(({ clarity }) => clarity > NEGLIGIBLE)
    .sort((a, b) => b.clarity - a.clarity);
  if (!best)
    throw new Refusal('no companion of this method has another error constant', 'estimator');
  const factor = errorConstant(form) / best.gap;
  const row = sparseRow(best.weights.map((x) => factor * x));
  return { estimate: (out) => space.sum(row, out) };
}

/** Every second stage of two steps is a stage of one step of twice the length. */
function richardson({ c, B, V }: Lowered<number>, space: Workspace): EqualStepEstimate {
  const p = c.length;
  if (!c.every((x, j) => Math.abs(x - j / (p - 1)) < NEGLIGIBLE)) {
    throw new Refusal(
      'richardson needs abscissae that are equally spaced from 0 to 1',
      'estimator',
    );
  }
  const long = (from: number) =>
    range(p).map((j) => ((from + j) % 2 === 0 ? 2 * B[0][(from + j) / 2] : 0));
  const first = sparseRow([...long(0).with(p - 1, 0), ...V[0].map((x, k) => x * 2 ** k)]);
  const second = sparseRow(long(p - 1));
  const [begun, rest] = slices(2, space.values[0].length);
  const divisor = 2 ** (p + 1) - 2;
  return {
    remember: () => space.sum(first, begun),
    estimate(out) {
      space.sum(second, rest);
      addScaled(rest, 1, begun);
      for (let k = 0; k < out.length; k++) out[k] = (space.next[0][k] - rest[k]) / divisor;
    },
  };
}

const ESTIMATES = { companion, richardson };
export type EqualStepName = keyof typeof ESTIMATES;

/** `form` is the method of order p in Nordsieck form, and `space` is where it takes its steps. */
export function equalStepEstimate(name: EqualStepName, form: Lowered<number>, space: Workspace) {
  const { c, V } = form;
  const isRankOne = V.slice(1).every((row) => row.every((x) => Math.abs(x) < NEGLIGIBLE));
  if (V.length !== c.length + 1 || !isRankOne || Math.abs(errorConstant(form)) < NEGLIGIBLE) {
    throw new Refusal(
      `${name} needs a DIMSIM with as many stages as its order, and V of rank 1`,
      'estimator',
    );
  }
  return ESTIMATES[name](form, space);
}
