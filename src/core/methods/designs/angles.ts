import * as v from 'valibot';
import { closedForm, simpleFraction } from '../../algebra/closed-form.ts';
import { doubles } from '../../algebra/doubles.ts';
import {
  firstConvergent,
  fractionText,
  fromNumber,
  rationals as Q,
} from '../../algebra/rational.ts';
import type { Scope } from '../../expression/exact.ts';
import {
  formulaOf,
  MOST_STEPS,
  stepsOf,
  TYPES,
  type Angle,
  type AngleType,
} from '../../forms/multistep/angles.ts';
import type { Multistep } from '../../forms/multistep/form.ts';
import { anglesOf } from '../../forms/multistep/uneven-grid.ts';
import { at, Refusal } from '../../refusal.ts';
import { fromRationals } from '../families/text.ts';
import { text } from '../schema.ts';
import { constantOf, valuesIn } from '../values.ts';
import type { Designer } from './designer.ts';

/** The tangent of θ = π/2. */
export const INFINITE = 'inf';

const isInfinite = (tangent: string) => /^\s*[-+−]?(inf|infinity|∞)\s*$/i.test(tangent);

/** The index of angle j. Types E and I⁺ have no θ₀: they match value and slope at the end. */
export const angleIndex = (type: AngleType, j: number): number => stepsOf(type, j);

export function angleOf(tangent: string, scope?: Scope) {
  if (isInfinite(tangent)) return { cos: Q.zero, sin: Q.one, exact: true };
  const { value, exact } = constantOf(tangent, scope);
  return { cos: Q.one, sin: value, exact };
}

/** The simplest tangent whose angle is within `tolerance` of θ, both in radians. */
export function tangentNear(theta: number, tolerance: number): string {
  if (Math.abs(Math.cos(theta)) <= tolerance) return INFINITE;
  const tangent = Math.abs(Math.tan(theta));
  const isNear = (x: number) => Math.abs(Math.atan(x) - Math.atan(tangent)) <= tolerance;
  const simple = firstConvergent(fromNumber(tangent), (x) => isNear(Q.toNumber(x)));
  return fractionText(Math.tan(theta) < 0 ? Q.neg(simple) : simple);
}

function tangentText({ cos, sin }: Angle<number>): string {
  if (cos === 0) return INFINITE;
  const tangent = sin / cos;
  const plain = closedForm(fromNumber(tangent), 1e-14 * (1 + Math.abs(tangent)));
  const turn = simpleFraction(fromNumber(Math.atan(tangent) / Math.PI), 1e-13);
  return plain ?? (turn ? `tan(${turn.n}*pi/${turn.d})` : String(tangent));
}

/** Weights this large come from a system that is singular but for the rounding of its angles. */
const HUGE = 1e30;

/**
 * A multistep method by its angles (Arévalo and Söderlind, Grid-independent construction of
 * multistep methods). `ratio` is that of the grid on which the view shows the roots; the
 * coefficients ignore it.
 */
export const angles: Designer<
  { type: AngleType; tanTheta: string[]; ratio?: number },
  'multistep'
> = {
  form: 'multistep',
  by: 'angles, for any grid',
  schema: v.pipe(
    v.object(
      {
        type: v.picklist(TYPES, `must be one of ${TYPES.join(', ')}`),
        tanTheta: v.array(text, 'must be a list'),
        ratio: v.optional(
          v.pipe(
            text,
            v.transform(Number),
            v.check((omega) => omega >= 0.5 && omega <= 3, 'must be from 0.5 to 3'),
          ),
        ),
      },
      'is missing',
    ),
    v.check(({ type, tanTheta }) => {
      const k = stepsOf(type, tanTheta.length);
      return k >= 1 && k <= MOST_STEPS;
    }, `the angles must make from 1 to ${MOST_STEPS} steps`),
  ),
  build({ type, tanTheta }, scope) {
    const all = tanTheta.map((tangent, j) =>
      at(`tan θ ${angleIndex(type, j)}`, () => angleOf(tangent, scope)),
    );
    const method = formulaOf(Q, { type, angles: all });
    if (!method || method.beta.some((x) => Math.abs(Q.toNumber(x)) > HUGE)) {
      throw new Refusal(
        'these angles give a singular system: their conditions do not determine one polynomial',
        'angles',
      );
    }
    return fromRationals(
      method,
      all.every(({ exact }) => exact),
    );
  },
  guess(method) {
    const found = anglesOf(valuesIn(doubles, method) as Multistep<number>);
    return found && { type: found.type, tanTheta: found.angles.map(tangentText) };
  },
};
