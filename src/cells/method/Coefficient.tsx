import { memo, type ReactNode } from 'react';
import { parseExpression } from '../../core/expression/parse.ts';
import { expressionTex } from '../../core/expression/tex.ts';
import { attempt, Refusal } from '../../core/refusal.ts';
import { withMinus } from '../../core/wording.ts';
import { Tex } from '../../figure/Tex.tsx';
import { SHOWN_DIGITS } from './formula.ts';

const NUMBER = /^(-?)(\d+(?:\.\d+)?)(?:\/(\d+))?$/;
const NUDGED = /^(.*[\p{L}\d)]) ([+-]) (\d+(?:\.\d+)?)$/u;
const LONGEST_FRACTION = 12;
const LONGEST_TYPESET = 120;

function shorten(digits: string): string {
  const significant = digits.replace(/^[0.]*/, '').length;
  if (significant <= SHOWN_DIGITS + 2) return digits;
  const point = digits.includes('.') ? digits.indexOf('.') : digits.length;
  const cut = Math.max(digits.length - significant, point + 1) + SHOWN_DIGITS;
  const head = digits.slice(0, cut);
  if (/[1-9]/.test(digits.slice(cut))) return `${head}…`;
  // Only zeros follow, as in a row that sums to 1.000000.
  return digits.includes('.') ? head.replace(/\.?0*$/, '') : digits;
}

/** A typeset coefficient. Plain numbers skip KaTeX, since a large tableau has thousands. */
export const Coefficient = memo(function Typeset({ text }: { text: string }): ReactNode {
  const [, minus, digits, denominator] = NUMBER.exec(text) ?? [];
  if (digits) {
    const sign = withMinus(minus);
    if (!denominator) return sign + shorten(digits);
    const value = Number(digits) / Number(denominator);
    if (text.length > LONGEST_FRACTION + 2 && value < 1e15)
      return sign + shorten(value.toFixed(20));
    return (
      <>
        {sign}
        <span className="fraction">
          <span>{digits}</span>
          <span>/</span>
          <span>{denominator}</span>
        </span>
      </>
    );
  }
  // A drag changes only the last term of 1/6 + 0.01, and must not wait for KaTeX.
  const [, head, operator, tail] = NUDGED.exec(text) ?? [];
  if (head) {
    return (
      <>
        <Coefficient text={head} />
        {`\u205f${withMinus(operator)}\u205f${shorten(tail)}`}
      </>
    );
  }
  const expression = attempt(() => parseExpression(text));
  if (expression instanceof Refusal || text.length > LONGEST_TYPESET) {
    return <span className="as-typed">{text}</span>;
  }
  const tex = expressionTex(expression, SHOWN_DIGITS);
  // Fractions of surds come out as large as the plain ones beside them.
  return <Tex>{tex.includes('\\frac') ? `\\footnotesize\\displaystyle ${tex}` : tex}</Tex>;
});
