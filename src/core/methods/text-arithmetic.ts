import type { Arithmetic } from '../algebra/field.ts';
import { decimalText, fractionText, fromDecimal, rational } from '../algebra/rational.ts';
import { rationals as Q, type Rational } from '../algebra/rational.ts';

const DECIMAL = /^-?\d+(\.\d+)?$/;
/** A longer fraction may be a rounded one, which the analysis tells from its digits. */
const SHORT_FRACTION = /^(-?\d{1,6})(?:\/([1-9]\d{0,5}))?$/;
const UNSIGNED_TERM = /^[\p{L}\d_./*]+$/u;

const decimals = (text: string) => text.split('.')[1]?.length ?? 0;

function shortFraction(text: string): Rational | undefined {
  const [, n, d = '1'] = SHORT_FRACTION.exec(text) ?? [];
  return n ? rational(BigInt(n), BigInt(d)) : undefined;
}

function folded(operation: 'add' | 'mul' | 'div', x: string, y: string): string | undefined {
  const [a, b] = [shortFraction(x), shortFraction(y)];
  if (!a || !b || (operation === 'div' && Q.isZero(b))) return undefined;
  return fractionText(Q[operation](a, b));
}

const isZero = (x: string) => /^\s*-?0+(\.0*)?\s*$/.test(x);
const factor = (x: string) => (/^-?[\p{L}\d_.]+$/u.test(x) ? x : `(${x})`);

function add(x: string, y: string): string {
  if (isZero(x) || isZero(y)) return isZero(x) ? y : x;
  if (DECIMAL.test(x) && DECIMAL.test(y)) {
    return decimalText(Q.add(fromDecimal(x), fromDecimal(y)), Math.max(decimals(x), decimals(y)));
  }
  return folded('add', x, y) ?? (y.startsWith('-') ? `${x} - ${y.slice(1)}` : `${x} + ${y}`);
}

function neg(x: string): string {
  if (isZero(x)) return '0';
  if (x.startsWith('-') && UNSIGNED_TERM.test(x.slice(1))) return x.slice(1);
  return UNSIGNED_TERM.test(x) ? `-${x}` : `-(${x})`;
}

/** Arithmetic on source text, so that surds, parameters and typed digits survive a lowering. */
export const texts: Arithmetic<string> = {
  zero: '0',
  one: '1',
  add,
  sub: (x, y) => add(x, neg(y)),
  mul: (x, y) => folded('mul', x, y) ?? `${factor(x)}*${factor(y)}`,
  div: (x, y) =>
    y === '1' || isZero(x) ? x : (folded('div', x, y) ?? `${factor(x)}/${factor(y)}`),
  neg,
  isZero,
  fromInteger: String,
};

const OFFSET = /^(.*[\p{L}\d.)]) ([+-]) (\d+(?:\.\d{1,2})?)$/u;

/**
 * The text with so many hundredths added, exactly: 1/2 becomes 0.51, and 1/6 becomes 1/6 + 0.01,
 * from where the opposite nudge leads back to 1/6.
 */
export function nudge(text: string, hundredths: number): string {
  if (hundredths === 0) return text;
  const step = rational(hundredths, 100);
  const short = (x: Rational) => decimalText(x, 2).replace(/\.?0+$/, '');
  const typed = text.trim() || '0';
  const value = DECIMAL.test(typed) ? fromDecimal(typed) : shortFraction(typed);
  if (value && 100n % value.d === 0n) return short(Q.add(value, step));
  if (value && DECIMAL.test(typed)) return decimalText(Q.add(value, step), decimals(typed));
  const [, base = typed, sign = '+', offset = '0'] = OFFSET.exec(typed) ?? [];
  return add(base, short(Q.add(fromDecimal(sign + offset), step)));
}
