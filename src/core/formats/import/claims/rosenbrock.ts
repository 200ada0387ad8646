import { fromTransformed } from '../../../forms/rosenbrock/read.ts';
import { isMatrix, roleOf, type Rows } from '../candidate.ts';
import { excerpts as F } from '../pool.ts';
import { refusalAt, type Excerpt } from '../text.ts';
import { has, hasSum, noted, reading, secondWeights, withEmbedded, type Claim } from './claim.ts';

export const transformedRosenbrock: Claim = (pool) => {
  const C = pool.take('c', isMatrix);
  const a = C && pool.take('A');
  if (!C || !a) return undefined;
  const [diagonal] = pool.vector(/(^|\.)gamma$/) ?? pool.vector('gamma') ?? [];
  if (!diagonal)
    throw refusalAt(
      C.flat()[0],
      'gamma is missing: with a matrix C, this is a transformed Rosenbrock method',
    );
  const given = pool.vector(/^m$/i) ?? pool.vector('b');
  const s = Math.max(given?.length ?? 0, C.length);
  const { gamma, restore } = fromTransformed(F, pool.square(C, s, 'C'), diagonal);
  const alpha = pool.square(a, s);
  // RODAS gives no weights: its last stage is the embedded value, and each adds one u to the one before.
  const plusOne = (row: Excerpt[], j: number) => row.map((x, k) => (k === j ? F.one : x));
  if (!given && s > 1 && alpha[s - 1]?.every(F.isZero)) alpha[s - 1] = plusOne(alpha[s - 2], s - 2);
  const last = alpha.at(-1) ?? [];
  const m = given ?? plusOne(last, s - 1);
  const second = given ? (pool.vector(/^(m_?(hat|tilde|2)|e)$/i) ?? pool.vector('bHat')) : last;
  const rows = [...alpha, ...[m, second ?? m].map((row) => pool.sized(row, s))];
  if ([gamma, ...rows].some(({ length }) => length !== s))
    throw refusalAt(C.flat()[0], `a, C and the weights must all have ${s} stages`);
  if (!given && !hasSum(restore(m), 1))
    throw refusalAt(C.flat()[0], 'the weights m of this transformed Rosenbrock method are missing');
  const method = reading('rosenbrock', { alpha: alpha.map(restore), gamma, b: [restore(m)] });
  return noted(
    `These are the transformed coefficients of a Rosenbrock method: alpha, gamma and b were computed from them${given ? '' : ', with the weights of a stiffly accurate method'}.`,
    withEmbedded(method, second && restore(second), ''),
  );
};

/** The two Rosenbrock forms have the same arrays, so the order must tell them apart. */
export const rosenbrock: Claim = (pool) => {
  if (!has(pool, 'gamma') || has(pool, 'beta')) return undefined;
  const [given, b] = [pool.take('A') ?? pool.take('alpha'), pool.vector('b')];
  const isSquare = (rows: Rows) =>
    isMatrix(rows) || (b?.length === 1 && F.isZero(given?.[0][0] ?? F.one));
  const gamma = pool.take('gamma', isSquare);
  if (!given || !gamma || !b) return undefined;
  const second = secondWeights(pool);
  const s = Math.max(b.length, gamma.length);
  const alpha = pool.square(given, s, 'alpha');
  const arrays = { alpha, gamma: pool.square(gamma, s, 'gamma'), b: [pool.sized(b, s)] };
  const forms =
    roleOf(pool.nameOf(given)) === 'A'
      ? [reading('rosenbrock', arrays)]
      : [
          reading('rosenbrock', arrays, 'it is a full Rosenbrock method'),
          { ...reading('rosenbrock-half-explicit', arrays, 'it is half-explicit'), unusual: true },
        ];
  return forms.flatMap((own) => withEmbedded(own, second && pool.sized(second, s), ''));
};
