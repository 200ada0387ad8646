import { sum } from '../../core/algebra/field.ts';
import { decimalText, fractionText, rationals as Q } from '../../core/algebra/rational.ts';
import { evaluateExactly } from '../../core/expression/exact.ts';
import type { Method } from '../../core/methods/method.ts';
import { texts } from '../../core/methods/text-arithmetic.ts';
import { parameterScope, parseCoefficient } from '../../core/methods/values.ts';
import { attempt, Refusal } from '../../core/refusal.ts';

const SHORT = 12;

/** The sum of a row: as text if short, else as a value. */
function nodeOf(method: Method, row: string[]): string {
  const text = sum(texts, row);
  if (/^-?\d+(\.\d+)?$/.test(text)) return text;
  const value = attempt(() => {
    const scope = parameterScope(method);
    return sum(
      Q,
      row.map((term) => evaluateExactly(parseCoefficient(method, term), scope).value),
    );
  });
  if (value instanceof Refusal) return '?';
  if (text.length <= SHORT) return text;
  return value.d < 1e6 ? fractionText(value) : decimalText(value, 16).replace(/\.?0+$/, '');
}

/** An edit changes one row of up to 64, whose sums are slow in long decimals. */
const known = new WeakMap<string[], string>();

/** A Runge–Kutta method without c shows its row sums there. */
export function withNodes(method: Method): Method {
  if (method.form !== 'runge-kutta' || method.c) return method;
  const c = method.A.map((row) => {
    if (row.some((text) => method.parameters && /\p{L}|_/u.test(text))) return nodeOf(method, row);
    const node = known.get(row) ?? nodeOf(method, row);
    known.set(row, node);
    return node;
  });
  return { ...method, c };
}
