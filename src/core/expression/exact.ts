import * as real from '../algebra/elementary.ts';
import { abs, bitLength, integerRoot } from '../algebra/integer.ts';
import { fromDecimal, rational, rationals as Q, size, type Rational } from '../algebra/rational.ts';
import { LIMITS } from '../limits.ts';
import { Refusal } from '../refusal.ts';
import type { Expression, FunctionName, Operator } from './tree.ts';

/** The value of a constant expression: exact where it is rational, else to about 100 digits. */
export interface Constant {
  value: Rational;
  exact: boolean;
}

export type Scope = ReadonlyMap<string, Constant>;

const { precise } = real;
const { one, mul, div } = precise;

/** An inexact number below this is the rounding error of a zero, as in sqrt(2)^2 − 2. */
const NEGLIGIBLE = 1n << 64n;
const LARGEST_ROOT = 64n;

const tooLarge = () =>
  new Refusal(`the number is too large: exact numbers are limited to ${LIMITS.exactBits} bits`);

const inexact = (x: bigint): Constant => ({
  value: abs(x) < NEGLIGIBLE ? Q.zero : precise.toRational(x),
  exact: false,
});

function quotient(x: bigint, y: bigint): bigint {
  if (abs(y) < NEGLIGIBLE) throw new Refusal('division by zero');
  return div(x, y);
}

function exp(x: bigint): bigint {
  if (precise.toNumber(x) > LIMITS.exactBits / 2) throw tooLarge();
  return precise.toNumber(x) < -real.PRECISION ? 0n : real.exp(x);
}

function log(x: bigint): bigint {
  if (x <= 0n) throw new Refusal('log needs a positive number');
  return real.log(x);
}

function asin(x: bigint): bigint {
  if (abs(x) > one) throw new Refusal('asin and acos need a number between -1 and 1');
  return 2n * real.atan(div(x, one + real.sqrt(one - mul(x, x))));
}

const transcendental =
  (f: (x: bigint) => bigint) =>
  (x: Constant): Constant =>
    inexact(f(precise.fromRational(x.value)));

const FUNCTION: Record<FunctionName, (x: Constant) => Constant> = {
  sqrt: (x) => root(x, 2),
  cbrt: (x) => root(x, 3),
  exp: transcendental(exp),
  log: transcendental(log),
  sin: transcendental(real.sin),
  cos: transcendental(real.cos),
  tan: transcendental((x) => quotient(real.sin(x), real.cos(x))),
  asin: transcendental(asin),
  acos: transcendental((x) => real.PI / 2n - asin(x)),
  atan: transcendental(real.atan),
  sinh: transcendental((x) => (exp(x) - exp(-x)) / 2n),
  cosh: transcendental((x) => (exp(x) + exp(-x)) / 2n),
  tanh: transcendental((x) => div(exp(x) - exp(-x), exp(x) + exp(-x))),
  abs: ({ value, exact }) => ({ value: { n: abs(value.n), d: value.d }, exact }),
  sign: ({ value, exact }) => ({ value: rational(Q.sign(value)), exact }),
  floor: ({ value: { n, d }, exact }) => ({
    value: rational((n - (((n % d) + d) % d)) / d),
    exact,
  }),
};

const negate = (x: Constant): Constant => ({ value: Q.neg(x.value), exact: x.exact });

function root(x: Constant, k: number): Constant {
  if (x.value.n < 0n) {
    if (k % 2 === 0) throw new Refusal('the root of a negative number is not real');
    return negate(root(negate(x), k));
  }
  if (x.exact) {
    const [n, d] = [integerRoot(x.value.n, k), integerRoot(x.value.d, k)];
    const isPerfect = n ** BigInt(k) === x.value.n && d ** BigInt(k) === x.value.d;
    if (isPerfect) return { value: { n, d }, exact: true };
  }
  return inexact(integerRoot((x.value.n * one ** BigInt(k)) / x.value.d, k));
}

function raise(base: Constant, exponent: Constant): Constant {
  const { n, d } = exponent.value;
  if (n < 0n) return combine('/', { value: Q.one, exact: true }, raise(base, negate(exponent)));
  if (d > LARGEST_ROOT) {
    if (base.value.n < 0n) throw new Refusal('this power of a negative number is not real');
    if (base.value.n === 0n) return base;
    return inexact(
      exp(mul(precise.fromRational(exponent.value), log(precise.fromRational(base.value)))),
    );
  }
  const { value, exact } = d === 1n ? base : root(base, Number(d));
  const bits = Math.max(bitLength(value.n), bitLength(value.d)) - 1;
  if (bits * Number(n) > LIMITS.exactBits * (exact ? 1 : 10)) throw tooLarge();
  return result({ n: value.n ** n, d: value.d ** n }, exact && exponent.exact);
}

function result(value: Rational, exact: boolean): Constant {
  const constant = exact ? { value, exact } : inexact(precise.fromRational(value));
  if (size(constant.value) > LIMITS.exactBits) throw tooLarge();
  return constant;
}

const OPERATION = { '+': 'add', '-': 'sub', '*': 'mul', '/': 'div' } as const;

function combine(operator: Operator, x: Constant, y: Constant): Constant {
  if (operator === '^') return raise(x, y);
  if (operator === '/' && y.value.n === 0n) throw new Refusal('division by zero');
  const operation = OPERATION[operator];
  if (x.exact && y.exact) return result(Q[operation](x.value, y.value), true);
  const [a, b] = [x, y].map(({ value }) => precise.fromRational(value));
  return result(inexact(operator === '/' ? quotient(a, b) : precise[operation](a, b)).value, false);
}

function literal(text: string): Constant {
  const exponent = Number(text.split(/e/i)[1] ?? 0);
  if (Math.abs(exponent) * Math.log2(10) > LIMITS.exactBits) throw tooLarge();
  return { value: fromDecimal(text), exact: true };
}

function lookUp(name: string, scope: Scope): Constant {
  const given = scope.get(name);
  if (given) return given;
  if (name === 'pi') return inexact(real.PI);
  if (name === 'e') return inexact(real.exp(one));
  throw new Refusal(`"${name}" has no value`);
}

/** `adjust` may replace the value of any part; the analysis uses it to perturb rounded numbers. */
export function evaluateExactly(
  expression: Expression,
  scope: Scope = new Map(),
  adjust: (part: Expression, value: Constant) => Constant = (_, value) => value,
): Constant {
  const visit = (part: Expression): Constant => adjust(part, compute(part));
  function compute(part: Expression): Constant {
    switch (part.kind) {
      case 'number':
        return literal(part.text);
      case 'name':
        return lookUp(part.name, scope);
      case 'negate':
        return negate(visit(part.operand));
      case 'call':
        return FUNCTION[part.name](visit(part.operand));
      case 'binary':
        return combine(part.operator, visit(part.left), visit(part.right));
    }
  }
  return visit(expression);
}
