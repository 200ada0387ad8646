import { largest } from '../algebra/vectors.ts';
import { significant } from '../wording.ts';

const REASONS = {
  nan: 'the solution is not a number: f is not defined there',
  overflow: 'the solution overflowed',
  'blow-up': 'the computed solution blows up; if the true one does not, try a tighter tolerance',
  divergence:
    'the iteration for the implicit equations does not converge: the step may be too long, or f be singular here, or jump',
  singular: 'the matrix of the implicit equations is singular',
  underflow:
    'the step size fell below the spacing of the floating-point numbers: f may be singular here, or jump',
  tolerance: 'the tolerance is finer than the floating-point numbers can resolve',
  'too-many-steps':
    'the run reached its limit on the number of steps: f may keep switching, or the problem be too stiff for the method',
  chattering:
    'f switches too often to follow: the solution may slide along a switch, or chatter about it. Smooth the switch, as with tanh(1000 y) for sign(y), or take fixed steps',
  'inconsistent-switch':
    'f switches here, and after the switch the constraints have no solution nearby',
  'embedded-weights': 'the embedded weights bHat do not sum to 1, so they estimate no error',
  'singular-angles': 'at these step ratios the angles give a singular system',
  'complex-pair':
    'the power iteration does not converge: the dominant eigenvalues are a complex pair, and a correction needs real ones',
  'no-gap':
    'the power iteration does not converge: there is no gap between a dominant eigenvalue and the next in size',
  'not-stiff': 'a dominant mode does not decay, so the problem is not separably stiff here',
  correction: 'the iteration for the correction in the dominant space does not converge',
  'not-invertible': 'y cannot be found from y′, as an inverse method needs: ∂f/∂y is singular',
  'no-such-slope':
    'y cannot be found from y′: no nearby y has the slope that the inverse method foretells. Its steps may be too short for it to be stable',
} as const;

/** Why a step could not be taken. */
export type Cause = keyof typeof REASONS;

export interface Failure {
  cause: Cause;
  /** The last time that the run reached. */
  t: number;
  message: string;
}

export const failure = (cause: Cause, t: number, independent = 't'): Failure => ({
  cause,
  t,
  message: `stopped at ${independent} = ${significant(t, 8)}: ${REASONS[cause]}`,
});

/** From here on a few products overflow, and ∞ − ∞ then shows as NaN. */
const HUGE = 1e30;

/** What is wrong with y, if anything, given the last good solution. */
export function notFinite(y: Float64Array, before: Float64Array): Cause | undefined {
  const size = largest(y);
  if (size < Infinity) return undefined;
  return size === Infinity || largest(before) > HUGE ? 'overflow' : 'nan';
}

/** A step that stalls after the solution has grown by this factor has met a singularity. */
const BLOW_UP = 1e4;

/** Why the step size underflowed, given what was wrong with the last attempt. */
export function stalled(cause: Cause | undefined, y: Float64Array, y0: Float64Array): Cause {
  const grown = largest(y) > BLOW_UP * Math.max(1, largest(y0));
  return grown && cause !== 'nan' ? 'blow-up' : (cause ?? 'underflow');
}
