import { sum } from '../../../algebra/field.ts';
import { fromLowStorage, fromShuOsher } from '../../../forms/runge-kutta/read.ts';
import { isMatrix, padded, roleOf, withBlocks, type Rows } from '../candidate.ts';
import { excerpts as F, type Pool } from '../pool.ts';
import { refusalAt, type Excerpt } from '../text.ts';
import {
  doubtful,
  has,
  isList,
  LIKE_A,
  reading,
  secondWeights,
  withEmbedded,
  type Claim,
} from './claim.ts';
import { directions } from './multistep.ts';

const fromRows = (rows: Rows, choice: string) =>
  reading('runge-kutta', { A: rows.slice(0, -1), b: rows.slice(-1) }, choice);

export const shuOsher: Claim = (pool) => {
  if (has(pool, 'A')) return undefined;
  const [alpha, beta] = [pool.take('alpha', isMatrix), pool.take('beta', isMatrix)];
  if (!alpha || !beta) return undefined;
  const [as, bs] = [alpha, beta].map((rows) => rows.slice(Number(beta[0].every(F.isZero))));
  const isTriangle = (rows: Rows) => rows.every((row, i) => row.slice(i + 1).every(F.isZero));
  if (as.length !== bs.length || !isTriangle(as) || !isTriangle(bs)) {
    const reason = 'as the Shu–Osher form, alpha and beta must be triangles of one size';
    throw refusalAt(beta.flat()[0], reason);
  }
  return [fromRows(fromShuOsher(F, as, bs), 'alpha and beta are the Shu–Osher form')];
};

/** Two lists A and B are a low-storage method, or else α and β of a multistep formula. */
export const twoLists: Claim = (pool) => {
  const A = pool.take('A', isList)?.flat();
  const b = A && (pool.take('b', isList) ?? pool.take('B', isList))?.flat();
  if (!A || !b) return undefined;
  const c = pool.vector('c');
  const [factors, nodes] = [A, c].map((row) =>
    row?.length === b.length - 1 ? [F.zero, ...row] : row,
  );
  const formulas = c ? [] : directions(A, b);
  if (factors?.length !== b.length || !F.isZero(factors[0])) return c ? undefined : formulas;
  const rows = fromLowStorage(F, factors, b);
  const method = fromRows(rows, 'A and B are the low-storage (2N) form');
  return c ? [withBlocks(method, { c: nodes && [nodes] })] : [...formulas, doubtful(method)];
};

/** A, b and c in the notations of Butcher, of Fehlberg, and of DifferentialEquations.jl. */
function tableauArrays(pool: Pool) {
  const fehlberg = pool.take('b', (rows) => isMatrix(rows) && isFehlberg(pool));
  const A =
    fehlberg ?? pool.take('A') ?? pool.take('beta', isMatrix) ?? pool.take(LIKE_A, isMatrix);
  if (fehlberg || roleOf(pool.nameOf(A)) === 'beta') {
    const c = pool.vector('alpha') ?? pool.vector('A');
    const b = pool.vector('gamma') ?? pool.vector('c');
    return { A, b, c, second: pool.vector(/^(dc|c_?hat)$/i) ?? secondWeights(pool) };
  }
  const both = pool.take(
    has(pool, 'b') ? 'b' : 'B',
    (rows) => rows.length === 2 && rows[0].length > 1,
  );
  const b = both?.[0] ?? pool.vector('b') ?? pool.vector('B') ?? pool.vector('alpha');
  return { A, b, c: pool.vector('c'), second: both?.[1] ?? secondWeights(pool) };
}

const isFehlberg = ({ source }: Pool) =>
  ![...source.blocks].some(([name, rows]) => roleOf(name) === 'A' && isMatrix(rows));

