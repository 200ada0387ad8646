import { integers } from './field.ts';
import { abs, bitLength, quotientToNumber, sign } from './integer.ts';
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

/** Euclid's algorithm modulo a prime. True proves p and q coprime; false proves nothing. */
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

const slope = (p: bigint[]) => p.slice(1).map((x, k) => x * BigInt(k + 1));

function squarefree(p: bigint[]): bigint[] {
  if (areCoprimeModuloPrime(p, slope(p))) return p;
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
export function valueAt(p: readonly bigint[], { n, e }: Dyadic): bigint {
  return stretched(p, e).reduceRight((value, x) => value * n + x, 0n);
}

function midpoint(x: Dyadic, y: Dyadic): Dyadic {
  const e = Math.max(x.e, y.e);
  return { n: (x.n << BigInt(e - x.e)) + (y.n << BigInt(e - y.e)), e: e + 1 };
}

export const dyadicToNumber = ({ n, e }: Dyadic) =>
  e > 0 ? quotientToNumber(n, 1n << BigInt(e)) : Number(n << BigInt(-e));

/** Roots that so many halvings do not separate are probably one multiple root. */
const CLUSTER = 1n << 20n;

/**
 * The distinct roots in (0, limit) and perhaps some more, ascending: bisection with Descartes'
 * rule (Collins and Akritas). Removing multiple roots is costly, so it waits until one is met.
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
    if (dyadicToNumber(from) >= limit) return;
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

type Signs = Pick<Numbers<unknown>, 'signOfSamples'>;

/** The signs of the coefficients of p, which is given once for each sample. */
export const coefficientSigns = (F: Signs, samples: readonly bigint[][]): number[] =>
  samples[0].map((_, k) => F.signOfSamples(samples.map((p) => p[k] ?? 0n)));

/** p without the coefficients that rounding explains, and without its zeros at 0. */
const cleanedBy = (signs: number[], samples: readonly bigint[][]) =>
  samples.map((p) =>
    trim(integers, signs.map((s, k) => (s ? p[k] : 0n)).slice(signs.findIndex(Boolean))),
  );

const bracketsOf = (p: bigint[]) =>
  signChanges(p) ? [...positiveRoots(p.slice(p.findIndex(Boolean)), Infinity)] : [];

export function positiveZeros(F: Signs, samples: readonly bigint[][]): number[] {
  const [p] = cleanedBy(coefficientSigns(F, samples), samples);
  return bracketsOf(p).map(({ from }) => dyadicToNumber(from));
}

/** The positive zeros of p, provided that p changes sign at each, whatever the rounding. */
export function plainCrossings(F: Signs, samples: readonly bigint[][]): Bracket[] | undefined {
  const signs = coefficientSigns(F, samples);
  if (!signs.some(Boolean)) return undefined;
  const cleaned = cleanedBy(signs, samples);
  const roots = bracketsOf(cleaned[0]);
  const alternates = roots.every(({ to }, k) => {
    const past = roots[k + 1] ? midpoint(to, roots[k + 1].from) : { n: to.n, e: to.e - 1 };
    const side = F.signOfSamples(cleaned.map((p) => valueAt(p, past)));
    return side === sign(cleaned[0][0]) * (k % 2 ? 1 : -1);
  });
  return alternates ? roots : undefined;
}

export interface Failure {
  /** The supremum of the t for which the condition holds on all of (0, t). */
  end: number;
  /** A point at or past `end` where it fails. */
  at: number;
  /** Whether p is 0 there, rather than negative. */
  isTouch?: true;
}

/**
 * Where p(t) ≥ 0 first fails for 0 < t < limit, or p touches 0 at a t that `isHarmful`. `samples` holds
 * p once for each sample of F: a coefficient or a dip that the rounding of the input explains is zero.
 */
export function firstFailure(
  F: Signs,
  samples: readonly bigint[][],
  limit = Infinity,
  isHarmful?: (t: number) => boolean,
): Failure | undefined {
  const signs = coefficientSigns(F, samples);
  const lowest = signs.findIndex(Boolean);
  if (lowest < 0 || limit <= 0 || !signs.includes(-1)) return undefined;
  const cleaned = cleanedBy(signs, samples);
  if (signChanges(cleaned[0]) === 0) return { end: 0, at: 1 };
  const signAt = (t: Dyadic) => F.signOfSamples(cleaned.map((p) => valueAt(p, t)));
  // Rounding may lift a double zero off the axis, so it is sought among the turning points.
  if (isHarmful && samples.length > 1) {
    const size = (n: bigint, e: number) => abs(valueAt(cleaned[0], { n, e }));
    // In high precision the bracket is coarser than the rounding, and p doubles just outside it.
    const isZero = ({ from, to }: Bracket) =>
      signAt(from) === 0 || (from !== to && 2n * size(from.n, from.e) < size(from.n + 8n, from.e));
    const turns = bracketsOf(slope(cleaned[0])).filter(isZero);
    const at = turns.map(({ from }) => dyadicToNumber(from)).find((t) => t < limit && isHarmful(t));
    const crossing = firstFailure(F, samples, at ?? limit);
    return crossing ?? (at === undefined ? undefined : { end: at, at, isTouch: true });
  }

  const roots = positiveRoots(cleaned[0], signs[lowest] < 0 ? Infinity : 4 * limit);
  const nextRoot = () => {
    const { value, done } = roots.next();
    return done ? undefined : value;
  };
  let root = nextRoot();
  if (signs[lowest] < 0)
    return { end: 0, at: root ? Math.min(dyadicToNumber(root.from) / 2, 1) : 1 };
  while (root && dyadicToNumber(root.from) < limit) {
    const end = dyadicToNumber(root.from);
    const following = nextRoot();
    const twice = { n: root.to.n, e: root.to.e - 1 };
    const isNear = following && dyadicToNumber(following.from) < 3 * end;
    const probe = following && isNear ? midpoint(root.to, following.from) : twice;
    const side = signAt(probe);
    // Within rounding, a lone root may lie so flat that only the far side shows the sign.
    if (side < 0 || (side === 0 && !isNear && signs.findLast(Boolean) === -1 && !following)) {
      return { end, at: dyadicToNumber(probe) };
    }
    if (isHarmful?.(end)) return { end, at: end, isTouch: true };
    root = following;
  }
  return undefined;
}
