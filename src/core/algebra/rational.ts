import type { Field, Rational } from './field.ts';
import { abs, bitLength, gcd, lcm, quotientToNumber, sign } from './integer.ts';

export type { Rational };

export function rational(numerator: bigint | number, denominator: bigint | number = 1n): Rational {
  const n = BigInt(numerator);
  const d = BigInt(denominator);
  if (d === 1n) return { n, d };
  if (d === 0n) throw new RangeError('division by zero');
  const common = d < 0n ? -gcd(n, d) : gcd(n, d);
  return { n: n / common, d: d / common };
}

// Sum and product cancel before they multiply (Henrici), which keeps the gcds small.
function add(x: Rational, y: Rational): Rational {
  if (x.n === 0n) return y;
  if (y.n === 0n) return x;
  const g = gcd(x.d, y.d);
  const n = x.n * (y.d / g) + y.n * (x.d / g);
  const h = g === 1n ? g : gcd(n, g);
  return { n: n / h, d: (x.d / g) * (y.d / h) };
}

function mul(x: Rational, y: Rational): Rational {
  if (x.n === 0n) return x;
  if (y.n === 0n) return y;
  const g = gcd(x.n, y.d);
  const h = gcd(y.n, x.d);
  return { n: (x.n / g) * (y.n / h), d: (x.d / h) * (y.d / g) };
}

const neg = (x: Rational): Rational => ({ n: -x.n, d: x.d });

function reciprocal(x: Rational): Rational {
  if (x.n === 0n) throw new RangeError('division by zero');
  return { n: x.n < 0n ? -x.d : x.d, d: abs(x.n) };
}

export const rationals: Field<Rational> = {
  zero: { n: 0n, d: 1n },
  one: { n: 1n, d: 1n },
  add,
  sub: (x, y) => add(x, neg(y)),
  mul,
  div: (x, y) => mul(x, reciprocal(y)),
  neg,
  isZero: (x) => x.n === 0n,
  sign: (x) => sign(x.n),
  fromInteger: (n) => rational(n),
  fromRational: (x) => x,
  toNumber: (x) => quotientToNumber(x.n, x.d),
};

/** Reads `-12.5e-3` without losing a digit. */
export function fromDecimal(text: string): Rational {
  const [mantissa, exponent = '0'] = text.toLowerCase().split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  const n = BigInt(whole + fraction);
  const shift = Number(exponent) - fraction.length;
  return shift >= 0 ? rational(n * 10n ** BigInt(shift)) : rational(n, 10n ** BigInt(-shift));
}

/** The shortest decimal that reads back as the finite double x. */
export const fromNumber = (x: number): Rational => fromDecimal(String(x));

export const fractionText = (x: Rational): string => (x.d === 1n ? `${x.n}` : `${x.n}/${x.d}`);

/** x rounded to so many decimals, trailing zeros kept. */
export function decimalText(x: Rational, decimals: number): string {
  const scaled = (2n * abs(x.n) * 10n ** BigInt(decimals) + x.d) / (2n * x.d);
  const digits = scaled.toString().padStart(decimals + 1, '0');
  const point = digits.length - decimals;
  const minus = x.n < 0n && scaled > 0n ? '-' : '';
  return minus + digits.slice(0, point) + (decimals > 0 ? `.${digits.slice(point)}` : '');
}

export const size = (x: Rational): number => bitLength(x.n) + bitLength(x.d);

export const commonDenominator = (xs: readonly Rational[]): bigint =>
  xs.reduce((common, x) => lcm(common, x.d), 1n);

/** The first convergent of the continued fraction of x that `accept` takes; at last x itself. */
export function firstConvergent(x: Rational, accept: (convergent: Rational) => boolean): Rational {
  let [n, d] = [abs(x.n), x.d];
  let [previous, current] = [
    { n: 0n, d: 1n },
    { n: 1n, d: 0n },
  ];
  while (d !== 0n) {
    const a = n / d;
    [n, d] = [d, n - a * d];
    [previous, current] = [
      current,
      { n: a * current.n + previous.n, d: a * current.d + previous.d },
    ];
    const convergent = x.n < 0n ? neg(current) : current;
    if (accept(convergent)) return convergent;
  }
  return x;
}
