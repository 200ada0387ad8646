import { doubles } from '../../../algebra/doubles.ts';
import { factorial, range } from '../../../algebra/field.ts';
import { evaluate, integral, polynomials } from '../../../algebra/polynomial.ts';

/** A formula of order q for the Nordsieck vector z_j = h^j y^(j)/j!. */
export interface Formula {
  /** A step is z ← Pascal·z + l·e, with e such that z_1 = h f(z_0). Hence l_1 = 1. */
  l: number[];
  /** The local error is this times z_(q+1). */
  errorConstant: number;
  /** The monic polynomial of degree q + 1 that can be added to z and leave what it knows of the past. */
  nullPolynomial: number[];
}

const P = polynomials(doubles);

/** (x + from)(x + from + 1)…, with `count` factors. */
const rising = (from: number, count: number) =>
  range(count).reduce((p, i) => P.mul(p, [from + i, 1]), [1]);

const atMinusOne = (p: number[]) => evaluate(doubles, p, -1);
const normalised = (l: number[]) => l.map((x) => x / l[1]);

/** The Adams–Moulton formula, whose z keeps y_n and the slopes at the last q points. */
function adams(q: number): Formula {
  const l = integral(doubles, rising(1, q - 1));
  const nullPolynomial = integral(doubles, rising(0, q)).map((x) => (q + 1) * x);
  return {
    l: normalised(l.with(0, -atMinusOne(l))),
    errorConstant: Math.abs(atMinusOne(nullPolynomial)),
    nullPolynomial,
  };
}

/** The BDF, whose z keeps the last q + 1 solutions. Its error constant is scaled by σ(1). */
const bdf = (q: number): Formula => ({
  l: normalised(rising(1, q)),
  errorConstant: Number(factorial(q)),
  nullPolynomial: rising(0, q + 1),
});

export const ADAMS = range(12).map((i) => adams(i + 1));
/** BDF 6 is zero-stable, but its wedge of 18° is too narrow to use. */
export const BDF = range(5).map((i) => bdf(i + 1));
