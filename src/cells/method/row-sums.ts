import { sum } from '../../core/algebra/field.ts';
import { decimalText, fractionText, rationals as Q } from '../../core/algebra/rational.ts';
import { evaluateExactly, type Scope } from '../../core/expression/exact.ts';
import type { Method } from '../../core/methods/method.ts';
import { texts } from '../../core/methods/text-arithmetic.ts';
import { constantOf, parameterScope, parseCoefficient } from '../../core/methods/values.ts';
import { attempt, Refusal } from '../../core/refusal.ts';

const SHORT = 12;

/** Generic values of the parameters, at which only an identity makes terms cancel. */
const genericScope = ({ parameters = {} }: Method): Scope =>
  new Map(Object.keys(parameters).map((name, k) => [name, constantOf(`379/${1009 + 94 * k}`)]));

/** The sum of a row: as text if short, else as a value. */
function nodeOf(method: Method, row: string[]): string {
  const text = sum(texts, row);
  if (/^-?\d+(\.\d+)?$/.test(text)) return text;
  const sumIn = (scope: Scope) =>
    sum(
      Q,
      row.map((term) => evaluateExactly(parseCoefficient(method, term), scope).value),
    );
  const value = attempt(() => sumIn(parameterScope(method)));
  if (value instanceof Refusal) return '?';
  // The parameters may cancel, as in 1/2 − a + a.
  const other =
    /\p{L}/u.test(text) && method.parameters && attempt(() => sumIn(genericScope(method)));
  const cancels = other && !(other instanceof Refusal) && Q.isZero(Q.sub(other, value));
  if (text.length <= SHORT && !cancels) return text;
  return value.d < 1e6 ? fractionText(value) : decimalText(value, 16).replace(/\.?0+$/, '');
}

/** Row sums are cached: they are slow in long decimals, and an edit changes only one row. */
const known = new WeakMap<string[], string>();

/** The nodes to show for a tableau without c. */
export function shownRowSums(method: Method<'runge-kutta'>): string[] {
  return method.A.map((row) => {
    if (row.some((text) => method.parameters && /\p{L}|_/u.test(text))) return nodeOf(method, row);
    const node = known.get(row) ?? nodeOf(method, row);
    known.set(row, node);
    return node;
  });
}
