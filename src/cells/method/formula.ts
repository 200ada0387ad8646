import { parseExpression } from '../../core/expression/parse.ts';
import { expressionTex } from '../../core/expression/tex.ts';
import { texts } from '../../core/methods/text-arithmetic.ts';
import { attempt, Refusal } from '../../core/refusal.ts';

/** How many decimals of a long number show while it is not being edited. */
export const SHOWN_DIGITS = 4;

export type Term = [coefficient: string, symbol: string];

function termTex([coefficient, symbol]: Term): string {
  const expression = attempt(() => parseExpression(coefficient));
  if (expression instanceof Refusal) return `{?}\\,${symbol}`;
  const tex = expressionTex(expression, SHOWN_DIGITS);
  if (/^-?1$/.test(tex)) return tex.replace('1', symbol);
  const isSum = expression.kind === 'binary' && '+-'.includes(expression.operator);
  return `${isSum ? `\\left(${tex}\\right)` : tex}\\,${symbol}`;
}

export function termsTex(terms: Term[]): string {
  const signed = terms.filter(([coefficient]) => !texts.isZero(coefficient)).map(termTex);
  return signed.map((tex, i) => (i === 0 || tex.startsWith('-') ? tex : `+${tex}`)).join('') || '0';
}

export const newestFirst = (row: string[], symbol: string) =>
  row.map((x, j): Term => [x, `${symbol}_{n${j ? `+${j}` : ''}}`]).reverse();
