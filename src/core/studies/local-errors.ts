import { doubles } from '../algebra/doubles.ts';
import { range, sum, taylorTerm } from '../algebra/field.ts';
import { dot } from '../algebra/matrix.ts';
import { applyBand } from '../algebra/spectrum.ts';
import { addScaled } from '../algebra/vectors.ts';
import { isMultistep, type PastValue } from '../forms/multistep/form.ts';
import type { Method } from '../methods/method.ts';
import type { OdeSystem } from '../problems/system.ts';
import { Refusal } from '../refusal.ts';
import { createContext } from '../solvers/context.ts';
import { failure, notFinite } from '../solvers/failure.ts';
import { CLOSE, firstOrder, prepare, type Prepared } from '../solvers/lowered/prepare.ts';
import { Stepper } from '../solvers/lowered/stepper.ts';
import { checkSuitable } from '../solvers/lowered/suitable.ts';
import { checkDae, slopeOf } from '../solvers/mass.ts';
import { checkOptions } from '../solvers/options.ts';
import { evaluateInto, interpolateInPlace } from '../solvers/polynomial.ts';
import { referenceSolution, type Reference } from './reference.ts';
import { comparisonValue, twoStepEstimator } from './two-step-estimators.ts';

export type Device = 'milne' | 'deferred' | 'doubling' | 'zadunaisky' | 'embedded' | 'twoStep';

/** The error of the step from t to t + h, taken from true past values. */
export interface LocalError {
  t: number;
  /** y(t + h) less the result of the step, for each component. */
  error: number[];
  /** The devices that apply to the method. An embedded pair estimates its less accurate member. */
  estimates: Partial<Record<Device, number[]>>;
}

interface Step {
  method: Prepared;
  past: PastValue[];
  system: OdeSystem;
  t: number;
  h: number;
  /** y(t), y(t − h), … */
  history: Float64Array[];
}

/** One step from t, with the values that `history` gives. A step that fails is refused. */
function take({ method: { plan }, past, system, t, h, history }: Step) {
  const n = system.dimension;
  const context = createContext(system, { h: Math.abs(h) });
  const stepper = new Stepper(plan, context, (_c, _h, out) => out.set(history[0]));
  const { space } = stepper;
  past.forEach(({ derivative, age }, i) => {
    const value = space.values[i];
    if (derivative === 0) value.set(history[age]);
    else if (derivative === 1) slopeOf(system)(t - age * h, history[age], value);
    else {
      const all = new Float64Array((derivative + 1) * n);
      system.timeDerivatives(t - age * h, history[age], derivative, all);
      value.set(all.subarray(derivative * n));
    }
    for (let k = 0; k < n; k++) value[k] *= h ** derivative;
  });
  const next = space.next[newest(past)];
  const cause = stepper.step(t, h) ?? notFinite(next, history[0]);
  if (cause) throw new Refusal(`the step ${failure(cause, t, system.independent).message}`);
  return { next, space };
}

/** Which of the values is the solution itself. */
const newest = (past: PastValue[]): number =>
  past.findIndex(({ derivative, age }) => derivative === 0 && age === 0);

const difference = (x: Float64Array, y: Float64Array, factor = 1) =>
  Array.from(x, (entry, k) => factor * (entry - y[k]));

/** C in the local error C h^(p+1) y^(p+1): what the step leaves of t^(p+1)/(p+1)!. */
function errorConstant({ method: { lowered, order }, past }: Step): number {
  const own = newest(past);
  const term = (x: number, derivative: number) => taylorTerm(doubles, x, order + 1 - derivative);
  const atStages = [lowered, ...lowered.higher].map(({ B }, d) =>
    B[own].reduce((total, b, j) => total + b * term(lowered.c[j], d + 1), 0),
  );
  const values = past.map(({ age, derivative }) => term(-age, derivative));
  return term(1, 0) - sum(doubles, atStages) - dot(doubles, lowered.V[own], values);
}

/** Deferred correction, and Milne's device against Adams–Bashforth (for that, Adams–Moulton). */
function fromDifferences(step: Step, next: Float64Array) {
  const { method, system, t, h, history } = step;
  const p = method.order;
  const slopes = [next, ...history.slice(0, p)].map((y, j) => {
    const slope = new Float64Array(y.length);
    system.f(t + (1 - j) * h, y, slope);
    return slope;
  });
  // x = y_n + h Σ γ_j ∇^j f_n, while slopes[0] becomes ∇^p f_(n+1).
  const gamma = [1];
  const x = history[0].slice();
  for (let j = 0; j < p; j++) {
    addScaled(x, h * gamma[j], slopes[1]);
    for (let i = 0; i < p - j; i++) addScaled(slopes[i], -1, slopes[i + 1]);
    gamma.push(1 - gamma.reduce((total, g, i) => total + g / (j + 2 - i), 0));
  }
  const C = errorConstant(step);
  const correction = Math.abs(C - gamma[p]) < CLOSE ? gamma[p - 1] : 0;
  addScaled(x, h * correction, slopes[0]);
  return {
    milne: difference(x, next, C / (C - gamma[p] + correction)),
    deferred: Array.from(slopes[0], (entry) => C * h * entry),
  };
}

