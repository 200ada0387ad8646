import * as v from 'valibot';
import { closedForm, simpleFraction } from '../../algebra/closed-form.ts';
import { complex, modulus, sub, type Complex } from '../../algebra/complex.ts';
import { doubles } from '../../algebra/doubles.ts';
import { derivative, divide, polynomials } from '../../algebra/polynomial.ts';
import { fromNumber, rationals as Q, type Rational } from '../../algebra/rational.ts';
import { polynomialRoots } from '../../algebra/roots.ts';
import type { Scope } from '../../expression/exact.ts';
import type { InverseMultistep } from '../../forms/inverse-multistep/form.ts';
import type { Multistep } from '../../forms/multistep/form.ts';
import { at, Refusal } from '../../refusal.ts';
import { bestSigma, inverseWith } from '../families/multistep.ts';
import { fromRationals } from '../families/text.ts';
import { flag, text } from '../schema.ts';
import { constantOf, valuesIn } from '../values.ts';
import type { Designer } from './designer.ts';

/** A real root, or the real and imaginary parts of a conjugate pair. */
export type Root = string | [string, string];

export const MOST_STEPS = 12;
const FARTHEST = 1000;

/** The degree of ρ, which has the root 1 besides these. */
export const stepsOf = (roots: Root[]): number => roots.flat().length + 1;

/** w − r, or w² − 2 Re r·w + |r|². */
function factor(root: Root, scope: Scope): { p: Rational[]; exact: boolean } {
  const parts = [root].flat().map((part) => constantOf(part, scope));
  const [re, im] = parts.map(({ value }) => value);
  if (parts.some(({ value }) => Math.abs(Q.toNumber(value)) > FARTHEST)) {
    throw new Refusal(`must lie within ±${FARTHEST}`);
  }
  const p = im
    ? [Q.add(Q.mul(re, re), Q.mul(im, im)), Q.neg(Q.add(re, re)), Q.one]
    : [Q.neg(re), Q.one];
  if (parts.every(({ exact }) => exact)) return { p, exact: true };
  // A pair on the circle has a surd for its imaginary part, but a rational factor.
  const fractions = p.map((x) => simpleFraction(x, 1e-90));
  return fractions.every((x) => x !== undefined)
    ? { p: fractions, exact: true }
    : { p, exact: false };
}

const rootList = v.array(
  v.union([text, v.strictTuple([text, text])], 'must be a number, or a pair [re, im]'),
  'must be a list',
);

/** The monic polynomial with these roots, which messages number from `first`. */
function product(roots: Root[], scope: Scope, first: number) {
  const factors = roots.map((root, i) => at(`root ${i + first}`, () => factor(root, scope)));
  const p = factors.map(({ p }) => p).reduce(polynomials(Q).mul, [Q.one]);
  return { p, exact: factors.every(({ exact }) => exact) };
}

/** The roots of p. One of multiplicity m is refined as a simple root of derivative m − 1. */
function refinedRoots(p: number[]): Complex[] {
  const solve = (q: number[]) => polynomialRoots(q.map((x) => complex(x)));
  const rough = solve(p);
  return rough.map((w) => {
    const isNear = (other: Complex) => modulus(sub(w, other)) < 1e-3;
    const twins = rough.filter(isNear).slice(1);
    if (twins.length === 0) return w;
    return solve(twins.reduce((q) => derivative(doubles, q), p)).find(isNear) ?? w;
  });
}

function rootsOf(p: number[]): Root[] {
  const exactly = (x: number) => closedForm(fromNumber(x), 1e-13) ?? String(x);
  return refinedRoots(p)
    .filter(({ im }) => im > -1e-9)
    .map(({ re, im }): Root => (im < 1e-9 ? exactly(re) : [exactly(re), exactly(im)]));
}

export const roots: Designer<{ roots: Root[]; explicit: boolean }, 'multistep'> = {
  form: 'multistep',
  by: 'the roots of ρ',
  schema: v.object(
    {
      roots: v.pipe(
        rootList,
        v.check((all) => stepsOf(all) <= MOST_STEPS, `ρ may have at most ${MOST_STEPS} roots`),
      ),
      explicit: v.optional(flag, false),
    },
    'is missing',
  ),
  build({ roots, explicit }, scope) {
    const { p, exact } = product(roots, scope, 2);
    const alpha = polynomials(Q).mul(p, [Q.neg(Q.one), Q.one]);
    return fromRationals({ form: 'multistep', alpha, beta: bestSigma(Q, alpha, explicit) }, exact);
  },
  guess(method) {
    if (method.alpha.length > MOST_STEPS + 1) return;
    const { alpha, beta } = valuesIn(doubles, method) as Multistep<number>;
    return {
      roots: rootsOf(divide(doubles, alpha, [-1, 1]).quotient),
      explicit: beta.at(-1) === 0,
    };
  },
};

/** An inverse method by all the roots of its σ. */
export const inverseRoots: Designer<{ roots: Root[] }, 'inverse-multistep'> = {
  form: 'inverse-multistep',
  by: 'the roots of σ',
  schema: v.object(
    {
      roots: v.pipe(
        rootList,
        v.check(
          (all) => all.flat().length >= 2 && all.flat().length <= MOST_STEPS,
          `σ must have from 2 to ${MOST_STEPS} roots`,
        ),
      ),
    },
    'is missing',
  ),
  build({ roots }, scope) {
    const { p, exact } = product(roots, scope, 1);
    return fromRationals(inverseWith(Q, p), exact);
  },
  guess(method) {
    if (method.beta.length > MOST_STEPS + 1) return;
    return { roots: rootsOf((valuesIn(doubles, method) as InverseMultistep<number>).beta) };
  },
};
