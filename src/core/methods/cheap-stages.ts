import { range, taylorTerm } from '../algebra/field.ts';
import { addMultiple, isLowerTriangular } from '../algebra/matrix.ts';
import type { GeneralLinear } from '../forms/general-linear/form.ts';
import { vanishes } from '../order/general-linear.ts';
import { Refusal } from '../refusal.ts';
import type { CheapStages } from './cheap-variants.ts';
import type { Method } from './method.ts';
import { asMethod, nordsieckCoefficients } from './nordsieck.ts';
import { computeOrder, type AnalysedMethod } from './order.ts';

function rebuild<T>(analysed: AnalysedMethod<T>, variant: CheapStages): GeneralLinear<T> {
  const { F } = analysed;
  const { c, A, U, B, V } = nordsieckCoefficients(analysed);
  const [first, later] = variant === 'fasal' ? ['p', 'solve'] : variant.split('-');
  if (
    !isLowerTriangular(F, A) ||
    (later !== 'solve' &&
      vanishes(
        F,
        A.map((row, i) => row[i]),
      ))
  ) {
    throw new Refusal('cheaper stages need a diagonally implicit method');
  }
  if (first === 'p' && (c.length < 2 || !vanishes(F, [c[0], F.sub(c[c.length - 1], F.one)]))) {
    throw new Refusal(
      'to stand in for the first stage, the last must be at c = 1 and the first at c = 0',
    );
  }
  // Every quantity is a row of weights: for the r values, and then for the hF of the new stages.
  const r = V.length;
  const zero = range(r + 2 * c.length).map(() => F.zero);
  const ofValues = (row: T[]) => zero.map((x, k) => row[k] ?? x);
  const taylor = (x: T, d: number) => ofValues(range(r).map((k) => taylorTerm(F, x, k - d)));
  const stages: { x: T; row: T[] }[] = [];
  const nextSlope = () => zero.with(r + stages.length, F.one);
  const slopes: T[][] = [];
  const total = (weights: T[], values: T[]) =>
    slopes.reduce((sum, slope, j) => addMultiple(F, sum, weights[j], slope), ofValues(values));

  c.forEach((x, i) => {
    const evaluate = (row: T[]) => {
      const slope = nextSlope();
      stages.push({ x, row });
      return slope;
    };
    const correct = (slope: T[]) => evaluate(addMultiple(F, total(A[i], U[i]), A[i][i], slope));
    const mode = i === 0 ? first : later;
    if (mode === 'solve') slopes.push(correct(nextSlope()));
    else if (mode === 'pece') slopes.push(correct(evaluate(taylor(x, 0))));
    else if (mode === 'pcece') slopes.push(correct(correct(taylor(x, 1))));
    else slopes.push(mode === 'pce' ? correct(taylor(x, 1)) : taylor(x, 1));
  });
  const [inner, outer] = [stages.map(({ row }) => row), B.map((row, i) => total(row, V[i]))];
  const ofSlopes = (row: T[]) => row.slice(r, r + stages.length);
  return {
    form: 'general-linear',
    c: stages.map(({ x }) => x),
    A: inner.map(ofSlopes),
    U: inner.map((row) => row.slice(0, r)),
    B: outer.map(ofSlopes),
    V: outer.map((row) => row.slice(0, r)),
  };
}

/**
 * Another method in Nordsieck form, with fewer implicit stages or none, and a smaller stability
 * region (VanWieren, Using DIMSIMs for solving ODEs).
 */
export function withCheapStages(method: Method, variant: CheapStages): Method {
  const analysed = computeOrder(method);
  return asMethod(analysed, rebuild(analysed, variant));
}
