import type { Nodes } from 'mdast';
import * as v from 'valibot';
import { rationals } from '../../core/algebra/rational.ts';
import { Refusal } from '../../core/refusal.ts';
import type { Report } from '../../core/report/report.ts';
import { decimalTex } from '../../core/wording.ts';
import { readBy } from '../cell.ts';
import { group, integer } from '../options.ts';
import { isProperty, PROPERTY_NAMES, PROPERTY_TYPES } from './properties.ts';
import { evaluateQuantity } from './quantity.ts';

export type ValueNode = Extract<Nodes, { type: 'textDirective' }>;

const ATTRIBUTES = group({ digits: v.optional(integer(1, 15)) });
const DIGITS = 4;
const LARGEST_SHOWN = 10n ** 7n;

/** `:value[rk4 realStabilityInterval / 100]{digits=3}` */
export function readLiveValue({ children: [label], attributes }: ValueNode) {
  const [, method, expression] =
    /^\s*(\S+)\s+(\S[^]*?)\s*$/.exec(label?.type === 'text' ? label.value : '') ?? [];
  if (!method) throw new Refusal('needs a method and a property, as in :value[rk4 order]');
  return { method, expression, ...readBy(ATTRIBUTES, { ...attributes }) };
}

/** A live value in TeX. A short exact fraction stays one, unless `digits` asks for a decimal. */
export function liveValueTex(
  { expression, digits }: ReturnType<typeof readLiveValue>,
  report: Report,
): string {
  if (isProperty(expression) && PROPERTY_TYPES[expression] === 'flag') {
    return `\\text{${report[expression] ? '' : 'not '}${PROPERTY_NAMES[expression]}}`;
  }
  const { value, exact } = evaluateQuantity(expression, report);
  const x = rationals.toNumber(value);
  if (!Number.isFinite(x)) return x > 0 ? '\\infty' : '-\\infty';
  if (x === 0) return '0';
  const { n, d } = value;
  if (!digits && exact && [n, -n, d].every((k) => k < LARGEST_SHOWN))
    return d === 1n ? `${n}` : `${n}/${d}`;
  const decimal =
    Math.abs(x) < 1e-4 ? x.toExponential((digits ?? DIGITS) - 1) : x.toPrecision(digits ?? DIGITS);
  return decimalTex(decimal);
}
