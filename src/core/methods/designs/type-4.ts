import * as v from 'valibot';
import { complex } from '../../algebra/complex.ts';
import { doubles } from '../../algebra/doubles.ts';
import { precise } from '../../algebra/elementary.ts';
import { factorial, range, taylorTerm } from '../../algebra/field.ts';
import { decimalText, fromNumber, rationals } from '../../algebra/rational.ts';
import { polynomialRoots } from '../../algebra/roots.ts';
import { Refusal } from '../../refusal.ts';
import { text } from '../schema.ts';
import { loweredDoubles } from '../values.ts';
import { CHOICE_DECIMALS, choices, listOf } from './choices.ts';
import type { Designer } from './designer.ts';
import { shortened } from './nodes.ts';
import { ofRank, truncatedPower, withExtraStage } from './type-4-families.ts';

export const MOST_PARALLEL_STAGES = 10;
export const FEWEST_STAGES = { 'rank-1': 1, 'rank-2': 3, 'extra-stage': 2 };

export type Type4Family = keyof typeof FEWEST_STAGES;
const FAMILIES = Object.keys(FEWEST_STAGES) as Type4Family[];

/** The zero of α_p that `guess` is a rounding of, if there is one, by the secant method. */
function zeroNear(p: number, guess: number): string | undefined {
  const F = precise;
  const alpha = (x: bigint) => truncatedPower(F, p, x)[p];
  let x = F.fromRational(fromNumber(guess));
  let before = x + (F.one >> 60n);
  let old = alpha(before);
  for (let k = 0; k < 6; k++) {
    const value = alpha(x);
    if (value === old) break;
    [before, old, x] = [x, value, x - (value * (x - before)) / (value - old)];
    if (Math.abs(F.toNumber(x) - guess) > 1e-7) return;
  }
  return decimalText(F.toRational(x), CHOICE_DECIMALS);
}

const list = listOf(MOST_PARALLEL_STAGES);

export const type4: Designer<
  { family: Type4Family; lambda: string; c: string[]; v?: string[] },
  'general-linear'
> = {
  form: 'general-linear',
  by: 'λ, as a type 4 DIMSIM',
  schema: v.object(
    {
      family: v.picklist(FAMILIES, `must be one of ${FAMILIES.join(', ')}`),
      lambda: text,
      c: list,
      v: v.optional(list),
    },
    'is missing',
  ),
  build({ family, ...settings }, scope) {
    const read = choices(scope);
    const c = read.nodes(settings.c, FEWEST_STAGES[family]);
    const lambda = read.number('lambda', settings.lambda);
    if (family === 'extra-stage') {
      const free = read.list('v ', settings.v ?? c.slice(1).map(() => '0'));
      if (free.length !== c.length - 1) throw new Refusal('needs one entry fewer than c', 'v');
      return read.build((F, into) => withExtraStage(F, c.map(into), into(lambda), free.map(into)));
    }
    if (settings.v) throw new Refusal('can be chosen only with an extra stage', 'v');
    if (family === 'rank-2' && rationals.toNumber(lambda) === 0.5) {
      throw new Refusal('must not be 1/2 with rank 2', 'lambda');
    }
    return read.build((F, into) =>
      ofRank(F, family === 'rank-1' ? 1 : 2, c.map(into), into(lambda)),
    );
  },
  guess(method) {
    if (method.V.length !== method.c.length) return;
    const { A, U, V } = loweredDoubles(method);
    if (A.some((row, i) => row.some((x, j) => x !== (i === j ? A[0][0] : 0)))) return;
    const [c, lambda] = [method.c, method.A[0][0]];
    if (U[1]?.[0]) return { family: 'extra-stage', lambda, c, v: method.V[0].slice(1) };
    if (V.some((row) => Math.abs(row[0] - V[0][0]) > 1e-12)) return { family: 'rank-2', lambda, c };
    return {
      family: 'rank-1',
      lambda: (/\d{12}/.test(lambda) && zeroNear(c.length, A[0][0])) || lambda,
      c,
    };
  },
};

/** The λ that make M(∞) nilpotent with rank 1: the zeros of α_p = Σ C(p, j) (−λ)^j (p + 1)^(p−j)/(p − j + 1)!. */
export function nilpotentLambdas(p: number): string[] {
  const alpha = range(p + 1).map((j) =>
    complex(
      (taylorTerm(doubles, -1, j) * taylorTerm(doubles, p + 1, p - j) * Number(factorial(p))) /
        Number(factorial(p - j + 1)),
    ),
  );
  return polynomialRoots(alpha)
    .map(({ re }) => re)
    .sort((x, y) => x - y)
    .flatMap((guess) => zeroNear(p, guess) ?? [])
    .map(shortened);
}
