import * as v from 'valibot';
import { precise } from '../../algebra/elementary.ts';
import { range, sum, taylorTerm, type Field } from '../../algebra/field.ts';
import { dot, identity, matrix, solve, type Matrix } from '../../algebra/matrix.ts';
import { rationals, type Rational } from '../../algebra/rational.ts';
import { at, Refusal } from '../../refusal.ts';
import { inDecimals, inFractions } from '../families/text.ts';
import type { GeneralLinear } from '../method.ts';
import { text } from '../schema.ts';
import { constantOf } from '../values.ts';
import type { Designer } from './designer.ts';

export const MOST_STAGES = 8;

/** With U = I and V = evᵀ, one B gives order and stage order s. The last v makes Σ v = 1. */
function dimsimOf<T>(F: Field<T>, c: T[], lower: Matrix<T>, free: T[]): GeneralLinear<T> {
  const s = c.length;
  const A = matrix(s, s, (i, j) => lower[i][j] ?? F.zero);
  const weights = [...free, F.sub(F.one, sum(F, free))];
  const powers = range(s + 1).map((k) => c.map((x) => taylorTerm(F, x, k)));
  // The columns of W: w_k = c^k/k! − A c^(k−1)/(k−1)!.
  const w = powers.map((p, k) => p.map((x, i) => (k ? F.sub(x, dot(F, A[i], powers[k - 1])) : x)));
  const carried = w.map((column) => dot(F, weights, column));
  const B = range(s).map((i) => {
    const right = range(s).map((m) => {
      const terms = range(m + 2).map((j) => F.mul(w[j][i], taylorTerm(F, F.one, m + 1 - j)));
      return F.sub(sum(F, terms), carried[m + 1]);
    });
    return solve(F, powers.slice(0, s), right).x;
  });
  return { form: 'general-linear', c, A, U: identity(F, s), B, V: c.map(() => weights) };
}

const list = v.pipe(
  v.array(text, 'must be a list'),
  v.maxLength(MOST_STAGES, `may have at most ${MOST_STAGES} entries`),
);

export const dimsim: Designer<{ c: string[]; A: string[][]; v: string[] }> = {
  by: 'c, A and v, as a DIMSIM',
  schema: v.object({ c: list, A: v.array(list, 'must be a list'), v: list }, 'is missing'),
  build(settings, scope) {
    const s = settings.c.length;
    if (s === 0) throw new Refusal('needs at least one entry', 'c');
    if (settings.A.length !== s || settings.A.some((row, i) => row.length !== i + 1)) {
      throw new Refusal('needs a row for each stage, up to and including the diagonal', 'A');
    }
    if (settings.v.length !== s - 1) throw new Refusal('needs one entry fewer than c', 'v');
    let exact = true;
    const read = (place: string, entries: string[]) =>
      entries.map((entry, i) => {
        const constant = at(`${place}${i + 1}`, () => constantOf(entry, scope));
        exact &&= constant.exact && !/\d{20}/.test(entry);
        return constant.value;
      });
    const [c, free] = [read('c ', settings.c), read('v ', settings.v)];
    const A = settings.A.map((row, i) => read(`A ${i + 1},`, row));
    if (new Set(c.map(rationals.toNumber)).size < s) throw new Refusal('must be distinct', 'c');
    if (exact) return inFractions(dimsimOf(rationals, c, A, free));
    const fixed = (row: Rational[]) => row.map(precise.fromRational);
    return inDecimals(precise, dimsimOf(precise, fixed(c), A.map(fixed), fixed(free)));
  },
  guess(method) {
    if (method.form !== 'general-linear' || method.V.length !== method.c.length) return;
    const A = method.A.map((row, i) => row.slice(0, i + 1));
    return { c: method.c, A, v: method.V[0].slice(0, -1) };
  },
};
