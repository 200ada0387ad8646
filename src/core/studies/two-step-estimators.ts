import type { Matrix } from '../algebra/matrix.ts';
import { combine } from '../algebra/vectors.ts';
import type { Workspace } from '../solvers/lowered/workspace.ts';

/** Weights for y, the stages Y and the slopes hK of one step. */
type Weights = [y: number, stages: number[], slopes: number[]];

/** A second value for y_(n+1), from two equal steps of a stiffly accurate method with this A. */
interface TwoStepEstimator {
  A: Matrix<number>;
  previous: Weights;
  current: Weights;
}

const R6 = Math.sqrt(6);

/** Cellier and Kofman, Continuous System Simulation: for Radau IIA(3) and (5), and Lobatto IIIC(4). */
const ESTIMATORS: TwoStepEstimator[] = [
  {
    A: [
      [5 / 12, -1 / 12],
      [3 / 4, 1 / 4],
    ],
    previous: [-1 / 13, [2 / 13, 0], [0, 0]],
    current: [14 / 13, [-2 / 13, 0], [11 / 13, 3 / 13]],
  },
  {
    A: [
      [(88 - 7 * R6) / 360, (296 - 169 * R6) / 1800, (-2 + 3 * R6) / 225],
      [(296 + 169 * R6) / 1800, (88 + 7 * R6) / 360, (-2 - 3 * R6) / 225],
      [(16 - R6) / 36, (16 + R6) / 36, 1 / 9],
    ],
    previous: [
      -0.00517140382204,
      [0, -0.04060469717694, 0],
      [-0.00094714677404, -0.01364429384901, 0],
    ],
    current: [
      1.41786808325433,
      [-0.17475783086782, -0.19733415138754, 0],
      [0.48299282769491, 0.55942205973218, 0.10695524944855],
    ],
  },
  {
    A: [
      [1 / 6, -1 / 3, 1 / 6],
      [1 / 6, 5 / 12, -1 / 12],
      [1 / 6, 2 / 3, 1 / 6],
    ],
    previous: [0, [63 / 4552, 0, 0], [-91 / 81936, 1381 / 81936, 0]],
    current: [
      3101 / 2276,
      [-393 / 4552, -165 / 569, 0],
      [775 / 3414, 62179 / 81936, 12881 / 81936],
    ],
  },
];

/** The estimator that was made for these coefficients, if there is one. */
export function twoStepEstimator({ A, B }: Record<'A' | 'B', Matrix<number>>) {
  const own = [...A, ...B].flat();
  return ESTIMATORS.find((estimator) => {
    const its = [...estimator.A, ...estimator.A.slice(-1)].flat();
    return its.length === own.length && its.every((x, i) => Math.abs(x - own[i]) < 1e-12);
  });
}

/** ŷ, from the vectors that the two steps have left. */
export function comparisonValue({ previous, current }: TwoStepEstimator, steps: Workspace[]) {
  const value = new Float64Array(steps[0].Y[0].length);
  const vectors = steps.flatMap(({ values, Y, K }) => [values[0], ...Y, ...K]);
  combine([previous, current].flat(2), vectors, value);
  return value;
}
