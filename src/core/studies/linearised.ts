import { range } from '../algebra/field.ts';
import type { BandMatrix } from '../algebra/lu.ts';
import { applyBand, spectralNorm } from '../algebra/spectrum.ts';
import type { OdeSystem } from '../problems/system.ts';
import { Refusal } from '../refusal.ts';
import { refuseDae } from '../solvers/mass.ts';
import { Jacobian } from '../solvers/newton/jacobian.ts';
import type { SolveOptions, SolverReference } from '../solvers/options.ts';
import { solve, type Watchers } from '../solvers/solve.ts';
import type { Trajectory } from '../solvers/trajectory.ts';
import { pointOf, spreadIndices } from './points.ts';

const MOST_EQUATIONS = 200;
const POWERS = 60;

/** The Jacobian at point k of a run, and the step that was taken from there (or else to there). */
export function linearisedAt(system: OdeSystem, trajectory: Trajectory, k: number) {
  refuseDae(system, 'the eigenvalues of ∂f/∂y do not govern a differential-algebraic equation');
  const { t, h, thinned } = trajectory;
  const jacobian = new Jacobian(system);
  jacobian.update(t[k], pointOf(trajectory, k));
  const step = (thinned && k > 0) || k + 1 === t.length ? h[k] : h[k + 1];
  return { t: t[k], h: step, J: jacobian.powers[0] };
}

/** y′ = Jy */
function linearSystem(system: OdeSystem, J: BandMatrix, y0: Float64Array, tEnd: number): OdeSystem {
  const n = J.size;
  return {
    ...system,
    t0: 0,
    tEnd,
    y0,
    exact: undefined,
    inverse: undefined,
    spectralBound: undefined,
    // J is not split, so a splitting method must refuse it.
    parts: undefined,
    f: (_, y, out) => applyBand(J, y, out),
    jacobian: (_t, _y, out) => out.set(J.entries),
    dfdt: (_t, _y, out) => void out.fill(0),
    timeDerivatives(_, y, order, out) {
      out.set(y);
      for (let k = 0; k < order; k++) applyBand(J, out.subarray(k * n), out.subarray((k + 1) * n));
    },
  };
}

/** The 2-norm of the map from y₀ to y_n on y′ = Jy: for a one-step method, ‖R(hJ)ⁿ‖. */
export function powerNorms(
  method: SolverReference,
  system: OdeSystem,
  {
    J,
    h,
    tripleJump,
    cheapStages,
  }: { J: BandMatrix; h: number } & Pick<SolveOptions, 'tripleJump' | 'cheapStages'>,
  steps: number,
  { progress }: Pick<Watchers, 'progress'> = {},
) {
  if (J.size > MOST_EQUATIONS)
    throw new Refusal(`the powers are computed for at most ${MOST_EQUATIONS} equations`);
  const n = spreadIndices(steps + 1, POWERS);
  const powers = n.map((): Float64Array[] => []);
  for (const j of range(J.size)) {
    const unit = Float64Array.from(range(J.size), (i) => +(i === j));
    let taken = 0;
    const observe = (_: number, y: Float64Array) =>
      void powers[n.indexOf(taken++)]?.push(y.slice());
    const options = { steps, tripleJump, cheapStages, maxPoints: 1 };
    solve(method, linearSystem(system, J, unit, h * steps), options, { observe });
    progress?.(j / J.size);
  }
  return { n, norms: powers.map((M) => (M.length === J.size ? spectralNorm(M) : Infinity)) };
}
