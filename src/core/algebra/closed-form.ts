import { integers } from './field.ts';
import { abs, integerRoot } from './integer.ts';
import { addMultiple, dot } from './matrix.ts';
import {
  firstConvergent,
  fractionText,
  rational,
  rationals as Q,
  type Rational,
} from './rational.ts';

/** How often a number with no closed form may be given one by chance. */
const CHANCE = 1e-6;
const LARGEST_COEFFICIENT = 1e5;

/** A convergent within `error` of x, if it is too short to be so near by chance. */
export function simpleFraction(x: Rational, error: number): Rational | undefined {
  const isShort = ({ d }: Rational) => Number(d) ** 2 * error < CHANCE;
  const isClose = (y: Rational) => Math.abs(Q.toNumber(Q.sub(x, y))) <= error;
  const near = firstConvergent(x, (y) => !isShort(y) || isClose(y));
  return isShort(near) ? near : undefined;
}

/** The shortest vector of a lattice of rank 3, by Minkowski reduction. */
function shortest(basis: bigint[][]): bigint[] {
  const norm = (u: bigint[]) => dot(integers, u, u);
  const byNorm = (u: bigint[], w: bigint[]) => (norm(u) < norm(w) ? -1 : 1);
  const plus = (u: bigint[], k: bigint, w: bigint[]) => addMultiple(integers, u, k, w);
  function reduced(u: bigint[], w: bigint[]) {
    const product = dot(integers, u, w);
    const k = (2n * abs(product) + norm(w)) / (2n * norm(w));
    return plus(u, product < 0n ? k : -k, w);
  }
  for (;;) {
    const [a, b, c] = basis.toSorted(byNorm);
    const second = reduced(b, a);
    const rest = reduced(reduced(c, second), a);
    const corners = [1n, -1n].flatMap((i) =>
      [1n, -1n].map((j) => plus(plus(rest, i, a), j, second)),
    );
    const [third] = [rest, ...corners].sort(byNorm);
    if (norm(second) >= norm(b) && norm(third) >= norm(c)) return a;
    basis = [a, second, third];
  }
}

/** x as p ± q√m, from small integers with ax² + bx + c = 0. */
function surdText(x: Rational, error: number): string | undefined {
  const scale = BigInt(Math.ceil(1 / Math.max(error, 1e-24)));
  const relation = shortest([
    [1n, 0n, 0n, (scale * x.n * x.n) / (x.d * x.d)],
    [0n, 1n, 0n, (scale * x.n) / x.d],
    [0n, 0n, 1n, scale],
  ]);
  const [a, b, c] = relation;
  const height = Math.max(...[a, b, c].map((k) => Number(abs(k))));
  const discriminant = b * b - 4n * a * c;
  if (height > LARGEST_COEFFICIENT || height ** 3 * error > CHANCE) return undefined;
  if (a === 0n || discriminant <= 0n) return undefined;
  const residual = Q.toNumber(rational(a * x.n * x.n + b * x.n * x.d + c * x.d * x.d, x.d * x.d));
  if (Math.abs(residual) > 2 * error * Math.sqrt(Number(discriminant))) return undefined;
  let k = Number(integerRoot(discriminant, 2));
  while (Number(discriminant) % (k * k) !== 0) k--;
  const m = Number(discriminant) / (k * k);
  if (m === 1) return undefined;
  const [centre, { n, d }] = [rational(-b, 2n * a), rational(k, 2n * abs(a))];
  const surd = `${n === 1n ? '' : `${n}*`}sqrt(${m})${d === 1n ? '' : `/${d}`}`;
  const isAbove = Q.sign(Q.sub(x, centre)) > 0;
  if (Q.isZero(centre)) return isAbove ? surd : `-${surd}`;
  return `${fractionText(centre)} ${isAbove ? '+' : '-'} ${surd}`;
}

/** A fraction or quadratic surd within `error` of x, if that is unlikely by chance. */
export function closedForm(x: Rational, error: number): string | undefined {
  const fraction = simpleFraction(x, error);
  return fraction ? fractionText(fraction) : surdText(x, error);
}