function doubling(step: Step, next: Float64Array): number[] {
  const h = step.h / 2;
  const middle = take({ ...step, h }).next;
  const end = take({ ...step, h, t: step.t + h, history: [middle] }).next;
  return difference(end, next, 1 / (1 - 2 ** -step.method.order));
}

/** Zadunaisky's estimate: the step's error on u′ = f(t, u) + ψ′ − f(t, ψ), solved by the interpolant ψ. */
function zadunaisky(step: Step): number[] {
  const { method, system, t, h, history } = step;
  // A multistep method of order p would reproduce a polynomial of degree p, and estimate 0.
  const psi = history.slice(0, method.order + 2).map((y) => y.slice());
  interpolateInPlace(
    range(psi.length).map((age) => -age),
    psi,
  );
  const rate = psi.slice(1).map((z, j) => z.map((x) => ((j + 1) * x) / h));
  const valueOf = (z: Float64Array[], x: number) => {
    const out = new Float64Array(system.dimension);
    evaluateInto(z, x, out);
    return out;
  };
  const f: OdeSystem['f'] = (time, u, out) => {
    const defect = valueOf(rate, (time - t) / h);
    if (system.mass) applyBand(system.mass, defect.slice(), defect);
    system.f(time, valueOf(psi, (time - t) / h), out);
    addScaled(defect, -1, out);
    system.f(time, u, out);
    for (let k = 0; k < defect.length; k++) out[k] += defect[k];
  };
  const values = history.map((_, age) => valueOf(psi, -age));
  const { next } = take({ ...step, system: { ...system, f }, history: values });
  return difference(valueOf(psi, 1), next);
}

function compare(step: Step, truth: Float64Array, isLinear: boolean): LocalError {
  const { method, past, t } = step;
  const { next, space } = take(step);
  const estimates: LocalError['estimates'] = isLinear ? fromDifferences(step, next) : {};
  if (past.every(({ age }) => age === 0)) estimates.doubling = doubling(step, next);
  // An explicit first stage of a DAE takes its slope from the equations without the defect.
  const hasOwnSlopes = !step.system.mass || (past.length === 1 && !method.plan.firstIsFixed);
  if (method.plan.depth === 1 && hasOwnSlopes) estimates.zadunaisky = zadunaisky(step);
  const estimator =
    past.length === 1 &&
    method.plan.depth === 1 &&
    !method.rosenbrock &&
    twoStepEstimator(method.lowered);
  if (estimator) {
    const first = take({ ...step, t: t - step.h, history: step.history.slice(1) });
    const second = take({ ...step, history: [first.next] });
    const value = comparisonValue(estimator, [first.space, second.space]);
    estimates.twoStep = difference(value, second.next);
  }
  if (method.embedded && method.embeddedOrder) {
    const gap = new Float64Array(next.length);
    space.sum(method.embedded, gap);
    const sign = method.embeddedOrder > method.order ? -1 : 1;
    estimates.embedded = Array.from(gap, (x) => sign * x);
  }
  return { t, error: difference(truth, next), estimates };
}

/** Along a run, at most this many steps are looked at, evenly spread. */
const MOST_STEPS = 400;

/**
 * The true local error beside its estimates: for the one step from `t` or, without it, along the
 * grid of step h, from the first point that has enough of a past.
 */
export function localErrors(
  typed: Method,
  system: OdeSystem,
  { h: size, t }: { h: number; t?: number },
): { steps: LocalError[]; basis: Reference['basis'] } {
  checkOptions({ h: size });
  const method = prepare(firstOrder(typed));
  const { past, order } = method;
  checkSuitable(method, system);
  checkDae(system, {});
  if (order === 0) throw new Refusal('the method is not consistent, so no estimate applies');
  if (!past) throw new Refusal('the values of this method are not past solutions and slopes');
  const { t0, tEnd } = system;
  const h = Math.sign(tEnd - t0) * size;
  const back = Math.max(order + 1, ...past.map(({ age }) => age));
  const count = Math.floor((tEnd - t0) / h + CLOSE) - back;
  if (t === undefined ? count < 1 : (t - t0) / h < back - CLOSE) {
    throw new Refusal(`is too long: the estimates need ${back} earlier steps`, 'h');
  }
  const stride = Math.ceil(count / MOST_STEPS);
  const origin = t === undefined ? t0 : t - back * h;
  const starts = t === undefined ? range(Math.ceil(count / stride)).map((i) => i * stride) : [0];
  const indices = [...new Set(starts.flatMap((i) => range(back + 2).map((j) => i + j)))];
  const times = indices.map((i) => t0 + h * Math.max(0, (origin - t0) / h + i));
  const reference = referenceSolution(system, times);
  if (reference.failure) throw new Refusal(`the reference run ${reference.failure.message}`);
  const rows = new Map(indices.map((i, row) => [i, row]));
  const y = (i: number) => Float64Array.from(reference.y, (column) => column[rows.get(i) ?? NaN]);
  // Only then is the error a multiple of one derivative of y.
  const isLinear = !system.mass && (isMultistep(typed) || method.stageOrder >= order);
  const steps = starts.map((i) => {
    const history = range(back + 1).map((age) => y(i + back - age));
    const step = { method, past, system, t: origin + (i + back) * h, h, history };
    return compare(step, y(i + back + 1), isLinear);
  });
  return { steps, basis: reference.basis };
}