/** The matrix with its diagonal, which code may keep in a vector, or in one number γ. */
function diagonals(pool: Pool, A: Rows, isSparse: boolean): [Rows, string?][] {
  const filled = (entry: (i: number) => Excerpt) =>
    A.map((row, i) => row.map((x, j) => (i === j ? entry(i) : x)));
  const given = pool.vector(/^a_?diag/i);
  if (given && given.length !== A.length)
    throw refusalAt(
      given[0],
      `the diagonal has ${given.length} entries but A has ${A.length} rows`,
    );
  if (given) return [[filled((i) => given[i])]];
  const isOpen = isSparse && A.every((row, i) => F.isZero(row[i]));
  const [gamma] = (isOpen && pool.take('gamma', (rows) => rows.flat().length === 1)?.[0]) || [];
  if (!gamma) return [[A]];
  const esdirk = filled((i) => (i > 0 ? gamma : F.zero));
  if (esdirk[1] && F.isZero(esdirk[1][0])) esdirk[1][0] = gamma;
  return [
    [A, 'the method is explicit'],
    [esdirk, 'the diagonal is gamma, after an explicit first stage'],
    [filled(() => gamma), 'the diagonal is gamma'],
  ];
}

/** Nodes that are given one by one may be counted from the second stage, and may stop early. */
function nodeList(A: Rows, c: Excerpt[] | undefined, isSparse: boolean): [Excerpt[]?, string?] {
  if (!c || !isSparse) return [c];
  const filled = (row: Excerpt[]) =>
    padded(row, A.length, 0).map((x, i) => (x.line === 0 && A[i] ? sum(F, A[i]) : x));
  const mayShift = c.length < A.length && !F.isZero(c[0]) && A[0].every(F.isZero);
  return mayShift
    ? [filled([F.zero, ...c]), 'The list c starts at the second stage.']
    : [filled(c)];
}

export const rungeKutta: Claim = (pool) => {
  const { A: typed, b, c, second } = tableauArrays(pool);
  // Euler's method has no entry in A.
  const given = typed ?? (b?.length === 1 && pool.isSparse(b) ? [[F.zero]] : undefined);
  const [first] = [...pool.source.blocks.values()].flat(2);
  // Weights for an estimate show that b was left out because the last stage is the new value.
  if (!given || !(b ?? second)) throw refusalAt(first, `${given ? 'b' : 'A'} is missing`);
  const twin = pool.take('A', isMatrix);
  if (twin && !pool.source.auxiliary?.has(pool.nameOf(twin)))
    throw refusalAt(
      twin.flat()[0],
      `${pool.nameOf(twin)} gives A a second time: paste one method at a time`,
    );
  const isSparse = pool.isSparse(given);
  const lengths = [given, b, c, second].map((array) => array?.length ?? 0);
  const s = b && !pool.isSparse(b) ? b.length : Math.max(...lengths);
  const matrices = diagonals(pool, pool.square(given, s), isSparse);
  return matrices.flatMap(([matrix, diagonal]) => {
    let [A, weights] = [matrix, b ? pool.sized(b, s) : matrix[matrix.length - 1]];
    const isTrimmed = !pool.isSparse(c) && given.length < s && c?.length === s - 1;
    const [listed, shift] = nodeList(A, isTrimmed ? [F.zero, ...c] : c, pool.isSparse(c));
    let nodes = listed;
    // An estimate may use one stage more, which is f at the new value.
    if (weights.length === A.length && second?.length === A.length + 1) {
      [A, weights] = [[...A, weights].map((row) => padded(row, s + 1)), padded(weights, s + 1)];
      nodes = nodes?.length === s ? [...nodes, F.one] : nodes;
    }
    const choices = diagonal ? [diagonal] : [];
    const method = reading('runge-kutta', { A, b: [weights], c: nodes && [nodes] }, ...choices);
    method.notes = [
      ...(b
        ? []
        : ['b is not given: the last row of A is taken, as the last stage is the new value.']),
      ...(shift ? [shift] : []),
    ];
    return withEmbedded(method, second && pool.sized(second, s), pool.nameOf(second));
  });
};
