import * as v from 'valibot';
import { range, sum, taylorTerm } from '../../algebra/field.ts';
import { apply, identity, isLowerTriangular, multiply, solve } from '../../algebra/matrix.ts';
import {
  firstConvergent,
  fractionText,
  rationals as Q,
  type Rational,
} from '../../algebra/rational.ts';
import { Refusal } from '../../refusal.ts';
import { lower } from '../lower.ts';
import { text } from '../schema.ts';
import { valuesIn } from '../values.ts';
import { choices, listOf } from './choices.ts';
import type { Designer } from './designer.ts';
import { MOST_STAGES } from './dimsim.ts';
import { irksOf } from './irks-construction.ts';

/** 3, …, s, 2: with c_s = 1 and β_p = 0, the last stage is then the new solution. */
export const usualOrdering = (s: number): string[] => [...range(s - 2).map((i) => `${i + 3}`), '2'];

/** The simplest fraction that fits x, since the coefficients may be rounded. */
const simplest = (x: Rational) =>
  fractionText(firstConvergent(x, (y) => Math.abs(Q.toNumber(Q.sub(x, y))) < 1e-15));

const list = listOf(MOST_STAGES);

export const irks: Designer<
  {
    lambda: string;
    c: string[];
    beta?: string[];
    ordering?: string[];
    errorConstant?: string;
  },
  'general-linear'
> = {
  form: 'general-linear',
  by: 'c, λ and β, as an IRKS method',
  schema: v.object(
    {
      lambda: text,
      c: list,
      beta: v.optional(list),
      ordering: v.optional(list),
      errorConstant: v.optional(text),
    },
    'is missing',
  ),
  build(settings, scope) {
    const read = choices(scope);
    const c = read.nodes(settings.c, 2);
    const p = c.length - 1;
    const lambda = read.number('lambda', settings.lambda);
    const beta = read.list('beta ', settings.beta ?? range(p).map(() => '0'));
    if (beta.length !== p) throw new Refusal('needs one entry fewer than c', 'beta');
    const ordering = (settings.ordering ?? usualOrdering(p + 1)).map((entry) => Number(entry) - 1);
    if (ordering.length !== p || range(p).some((i) => !ordering.includes(i + 1))) {
      throw new Refusal(`must hold each number from 2 to ${p + 1} once`, 'ordering');
    }
    const constant = Q.isZero(lambda)
      ? read.number('errorConstant', settings.errorConstant ?? '0')
      : Q.zero;
    return read.build((F, into) =>
      irksOf(F, {
        c: c.map(into),
        lambda: into(lambda),
        beta: beta.map(into),
        ordering,
        errorConstant: into(constant),
      }),
    );
  },
  guess(method) {
    if (method.V.length !== method.c.length) return;
    const { A, U, B, V } = lower(Q, valuesIn(Q, method));
    const s = A.length;
    if (s < 2 || s > MOST_STAGES || !isLowerTriangular(Q, A)) return;
    const ordering: string[] = [];
    for (let open = usualOrdering(s); open.length > 0;) {
      const among = open;
      const next = open.find((j) => among.every((i) => Q.isZero(V[Number(i) - 1][Number(j) - 1])));
      if (!next) return;
      ordering.push(next);
      open = open.filter((j) => j !== next);
    }
    // The last column of X = BAB⁻¹ ends in −β_p, …, −β₁.
    const column = apply(Q, B, apply(Q, A, solve(Q, B, identity(Q, s)[s - 1]).x));
    const beta = column
      .slice(1)
      .map((x) => simplest(Q.neg(x)))
      .reverse();
    const settings = { lambda: method.A[0][0], c: method.c, beta, ordering };
    if (!Q.isZero(A[0][0])) return settings;
    // The term in z^s of R(z) = trace M(z).
    const stages = range(s - 1).reduce((X) => multiply(Q, A, X), U);
    const diagonal = multiply(Q, B, stages).map((row, i) => row[i]);
    const constant = Q.sub(taylorTerm(Q, Q.one, s), sum(Q, diagonal));
    return { ...settings, errorConstant: simplest(constant) };
  },
};
