import { parseExpression } from '../../core/expression/parse.ts';
import { expressionTex } from '../../core/expression/tex.ts';
import type { InverseMultistep, Multiderivative, Multistep } from '../../core/methods/method.ts';
import { texts } from '../../core/methods/text-arithmetic.ts';
import { attempt, Refusal } from '../../core/refusal.ts';

/** How many decimals of a long number show while it is not being edited. */
export const SHOWN_DIGITS = 4;

type Term = [coefficient: string, symbol: string];

function termTex([coefficient, symbol]: Term): string {
  const expression = attempt(() => parseExpression(coefficient));
  if (expression instanceof Refusal) return `{?}\\,${symbol}`;
  const tex = expressionTex(expression, SHOWN_DIGITS);
  if (/^-?1$/.test(tex)) return tex.replace('1', symbol);
  const isSum = expression.kind === 'binary' && '+-'.includes(expression.operator);
  return `${isSum ? `\\left(${tex}\\right)` : tex}\\,${symbol}`;
}

function sumTex(terms: Term[]): string {
  const signed = terms.filter(([coefficient]) => !texts.isZero(coefficient)).map(termTex);
  return signed.map((tex, i) => (i === 0 || tex.startsWith('-') ? tex : `+${tex}`)).join('') || '0';
}

const newestFirst = (row: string[], symbol: string) =>
  row.map((x, j): Term => [x, `${symbol}_{n${j ? `+${j}` : ''}}`]).reverse();

export const inverseFormula = ({ alpha, beta }: InverseMultistep<string>): string =>
  `${sumTex(newestFirst(beta, 'hf'))} = ${sumTex(newestFirst(alpha, 'y'))}`;

export function multistepFormula({ alpha, beta, gamma = [] }: Multistep<string>): string {
  const right = [...newestFirst(beta, 'hf'), ...newestFirst(gamma, "h^2y''")];
  return `${sumTex(newestFirst(alpha, 'y'))} = ${sumTex(right)}`;
}

export function multiderivativeFormula({ p, q }: Multiderivative<string>): string {
  const derivative = (j: number) => ['y', "hy'", "h^2y''"][j] ?? `h^{${j}}y^{(${j})}`;
  const side = (row: string[], n: string) =>
    sumTex(row.map((x, j) => [x, `${derivative(j)}_{${n}}`]));
  return `${side(q, 'n+1')} = ${side(p, 'n')}`;
}
