import { sum } from '../../core/algebra/field.ts';
import { decimalText, fractionText, rationals as Q } from '../../core/algebra/rational.ts';
import { evaluateExactly } from '../../core/expression/exact.ts';
import { rowSums } from '../../core/methods/general-linear-form.ts';
import type { Method } from '../../core/methods/method.ts';
import { parameterScope, parseCoefficient } from '../../core/methods/values.ts';
import { attempt, Refusal } from '../../core/refusal.ts';

const SHORT = 12;

/** A Runge–Kutta method without c shows its row sums there: as text if short, else as values. */
export function withNodes(method: Method): Method {
  if (method.form !== 'runge-kutta' || method.c) return method;
  function rowValue(row: string[]): string {
    const scope = parameterScope(method);
    const terms = row.map((text) => evaluateExactly(parseCoefficient(method, text), scope).value);
    const value = sum(Q, terms);
    return value.d < 1e6 ? fractionText(value) : decimalText(value, 16).replace(/\.?0+$/, '');
  }
  const c = rowSums(method).map((text, i) => {
    if (/^-?\d+(\.\d+)?$/.test(text)) return text;
    const value = attempt(() => rowValue(method.A[i]));
    if (value instanceof Refusal) return '?';
    return text.length <= SHORT ? text : value;
  });
  return { ...method, c };
}
