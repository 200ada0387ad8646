export const abs = (n: bigint): bigint => (n < 0n ? -n : n);

export const sign = (n: bigint): number => (n > 0n ? 1 : n < 0n ? -1 : 0);

const SAFE = BigInt(Number.MAX_SAFE_INTEGER);

export function gcd(m: bigint, n: bigint): bigint {
  let a = abs(m);
  let b = abs(n);
  while (b > SAFE) {
    const remainder = a % b;
    a = b;
    b = remainder;
  }
  if (b === 0n) return a;
  // The rest fits into doubles, which are many times faster.
  let x = Number(b);
  let y = Number(a % b);
  while (y !== 0) {
    const remainder = x % y;
    x = y;
    y = remainder;
  }
  return BigInt(x);
}

export const lcm = (m: bigint, n: bigint): bigint => (m / gcd(m, n)) * n;

/** The number of binary digits of |n|, to within one. */
export function bitLength(n: bigint): number {
  const size = Math.abs(Number(n));
  if (size < Infinity) return size === 0 ? 0 : Math.floor(Math.log2(size)) + 1;
  const digits = abs(n).toString(16);
  return 4 * (digits.length - 1) + bitLength(BigInt(`0x${digits[0]}`));
}

/** The largest integer whose k-th power is at most n ≥ 0, by Newton's method from above. */
export function integerRoot(n: bigint, k: number): bigint {
  if (n < 2n) return n;
  const K = BigInt(k);
  let x = 1n << BigInt(Math.ceil((bitLength(n) + 1) / k));
  for (;;) {
    const next = ((K - 1n) * x + n / x ** (K - 1n)) / K;
    if (next >= x) return x;
    x = next;
  }
}

/** n/d as a double, also where n and d themselves overflow. */
export function quotientToNumber(n: bigint, d: bigint): number {
  if (abs(n) <= SAFE && abs(d) <= SAFE) return Number(n) / Number(d);
  const shift = 80 + bitLength(d) - bitLength(n);
  const half = Math.trunc(shift / 2);
  return Number((n << BigInt(shift)) / d) * 2 ** -half * 2 ** (half - shift);
}
