import * as v from 'valibot';
import { range, taylorTerm } from '../../algebra/field.ts';
import { addMultiple, matrix, solve } from '../../algebra/matrix.ts';
import { rationals as Q } from '../../algebra/rational.ts';
import { at, Refusal } from '../../refusal.ts';
import { bdf } from '../families/multistep.ts';
import { fromRationals } from '../families/text.ts';
import { flag, text } from '../schema.ts';
import { constantOf } from '../values.ts';
import type { Designer } from './designer.ts';

export const MOST_BACK_VALUES = 8;

/** Weights of order k + 1 for y at 0, −1, …, 1 − k and for hf at 1 and 2, to give y at 1. */
function extendedFormula(k: number) {
  const term = (x: number, m: number) => taylorTerm(Q, Q.fromInteger(x), m);
  const conditions = matrix(k + 2, k + 2, (m, j) => (j < k ? term(-j, m) : term(j - k + 1, m - 1)));
  const wanted = range(k + 2).map((m) => term(1, m));
  return solve(Q, conditions, wanted).x;
}

/** Cash's methods, with b(hF₁ − hF₃) added to the k values (D'Ambrosio, Izzo and Jackiewicz). */
export const extendedBdf: Designer<{ modified: boolean; b: string[] }, 'general-linear'> = {
  form: 'general-linear',
  by: 'perturbing extended BDF',
  free: 'b',
  schema: v.object({ modified: flag, b: v.array(text, 'must be a list') }, 'is missing'),
  build({ modified, b }, scope) {
    const k = b.length;
    if (k < 1 || k > MOST_BACK_VALUES)
      throw new Refusal(`needs 1 to ${MOST_BACK_VALUES} entries`, 'b');
    const constants = b.map((entry, i) => at(`b ${i + 1}`, () => constantOf(entry, scope)));
    const { zero, one } = Q;
    const { alpha, beta } = bdf(Q, k);
    const diagonal = Q.div(beta[k], alpha[k]);
    const first = range(k).map((j) => Q.neg(Q.div(alpha[k - 1 - j], alpha[k])));
    const weights = extendedFormula(k);
    const [third, [now, ahead]] = [weights.slice(0, k), weights.slice(k)];
    const last = modified ? [Q.sub(now, diagonal), ahead, diagonal] : [zero, ahead, now];
    const A = [[diagonal, zero, zero], [Q.mul(first[0], diagonal), diagonal, zero], last];
    const U = [first, addMultiple(Q, [...first.slice(1), zero], first[0], first), third];
    const B = constants.map(({ value }, i) =>
      addMultiple(Q, i ? [zero, zero, zero] : last, value, [one, zero, Q.neg(one)]),
    );
    const V = matrix(k, k, (i, j) => (i === 0 ? third[j] : i === j + 1 ? one : zero));
    const c = [one, Q.fromInteger(2), one];
    const exact = constants.every((constant) => constant.exact);
    return fromRationals({ form: 'general-linear', c, A, U, B, V }, exact);
  },
  guess(method) {
    if (method.c.length !== 3) return;
    const { A, B } = method;
    const top = A[2][0] === B[0][0] ? '0' : `${B[0][0]} - (${A[2][0]})`;
    return { modified: A[2][2] === A[0][0], b: B.map((row, i) => (i ? row[0] : top)) };
  },
};
