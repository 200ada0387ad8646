import { closedForm } from '../../algebra/closed-form.ts';
import {
  decimalText,
  fromNumber,
  rational,
  rationals as Q,
  type Rational,
} from '../../algebra/rational.ts';
import { FORMS, type FormName } from '../../forms/registry.ts';
import type { Verdicts } from './verdicts.ts';
import type { MapProperty } from './properties.ts';

export interface Sample {
  text: string;
  value: Rational;
  x: number;
  verdicts?: Verdicts;
}

export interface End {
  x: number;
  /** A closed form where there is one; otherwise decimals, on the side where the property holds. */
  text: string;
  /** Whether the end has the property. Absent if that cannot be told. */
  belongs?: boolean;
  /** Whether this end is the edge of the searched range, beyond which the property may go on. */
  isEdge?: true;
}

/** An isolated point has equal ends. */
export interface Interval {
  from: End;
  to: End;
}

/** Ends are found to this many digits of the range, so that closed forms can be recognised. */
const DIGITS = 16;
/** Beyond this size a coefficient may be at a pole. */
const MODERATE = 1e6;

/** The runs of ascending samples that have the property, with their ends found by bisection. */
export function intervalsOf(
  samples: Sample[],
  property: MapProperty,
  sample: (text: string) => Sample,
  form: FormName,
): Interval[] {
  const holds = (at?: Sample) => at?.verdicts?.has(property) ?? false;
  const width = samples[samples.length - 1].x - samples[0].x;
  const decimals = Math.max(DIGITS - Math.floor(Math.log10(width)), 0);
  const error = 10 ** -decimals;
  const near = (x: Rational) => sample(decimalText(x, decimals + 1));
  // A limit of A-stable or algebraically stable one-step methods is so too.
  const isClosed = FORMS[form].carries === 'solution' && property !== 'lStable';

  function end(inside: Sample, outside?: Sample): End {
    if (!outside) return { x: inside.x, text: inside.text, belongs: true, isEdge: true };
    const nudge = fromNumber(Math.sign(outside.x - inside.x) * error);
    if (!holds(near(Q.add(inside.value, nudge))))
      return { x: inside.x, text: inside.text, belongs: true };
    // Nodes that nearly meet are refused too, so a gap is approached less closely.
    const margin = Q.mul(nudge, rational(outside.verdicts ? 1 : 1e7));
    if (holds(near(Q.sub(outside.value, margin))))
      return { x: outside.x, text: outside.text, belongs: false };
    while (Math.abs(Q.toNumber(Q.sub(inside.value, outside.value))) > error) {
      const middle = near(Q.mul(Q.add(inside.value, outside.value), rational(1, 2)));
      if (holds(middle)) inside = middle;
      else outside = middle;
    }
    const text = closedForm(inside.value, error);
    const exact = text === undefined ? undefined : sample(text);
    if (exact) return { x: exact.x, text: exact.text, belongs: holds(exact) };
    const isContinuous = (outside.verdicts?.size ?? Infinity) < MODERATE;
    return { x: inside.x, text: inside.text, belongs: (isClosed && isContinuous) || undefined };
  }

  const intervals: Interval[] = [];
  let first = 0;
  samples.forEach((here, i) => {
    if (!holds(here)) first = i + 1;
    else if (!holds(samples[i + 1])) {
      intervals.push({
        from: end(samples[first], samples[first - 1]),
        to: end(here, samples[i + 1]),
      });
    }
  });
  return intervals;
}
