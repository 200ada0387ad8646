import { clamp } from '../../../algebra/clamp.ts';
import { doubles } from '../../../algebra/doubles.ts';
import { taylorTerm } from '../../../algebra/field.ts';
import { dot, type Matrix } from '../../../algebra/matrix.ts';
import type { Prepared } from '../../lowered/prepare.ts';

/** |C| in the local error C h^(p+1) y^(p+1), with a floor: where C is tiny, other terms take over. */
function errorConstant({ W, ell, nystrom, lowered, past, isOneStep }: Prepared): number {
  // What counts in a Nyström method is the error in hy′, which is of one order more.
  const [p, reading] = [W[0].length - 1, nystrom?.rough[1] ?? ell];
  const term = (x: number, k: number) => taylorTerm(doubles, x, k);
  const phi = W.map((row, i) =>
    [lowered, ...lowered.higher].reduce(
      (rest, { B }, d) => rest - B[i].reduce((sum, b, j) => sum + b * term(lowered.c[j], p - d), 0),
      row.reduce((sum, w, k) => sum + w * term(1, p + 1 - k), 0),
    ),
  );
  return Math.max(Math.abs(dot(doubles, reading, phi)), past && !isOneStep ? 0.01 : 0.1);
}

const size = (M: Matrix<number>) => Math.max(1, ...M.flat().map(Math.abs));

/** Where errors are magnified more than this, interpolated values are too rough to go on from. */
const MOST_MAGNIFICATION = 1e5;
/** Allowing for more would hide real errors: better that the run is slow, or stops. */
const [MOST_INFLATION, MOST_NOISE] = [20, 1e-6];

/** Rough bounds on how the estimate C ∇^(p+1) y responds to what is not local error. */
export function sensitivity(method: Prepared) {
  const { B, U, V } = method.lowered;
  const C = errorConstant(method);
  // A difference of order p + 1 magnifies a disturbance of one point by up to 2^(p+1).
  const gain = 2 ** (method.order + 1) * C;
  const toStages = Math.max(1, gain * size(B) * size(U));
  return {
    C,
    /** A change of step leaves a kink in the solution, which shows for so many steps … */
    settling: method.order + (method.past ? 2 : 3),
    /** … and inflates the estimate by this factor. */
    inflation: clamp(0.4 * gain, 1, MOST_INFLATION),
    /** The estimate's response to an error that the iteration leaves in a stage. */
    toStages,
    /** The estimate's rounding error relative to y, which no shorter step would cure. */
    noise: Math.min(MOST_NOISE, 8 * Number.EPSILON * gain * size(V) ** 2 * size(U)),
    /** Whether every change of step should be a restart. */
    alwaysRestarts: toStages > MOST_MAGNIFICATION,
  };
}
