import { range } from '../../algebra/field.ts';
import { slices } from '../../algebra/vectors.ts';
import type { PastValue } from '../../forms/multistep/form.ts';
import { Refusal } from '../../refusal.ts';
import type { Context } from '../contract.ts';
import type { Cause } from '../failure.ts';
import { slopeOf } from '../mass.ts';
import { interpolateInPlace } from '../polynomial.ts';
import type { Prepared } from './prepare.ts';
import { gather, motionOf } from './second-order.ts';
import { accurateStarter, eulerStarter, type Starter } from './starters.ts';
import { encoder, taylorPolynomial } from './values.ts';

/** How a multivalue method gets going at a fixed step. */
export interface Start {
  /** The first steps of the run, which the starter takes. */
  lead?: Starter & { steps: number };
  /** Writes the values for time t, the end of those steps; `history` is y at the grid points. */
  assemble(
    t: number,
    h: number,
    history: Float64Array[],
    values: Float64Array[],
  ): Cause | undefined;
}

/** The textbook's start of a k-step method: find y_1, …, y_(k−1) in some other way. */
function fromHistory(
  past: PastValue[],
  { nystrom }: Prepared,
  starter: Starter,
  { system }: Context,
): Start {
  const places = nystrom ? motionOf(system).positions : range(system.dimension);
  const steps = Math.max(...past.map(({ age }) => age));
  const n = system.dimension;
  const assemble: Start['assemble'] = (t, h, history, values) => {
    past.forEach(({ derivative, age }, i) => {
      const derivatives = new Float64Array((derivative + 1) * n);
      const y = history[steps - age];
      if (derivative === 1) slopeOf(system)(t - age * h, y, derivatives.subarray(n));
      else system.timeDerivatives(t - age * h, y, derivative, derivatives);
      gather(derivatives.subarray(derivative * n), places, values[i], h ** derivative);
    });
    return undefined;
  };
  return { lead: { ...starter, steps }, assemble };
}

/** W times the exact derivatives at t_0, up to the given one. */
function fromDerivatives(method: Prepared, degree: number, { system }: Context): Start {
  const assemble: Start['assemble'] = (t, h, [y], values) => {
    encoder(method, system, degree)(t, h, taylorPolynomial(system, t, h, y, degree), values);
    return undefined;
  };
  return { assemble };
}

/** Each substep of an L-stable starter damps what is left of a transient further. */
const SUBSTEPS = 4;

/**
 * W times the derivatives of a polynomial through points that the starter finds. Inside a stiff
 * transient the true derivatives are huge, so an implicit method first steps over it, and y_0 is
 * not among the points. Abscissae far in the past get further steps, to extrapolate less.
 */
function fromSamples(method: Prepared, starter: Starter, { system }: Context): Start {
  const p = method.W[0].length - 1;
  const skipped = method.plan.implicit ? 1 : 0;
  const behind = Math.floor(Math.max(0, -Math.min(...method.plan.c)) / 2);
  const advance: Starter['advance'] = (t, h, y) => {
    let cause: Cause | undefined;
    for (let i = 0; i < SUBSTEPS; i++) {
      cause ??= starter.advance(t + (i * h) / SUBSTEPS, h / SUBSTEPS, y);
    }
    return cause;
  };
  const assemble: Start['assemble'] = (t, h, history, values) => {
    const room = (system.tEnd - t) / h + behind;
    const gap = Math.min(Math.max(1 / 2, (2 * behind) / p), room / p);
    const nodes = range(p + 1).map((j) => (j === 0 ? 0 : j * gap) - behind);
    const z = slices(p + 1, system.dimension);
    z[0].set(history[skipped]);
    for (let j = 1; j <= p; j++) {
      z[j].set(z[j - 1]);
      const cause = starter.advance(t + nodes[j - 1] * h, gap * h, z[j]);
      if (cause) return cause;
    }
    interpolateInPlace(nodes, z);
    encoder(method, system, p)(t, h, z, values);
  };
  return { lead: { order: starter.order, advance, steps: skipped + behind }, assemble };
}

export function exactStarter({ system: { exact } }: Context): Starter {
  if (!exact) throw new Refusal('this problem has no exact solution to start from', 'start');
  return { order: NaN, advance: (t, h, y) => void exact(t + h, y) };
}

export function chooseStart(method: Prepared, context: Context): Start {
  const { start = 'automatic', startColumns } = context.options;
  const degree = method.W[0].length - 1;
  const columns = start === 'constant' ? 1 : startColumns;
  if (columns) return fromDerivatives(method, Math.min(columns - 1, degree), context);
  if (start === 'exact') {
    return method.past
      ? fromHistory(method.past, method, exactStarter(context), context)
      : fromDerivatives(method, degree, context);
  }
  const starter = start === 'euler' ? eulerStarter(context) : accurateStarter(method, context);
  return method.past
    ? fromHistory(method.past, method, starter, context)
    : fromSamples(method, starter, context);
}
