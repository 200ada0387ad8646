import { range, sum } from '../../algebra/field.ts';
import { derivative, reflect } from '../../algebra/polynomial.ts';
import { stabilityPolynomial } from '../../methods/lower.ts';
import type { Method } from '../../methods/method.ts';
import { computeOrder } from '../../methods/order.ts';
import type { Reading } from '../../methods/reading.ts';
import { attempt, Refusal } from '../../refusal.ts';
import { orderConditions } from '../conditions.ts';
import { memberAt, type Family } from './family.ts';

/**
 * Numbers that vanish where a verdict may change. They are rounded to doubles only at the end, so
 * they keep all their digits however small they are. What counts as zero is exactly 0.
 */
export type Residuals = (method: Method) => number[];

/** A point where all conditions hold is a zero of each, so the first few are enough to find it. */
const CONDITIONS = { from: 0, count: 48 };

export const orderResiduals =
  (order: number): Residuals =>
  (method) =>
    orderConditions(method, order, 'b', CONDITIONS).map((c) => (c.holds ? 0 : c.residual));

function rounded<T>({ F }: Reading<T>, xs: T[]): number[] {
  return xs.map((x) => (F.sign(x) === 0 ? 0 : F.toNumber(x)));
}

/** The degree of the coefficient of Φ whose zeros are the poles. */
export function poleCount(method: Method): number {
  const { F, method: coefficients } = computeOrder(method);
  const phi = stabilityPolynomial(F, coefficients);
  return phi[phi.length - 1].findLastIndex((x) => F.sign(x) !== 0);
}

/** The terms of Φ that must vanish for the radius at infinity to be 0, given so many poles. */
export const dampingResiduals =
  (poles: number): Residuals =>
  (method) => {
    const reading = computeOrder(method);
    const rows = stabilityPolynomial(reading.F, reading.method).slice(0, -1);
    const terms = range(3).flatMap((k) => rows.map((row) => row[poles + k] ?? reading.F.zero));
    return rounded(reading, terms);
  };

/** A root at ±1 for z = 0 or z = ∞, a pole at ∞, a zero weight, or a zero eigenvalue of M. */
export const borderResiduals =
  (poles: number): Residuals =>
  (typed) => {
    const reading = computeOrder(typed);
    const { F, method } = reading;
    const phi = stabilityPolynomial(F, method);
    const [rho, limit] = [0, poles].map((k) => phi.map((row) => row[k] ?? F.zero));
    const atOne = [derivative(F, rho), reflect(F, rho), limit, reflect(F, limit)];
    const linear = [...atOne.map((p) => sum(F, p)), limit[limit.length - 1]];
    return rounded(reading, [...linear, ...(reading.algebraicStabilityBorder?.() ?? [])]);
  };

/** The residuals of a member of the family. There are none where the method is not defined. */
export function residualsAt(family: Family, residuals: Residuals, values: string[]): number[] {
  const found = attempt(() => residuals(memberAt(family, values)));
  return found instanceof Refusal ? [] : found;
}
