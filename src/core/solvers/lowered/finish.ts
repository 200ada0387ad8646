import { doubles } from '../../algebra/doubles.ts';
import { range, taylorTerm } from '../../algebra/field.ts';
import { apply, multiply, solve, transpose } from '../../algebra/matrix.ts';
import { addScaled, combine, copy, slices } from '../../algebra/vectors.ts';
import type { NystromFinish } from '../../forms/analysis.ts';
import type { OdeSystem } from '../../problems/system.ts';
import { sparseRow } from './plan.ts';
import { CLOSE, type Prepared } from './prepare.ts';
import { motionOf, scatter } from './second-order.ts';
import { encoder, taylorPolynomial } from './values.ts';
import type { Workspace } from './workspace.ts';

/** Writes the solution at the end of the step that has just been computed. */
export type Finish = (out: Float64Array) => void;

const isY = (row: number[]) => row.every((x, k) => Math.abs(x - (k === 0 ? 1 : 0)) < CLOSE);

/** The least weights for the slots K and the incoming values that give y(t + h) to order p. */
function finishingWeights({
  W,
  order,
  plan: { c, depth, depths },
}: Prepared): number[] | undefined {
  const powers = range(order + 1);
  const expansions = [
    ...range(depth * c.length).map((slot) => {
      const [d, j] = [Math.floor(slot / c.length), slot % c.length];
      return powers.map((k) => (d < depths[j] ? taylorTerm(doubles, c[j], k - 1 - d) : 0));
    }),
    ...W,
  ];
  const conditions = transpose(expansions);
  const target = powers.map((k) => taylorTerm(doubles, 1, k));
  const { x } = solve(doubles, multiply(doubles, conditions, expansions), target);
  let weights = apply(doubles, expansions, x);
  // The normal equations lose digits; one round of refinement wins them back.
  const defect = () => apply(doubles, conditions, weights).map((sum, k) => target[k] - sum);
  const { x: dx } = solve(doubles, multiply(doubles, conditions, expansions), defect());
  weights = apply(doubles, expansions, dx).map((change, i) => weights[i] + change);
  return defect().every((d) => Math.abs(d) < 1e-13) ? weights : undefined;
}

/** Undoes the starting method by iteration: finds the y whose values have the same ℓᵀ·values. */
function invertStart(method: Prepared, space: Workspace, system: OdeSystem): Finish {
  const { ell, order } = method;
  const encode = encoder(method, system, order);
  const values = slices(ell.length, system.dimension);
  return (y) => {
    const { t, h, next } = space;
    combine(ell, next, y);
    for (let round = 0; round < order; round++) {
      encode(t + h, h, taylorPolynomial(system, t + h, h, y, order), values);
      ell.forEach((weight, i) => {
        addScaled(values[i], -1, next[i]);
        addScaled(y, -weight, values[i]);
      });
    }
  };
}

/** Positions and velocities from a Nyström method: by weights, or else by undoing its start. */
function finishMotion(
  method: Prepared,
  { weights, rough }: NystromFinish,
  space: Workspace,
  system: OdeSystem,
): Finish {
  const { positions, velocities } = motionOf(system);
  const sources = [...space.next, ...space.values, ...space.K];
  const [sum, ...values] = slices(1 + method.plan.r, positions.length);
  const change = new Float64Array(system.dimension);
  const read = ([ofPosition, ofVelocity]: number[][], vectors: Float64Array[], y: Float64Array) => {
    combine(ofPosition, vectors, sum);
    scatter(sum, positions, y);
    combine(ofVelocity, vectors, sum);
    scatter(sum, velocities, y, 1 / space.h);
  };
  if (weights) return (y) => read(weights, sources, y);
  const degree = method.order + 1;
  const encode = encoder(method, system, degree);
  return (y) => {
    const { t, h, next } = space;
    read(rough, next, y);
    for (let round = 0; round < method.order; round++) {
      encode(t + h, h, taylorPolynomial(system, t + h, h, y, degree), values);
      values.forEach((value, i) => addScaled(value, -1, next[i]));
      read(rough, values, change);
      addScaled(y, -1, change);
    }
  };
}

/** The simplest finishing procedure that keeps the order, since the values need not be the solution. */
export function chooseFinish(method: Prepared, space: Workspace, system: OdeSystem): Finish {
  if (method.nystrom) return finishMotion(method, method.nystrom, space, system);
  const { past, W, corrections, order, stageOrder, plan } = method;
  const own = past
    ? past.findIndex(({ derivative, age }) => derivative === 0 && age === 0)
    : W.findIndex((row, i) => isY(row) && corrections.every(({ weights }) => weights[i] === 0));
  if (own >= 0) return (out) => copy(space.next[own], out);
  // On a stiff problem a stage is far more accurate than any sum of its derivatives.
  const last = plan.c.findLastIndex((c) => Math.abs(c - 1) < 1e-13);
  if (last >= 0 && stageOrder >= (plan.implicit ? order - 1 : order)) {
    return (out) => copy(space.Y[last], out);
  }
  const weights = stageOrder >= order - 1 ? finishingWeights(method) : undefined;
  if (!weights) return invertStart(method, space, system);
  const row = sparseRow(weights);
  return (out) => space.sum(row, out);
}
