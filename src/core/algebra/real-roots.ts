import { integers } from './field.ts';
import { bitLength, quotientToNumber, sign } from './integer.ts';
import { exactNumbers, type Numbers } from './numbers.ts';
import { derivative, divide, gcd, trim } from './polynomial.ts';
import { rational, rationals } from './rational.ts';

/** n/2^e */
interface Dyadic {
  n: bigint;
  e: number;
}

/** The only root in the open interval, or the root itself where the ends are equal. */
interface Bracket {
  from: Dyadic;
  to: Dyadic;
}

const PRIME = 67_108_859;

/** True proves that p and q have no common factor; false leaves it open. */
export function areCoprimeModuloPrime(p: readonly bigint[], q: readonly bigint[]): boolean {
  const reduce = (f: readonly bigint[]) => f.map((x) => Number(x % BigInt(PRIME)));
  let [a, b] = [reduce(p), reduce(q)];
  if (!a.at(-1) || !b.at(-1)) return false;
  while (b.length > 0) {
    while (a.length >= b.length) {
      const [top, lead, offset] = [a[a.length - 1], b[b.length - 1], a.length - b.length];
      const divisor = b;
      a = a.map((x, k) => (x * lead - top * (divisor[k - offset] ?? 0)) % PRIME);
      while (a.length > 0 && a[a.length - 1] === 0) a.pop();
    }
    [a, b] = [b, a];
  }
  return a.length === 1;
}

function squarefree(p: bigint[]): bigint[] {
  if (
    areCoprimeModuloPrime(
      p,
      p.slice(1).map((x, k) => x * BigInt(k + 1)),
    )
  )
    return p;
  const f = p.map((x) => rational(x));
  const { quotient } = divide(rationals, f, gcd(rationals, f, derivative(rationals, f)));
  return exactNumbers.toIntegers(quotient)[0];
}

function signChanges(p: readonly bigint[]): number {
  const signs = p.map(sign).filter(Boolean);
  return signs.filter((s, k) => k > 0 && s !== signs[k - 1]).length;
}

/** p(x + 1) */
function shifted(p: readonly bigint[]): bigint[] {
  const q = [...p];
  for (let i = 0; i < q.length - 1; i++) for (let k = q.length - 2; k >= i; k--) q[k] += q[k + 1];
  return q;
}

/** A positive multiple of p(x/2^e). */
const stretched = (p: readonly bigint[], e: number) =>
  p.map((x, k) => x << BigInt(e > 0 ? e * (p.length - 1 - k) : -e * k));

/** A positive multiple of p(x), the same one for all polynomials of one length. */
function valueAt(p: readonly bigint[], { n, e }: Dyadic): bigint {
  return stretched(p, e).reduceRight((value, x) => value * n + x, 0n);
}

function midpoint(x: Dyadic, y: Dyadic): Dyadic {
  const e = Math.max(x.e, y.e);
  return { n: (x.n << BigInt(e - x.e)) + (y.n << BigInt(e - y.e)), e: e + 1 };
}

const toNumber = ({ n, e }: Dyadic) =>
  e > 0 ? quotientToNumber(n, 1n << BigInt(e)) : Number(n << BigInt(-e));

/** Roots that so many halvings do not part are probably one multiple root. */
const CLUSTER = 1n << 20n;

/**
 * The distinct roots in (0, limit) and perhaps some more, ascending: bisection with Descartes'
 * rule. Removing multiple roots is dear, so it is done only when one is met.
 */
