import { clamp } from '../algebra/clamp.ts';
import { range, taylorTerm, type Field } from '../algebra/field.ts';
import { identity, mapMatrix, multiply, solve, transpose, type Matrix } from '../algebra/matrix.ts';
import type { Numbers } from '../algebra/numbers.ts';
import { decimalText, fractionText, rational } from '../algebra/rational.ts';
import type { GeneralLinear } from '../forms/general-linear/form.ts';
import { formOf } from '../forms/registry.ts';
import { nodePowers, vanishes } from '../order/general-linear.ts';
import { Refusal } from '../refusal.ts';
import { lower } from './lower.ts';
import { listCoefficients, mapCoefficients, type Method } from './method.ts';
import { computeOrder, type AnalysedMethod } from './order.ts';

function inverse<T>(F: Field<T>, X: Matrix<T>): Matrix<T> | undefined {
  const columns = identity(F, X.length).map((unit) => solve(F, X, unit));
  return columns[0].kernel.length > 0 ? undefined : transpose(columns.map(({ x }) => x));
}

/** Weights for the hF that give h^d y^(d) at the end of the step, but for O(h^(n+1)). */
function derivativeWeights<T>(F: Field<T>, c: T[], d: number, n: number): T[] | undefined {
  // Of stages at one abscissa the last is the best, and `solve` prefers the first unknowns.
  const conditions = range(n).map((k) => nodePowers(F, c.toReversed(), k));
  const { x, residual } = solve(
    F,
    conditions,
    range(n).map((k) => taylorTerm(F, F.one, k + 1 - d)),
  );
  return vanishes(F, residual) ? x.toReversed() : undefined;
}

function expansionOf<T>({ method, order, expansion }: AnalysedMethod<T>): Matrix<T> {
  if (order === 0) throw new Refusal('a Nordsieck form needs a consistent method');
  if (formOf(method).carries === 'solution') {
    throw new Refusal('only a multistep or general linear method has a Nordsieck form');
  }
  const { stageOrder, W } = expansion();
  if (stageOrder >= order - 1) return W;
  throw new Refusal(
    `a Nordsieck form needs a stage order of at least ${order - 1}, but this method has ${stageOrder}`,
  );
}

/**
 * The same method on the values (y, hy′, h²y″, …), without factorials: a change of basis by W.
 * A method of order p with fewer than p + 1 values first gains one more if it can, such as hy′ from
 * its stages, which no step reads (Butcher, Chartier and Jackiewicz, Nordsieck representation of DIMSIMs).
 */
export function nordsieckCoefficients<T>(analysed: AnalysedMethod<T>): GeneralLinear<T> {
  const { F, method, order } = analysed;
  const { c, A, U, B, V, higher } = lower(F, method);
  if (higher.length > 0) throw new Refusal('a Nordsieck form needs a method that uses f alone');
  const full = expansionOf(analysed);
  const [r, p] = [V.length, order];
  if (r > p + 1) {
    throw new Refusal(
      `a Nordsieck vector of order ${p} has ${p + 1} values, but the method has ${r}`,
    );
  }
  const n = Math.min(r, p) + 1;
  // Where W is simple, as it is for a method in Nordsieck form, it need add no rounding errors.
  const simple = (x: T) => {
    const fraction = F.toFraction(x);
    return fraction ? F.fromRational(fraction) : x;
  };
  const columns = (count: number) => full.map((row) => row.slice(0, count).map(simple));
  const clean = (X: Matrix<T>) => mapMatrix(X, (x) => (F.sign(x) === 0 ? F.zero : x));
  const rebase = (W: Matrix<T>, extra?: { value: T[]; weights: T[] }) => {
    const back = inverse(F, extra ? [...W, extra.value] : W);
    if (!back) return undefined;
    const G = multiply(F, back, extra ? [...B, extra.weights] : B);
    const Q = multiply(
      F,
      back.map((row) => row.slice(0, r)),
      multiply(F, V, W),
    );
    const P = multiply(F, U, W);
    return { form: 'general-linear', c, A, U: clean(P), B: clean(G), V: clean(Q) } as const;
  };
  const extended = (d: number) => {
    const weights = derivativeWeights(F, c, d, n - 1) ?? derivativeWeights(F, c, d, d);
    return weights && rebase(columns(n), { value: identity(F, n)[d], weights });
  };
  let found: GeneralLinear<T> | undefined;
  for (let d = 1; r < n && d < n && !found; d++) found = extended(d);
  found ??= rebase(columns(r));
  if (found) return found;
  throw new Refusal('the values do not determine a Nordsieck vector: W has too low a rank');
}

/** About as many as the analysis trusts of an irrational number. */
const MOST_DECIMALS = 58;
/** A longer fraction could pass for a rounded one. */
const SHORT_FRACTION = 9;

/** A fraction where x is one; else the decimals that the rounding of the input leaves good. */
function text<T>(F: Numbers<T>, x: T): string {
  const fraction = F.toFraction(x);
  if (fraction) return fractionText(fraction);
  const [[n, d]] = F.toIntegers([x, F.one]);
  const good = Math.ceil(-Math.log10(F.uncertainty(x)));
  return decimalText(rational(n, d), clamp(good, 1, MOST_DECIMALS));
}

/** Coefficients that were computed from an analysed method, as a method that is no more exact than it. */
export function asMethod<T>(
  { F, basis }: AnalysedMethod<T>,
  coefficients: GeneralLinear<T>,
): Method {
  const method = mapCoefficients(coefficients, (x) => text(F, x));
  const long = listCoefficients(method).some(({ entry }) => entry.length > SHORT_FRACTION);
  return long && basis === 'exact' ? { ...method, exact: true } : method;
}

/** The Nordsieck form, or a refusal that says why there is none. Parameters are fixed at their present values. */
export function nordsieckForm(method: Method): Method {
  const analysed = computeOrder(method);
  const converted = asMethod(analysed, nordsieckCoefficients(analysed));
  return method.name ? { name: `${method.name}, Nordsieck form`, ...converted } : converted;
}
