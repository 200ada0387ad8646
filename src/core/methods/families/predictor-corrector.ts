import { range, type Arithmetic } from '../../algebra/field.ts';
import type { GeneralLinear } from '../../forms/general-linear/form.ts';
import type { Multistep } from '../../forms/multistep/form.ts';
import { Refusal } from '../../refusal.ts';

/** y_(n+1) = Σ y_j y_(n−j) + Σ f_j h f_(n−j) + next · h f_(n+1) */
function solvedForNewValue<T>(F: Arithmetic<T>, { alpha, beta, gamma = [] }: Multistep<T>) {
  if (!gamma.every(F.isZero)) throw new Refusal('a predictor–corrector pair cannot use gamma');
  const k = alpha.length - 1;
  const [next, ...f] = beta.map((x) => F.div(x, alpha[k])).reverse();
  const [, ...y] = alpha.map((x) => F.neg(F.div(x, alpha[k]))).reverse();
  return { y, f, next };
}

/**
 * The mode P(EC)^m, or P(EC)^m E with a final evaluation. There is one stage for each E, and the
 * values are y_n, y_(n−1), …, then h f_n, h f_(n−1), …, as far back as either formula reaches.
 */
export function predictorCorrector<T>(
  F: Arithmetic<T>,
  predictor: Multistep<T>,
  corrector: Multistep<T>,
  m: number,
  finalEvaluation: boolean,
): GeneralLinear<T> {
  const [P, C] = [predictor, corrector].map((formula) => solvedForNewValue(F, formula));
  if (!F.isZero(P.next)) throw new Refusal('the predictor must be explicit');
  if (m < 1) throw new Refusal('the corrector must be applied at least once');
  const lengthUsed = (weights: T[]) => weights.findLastIndex((x) => !F.isZero(x)) + 1;
  const ys = Math.max(lengthUsed(P.y), lengthUsed(C.y), 1);
  const fs = Math.max(lengthUsed(P.f), lengthUsed(C.f));
  const [s, r] = [m + Number(finalEvaluation), ys + fs];

  const single = (n: number, index: number, x = F.one) =>
    range(n).map((j) => (j === index ? x : F.zero));
  const past = ({ y, f }: typeof P) => range(r).map((j) => (j < ys ? y[j] : f[j - ys]) ?? F.zero);
  const output = (i: number) => {
    if (i === 0) return { B: single(s, m - 1, C.next), V: past(C) };
    if (i === ys) return { B: single(s, s - 1), V: single(r, -1) };
    return { B: single(s, -1), V: single(r, i - 1) };
  };
  const outputs = range(r).map(output);
  return {
    form: 'general-linear',
    c: range(s).map(() => F.one),
    A: range(s).map((i) => single(s, i - 1, C.next)),
    U: range(s).map((i) => past(i === 0 ? P : C)),
    B: outputs.map(({ B }) => B),
    V: outputs.map(({ V }) => V),
  };
}
