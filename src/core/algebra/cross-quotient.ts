import { integers } from './field.ts';
import { trim } from './polynomial.ts';

/**
 * (ab − cd)/q for integer polynomials, where q is known to divide: the step of Bareiss's
 * elimination. The quotient is found from both ends, which spares the costly middle of the products.
 * If it is known to be even, `step` may be 2.
 */
export function crossQuotient(
  a: bigint[],
  b: bigint[],
  c: bigint[],
  d: bigint[],
  q: bigint[],
  step = 1,
): bigint[] {
  const [low, high] = [q.findIndex(Boolean), q.findLastIndex(Boolean)];
  const length = Math.max(a.length + b.length, c.length + d.length) - 1 - high;
  const quotient = new Array<bigint>(Math.max(length, 0)).fill(0n);
  const rest = (k: number) => term(a, b, k) - term(c, d, k) - term(q, quotient, k);
  const middle = length >> 1;
  for (let k = 0; k < middle; k += step) quotient[k] = rest(k + low) / q[low];
  for (let k = length - 1; k >= Math.max(middle, 0); k--) {
    if (k % step === 0) quotient[k] = rest(k + high) / q[high];
  }
  return trim(integers, quotient);
}

/** The coefficient of z^k in pq. */
function term(p: bigint[], q: bigint[], k: number): bigint {
  let total = 0n;
  for (let i = Math.max(0, k + 1 - q.length); i <= k && i < p.length; i++) {
    if (p[i] !== 0n && q[k - i] !== 0n) total += p[i] * q[k - i];
  }
  return total;
}