function* positiveRoots(
  p: bigint[],
  limit: number,
  isSquarefree = false,
  skip = 0,
): Generator<Bracket> {
  const top = p.length - 1;
  // Fujiwara's bound on the roots, as a power of two.
  const exponents = p.map((x, k) =>
    x && k < top ? (bitLength(x) - bitLength(p[top]) + 2) / (top - k) : -Infinity,
  );
  const e = -Math.ceil(Math.min(Math.max(...exponents), Math.log2(limit)) + 1);
  // In each entry, q on (0, 1) stands for p on (n/2^e, (n + 1)/2^e).
  const pending = [{ q: stretched(p, e), n: 0n, e }];
  let found = 0;
  for (let next = pending.pop(); next; next = pending.pop()) {
    const from = { n: next.n, e: next.e };
    if (toNumber(from) >= limit) return;
    if (next.q[0] === 0n && found++ >= skip) yield { from, to: from };
    const q = next.q.slice(next.q.findIndex(Boolean));
    const count = signChanges(shifted(q.toReversed()));
    if (count === 1 && found++ >= skip)
      yield refine(p, { from, to: { n: from.n + 1n, e: from.e } }, sign(q[0]));
    if (count <= 1) continue;
    if (from.n > CLUSTER && !isSquarefree)
      return yield* positiveRoots(squarefree(p), limit, true, found);
    const left = stretched(q, 1);
    pending.push({ q: shifted(left), n: 2n * from.n + 1n, e: from.e + 1 });
    pending.push({ q: left, n: 2n * from.n, e: from.e + 1 });
  }
}

/** Halves the bracket, in which p first has the sign `before`, to 64 bits with both ends moved. */
function refine(p: bigint[], bracket: Bracket, before: number): Bracket {
  let { from, to } = bracket;
  while (bitLength(from.n) < 64 || from === bracket.from || to === bracket.to) {
    const middle = midpoint(from, to);
    const side = sign(valueAt(p, middle));
    if (side === 0) return { from: middle, to: middle };
    if (side === before) from = middle;
    else to = middle;
  }
  return { from, to };
}

/** The positive zeros of p, which is given once for each sample. */
export function positiveZeros(
  F: Pick<Numbers<unknown>, 'signOfSamples'>,
  samples: readonly bigint[][],
): number[] {
  const cleaned = samples[0].map((x, k) =>
    F.signOfSamples(samples.map((p) => p[k] ?? 0n)) ? x : 0n,
  );
  if (signChanges(cleaned) === 0) return [];
  const p = trim(integers, cleaned.slice(cleaned.findIndex(Boolean)));
  return [...positiveRoots(p, Infinity)].map(({ from }) => toNumber(from));
}

export interface Failure {
  /** The supremum of the t for which the condition holds on all of (0, t). */
  end: number;
  /** A point at or past `end` where it fails. */
  at: number;
}

/**
 * Where p(t) ≥ 0, or p(t) > 0 if `strict`, first fails for 0 < t < limit. `samples` holds p once
 * for each sample of F: a coefficient or a dip that the rounding of the input explains is zero.
 */
export function firstFailure(
  F: Pick<Numbers<unknown>, 'signOfSamples'>,
  samples: readonly bigint[][],
  limit = Infinity,
  strict = false,
): Failure | undefined {
  const signs = samples[0].map((_, k) => F.signOfSamples(samples.map((p) => p[k] ?? 0n)));
  const lowest = signs.findIndex(Boolean);
  if (lowest < 0 || limit <= 0 || !signs.includes(-1)) return undefined;
  const cleaned = samples.map((p) =>
    trim(integers, signs.map((s, k) => (s ? p[k] : 0n)).slice(lowest)),
  );
  if (signChanges(cleaned[0]) === 0) return { end: 0, at: 1 };
  const signAt = (t: Dyadic) => F.signOfSamples(cleaned.map((p) => valueAt(p, t)));

  const roots = positiveRoots(cleaned[0], signs[lowest] < 0 ? Infinity : 4 * limit);
  const nextRoot = () => {
    const { value, done } = roots.next();
    return done ? undefined : value;
  };
  let root = nextRoot();
  if (signs[lowest] < 0) return { end: 0, at: root ? Math.min(toNumber(root.from) / 2, 1) : 1 };
  while (root && toNumber(root.from) < limit) {
    const end = toNumber(root.from);
    const following = nextRoot();
    const twice = { n: root.to.n, e: root.to.e - 1 };
    const isNear = following && toNumber(following.from) < 3 * end;
    const probe = following && isNear ? midpoint(root.to, following.from) : twice;
    const side = signAt(probe);
    // Within rounding, a lone root may lie so flat that only the far side shows the sign.
    if (side < 0 || (side === 0 && !isNear && signs.findLast(Boolean) === -1 && !following)) {
      return { end, at: toNumber(probe) };
    }
    if (strict) return { end, at: end };
    root = following;
  }
  return undefined;
}
