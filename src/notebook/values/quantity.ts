import { fromDecimal, fromNumber, rationals } from '../../core/algebra/rational.ts';
import { evaluateExactly, type Constant } from '../../core/expression/exact.ts';
import { parseExpression } from '../../core/expression/parse.ts';
import { freeNames, parts } from '../../core/expression/tree.ts';
import type { Value } from '../../core/properties/properties.ts';
import { Refusal } from '../../core/refusal.ts';
import type { Report } from '../../core/report/report.ts';
import { isProperty, PROPERTY_NAMES, PROPERTY_TYPES } from './properties.ts';

/** Exact arithmetic takes infinity as 10^1000, which overflows a double as its reciprocal underflows. */
const INFINITY: Constant = { value: fromDecimal('1e1000'), exact: true };

function asConstant(value: Value): Constant {
  if (Number(value) === Infinity) return INFINITY;
  if (typeof value === 'string') return evaluateExactly(parseExpression(value));
  return { value: fromNumber(value), exact: Number.isSafeInteger(value) };
}

function lookUp(name: string, report?: Report): Constant {
  if (/^(inf|infty|infinity|oo)$/i.test(name)) return INFINITY;
  if (!report) throw new Refusal(`"${name}" has no value`);
  if (!isProperty(name) || PROPERTY_TYPES[name] !== 'number') {
    const names = Object.entries(PROPERTY_TYPES).flatMap(([key, type]) =>
      type === 'number' ? key : [],
    );
    throw new Refusal(`"${name}" is not a number in a report; there are ${names.join(', ')}`);
  }
  if (report[name] === undefined) throw new Refusal(`this method has no ${PROPERTY_NAMES[name]}`);
  return asConstant(report[name] as Value);
}

/** Arithmetic as a reader types it, in which infinity and the numbers of a report have names. */
export function evaluateQuantity(text: string, report?: Report): Constant {
  const expression = parseExpression(text.replaceAll('∞', ' infinity '));
  const scope = new Map(freeNames(expression).map((name) => [name, lookUp(name, report)]));
  const infinite = parts(expression).filter(
    (part) => part.kind === 'name' && scope.get(part.name) === INFINITY,
  );
  if (infinite.length > 1) throw new Refusal('infinity may stand only once in an expression');
  return evaluateExactly(expression, scope);
}

export const quantityNumber = (text: string, report?: Report): number =>
  rationals.toNumber(evaluateQuantity(text, report).value);

/** Whether x lies within `tolerance` of the target: `0.01`, or relative as in `1%`. */
export function isWithin(x: number, target: number, tolerance: string): boolean {
  if (!Number.isFinite(target)) return x === target;
  const allowed = parseFloat(tolerance) * (tolerance.endsWith('%') ? Math.abs(target) / 100 : 1);
  // The second term is for rounding alone: 1.01 is within 0.01 of 1.
  return Math.abs(x - target) <= allowed + 1e-12 * Math.abs(target);
}
