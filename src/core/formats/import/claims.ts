import { sum } from '../../algebra/field.ts';
import { fromTransformed } from '../../forms/rosenbrock/read.ts';
import type { FormName } from '../../forms/registry.ts';
import { fromLowStorage, fromShuOsher } from '../../forms/runge-kutta/read.ts';
import { fieldsOf } from '../../methods/method.ts';
import { numberOf } from '../../methods/values.ts';
import { attempt, Refusal } from '../../refusal.ts';
import { candidateOf, DIFFERENCE, isMatrix, padded, roleOf, withBlocks } from './candidate.ts';
import type { Candidate, Rows } from './candidate.ts';
import { excerpts as F, poolOf, type Pool } from './pool.ts';
import { refusalAt, unusedNote, type Excerpt } from './text.ts';

/** The readings that a form makes of the arrays; none if they are not its own. */
type Claim = (pool: Pool) => Candidate[] | undefined;

type Arrays = Record<string, Rows | undefined>;
const reading = (form: FormName, arrays: Arrays, ...choices: string[]): Candidate => ({
  ...candidateOf(arrays, ...choices),
  form,
});
const noted = (note: string, candidates: Candidate[]) =>
  candidates.map((own) => ({ ...own, notes: [note] }));
const doubtful = (candidate: Candidate) => ({ ...candidate, onlyIfConsistent: true });
const isList = (rows: Rows) => !isMatrix(rows) && rows.flat().length > 1;
const has = ({ source }: Pool, role: string) =>
  [...source.blocks.keys()].some((name) => roleOf(name) === role);

/** Every field under its own name. */
const plainly = (pool: Pool, form: FormName) =>
  reading(form, Object.fromEntries(fieldsOf(form).map((field) => [field, pool.take(field)])));

const secondWeights = (pool: Pool) =>
  pool.vector('bHat') ?? pool.vector(/^b1$/) ?? pool.vector(DIFFERENCE);

/** Whatever its name, a second row may be bHat or a difference. Only the sign goes by the name. */
function withEmbedded(candidate: Candidate, row: Excerpt[] | undefined, name: string): Candidate[] {
  const b = candidate.blocks.get('b')?.flat() ?? [];
  if (row?.length !== b.length) return [withBlocks(candidate, { bHat: row && [row] })];
  const variant = (bHat: Excerpt[], meaning: string, unusual: boolean) => ({
    ...withBlocks(candidate, { bHat: [bHat] }, `the second row of weights is ${meaning}`),
    unusual: unusual || candidate.unusual,
  });
  const [less, more] = [F.sub, F.add].map((f) => row.map((x, j) => f(b[j], x)));
  // SciPy's E and the btilde of DifferentialEquations.jl are bHat − b.
  const isReversed = /^(E|btilde)$/.test(name);
  return [
    variant(row, 'bHat', false),
    variant(less, 'b − bHat', isReversed),
    variant(more, 'bHat − b', !isReversed),
  ];
}

const generalLinear: Claim = (pool) =>
  has(pool, 'U') || has(pool, 'V')
    ? [plainly(pool, has(pool, 'Abar') ? 'second-derivative' : 'general-linear')]
    : undefined;

const multiderivative: Claim = (pool) =>
  has(pool, 'p') && !has(pool, 'A') ? [plainly(pool, 'multiderivative')] : undefined;

const LIKE_A =
  /^(.*\.)?(e|i|(ex|im)[a-z]*_?)?a_?(lower|t|e|i|hat|tilde|[12]|(ex|im|erk|e?s?dirk)\w*)?$/i;

const additive: Claim = (pool) => {
  const [first, second] = [0, 1].map(() => pool.take(LIKE_A, (rows) => !isList(rows)));
  if (!first || !second || pool.source.auxiliary?.has(pool.nameOf(second))) return undefined;
  throw refusalAt(
    second.flat()[0],
    `${pool.nameOf(first)} and ${pool.nameOf(second)} are the two tableaux of an additive (IMEX) pair, and pairs cannot be analysed yet: paste one tableau at a time`,
  );
};

/** The stages use y and h y′, which b and bp advance. Some books call these weights b̄ and b. */
const nystrom: Claim = (pool) => {
  const bar = pool.vector(/^b_?bar$/i);
  const total = attempt(() => bar?.reduce((x, { text }) => x + numberOf(text), 0));
  const isBarred = typeof total === 'number' && Math.abs(total - 1 / 2) < 1e-3;
  if (!isBarred && !has(pool, 'bp')) return undefined;
  const [b, bp] = isBarred ? [bar, pool.vector('b')] : [pool.vector('b'), pool.vector('bp')];
  const [A, c] = [pool.take(/^a_?bar$/i) ?? pool.take('A'), pool.vector('c')];
  if (!A || !b || !bp || !c)
    throw new Refusal('a Nyström method, for y″ = f(t, y), needs c, A and two rows of weights');
  const s = Math.max(A.length, b.length, bp.length);
  const nodes = c.length === s - 1 ? [F.zero, ...c] : c;
  const [U, B] = [nodes.map((x) => [F.one, x]), [b, bp].map((row) => pool.sized(row, s))];
  const V = [
    [F.one, F.one],
    [F.zero, F.one],
  ];
  return noted(
    `This is a Nyström method, for y″ = f(t, y): ${pool.nameOf(b)} advances y, and ${pool.nameOf(bp)} advances y′.`,
    [reading('nystrom', { c: [nodes], A: pool.square(A, s), U, B, V })],
  );
};

const transformedRosenbrock: Claim = (pool) => {
  const C = pool.take('c', isMatrix);
  const a = C && pool.take('A');
  if (!C || !a) return undefined;
  const [diagonal] = pool.vector(/(^|\.)gamma$/) ?? pool.vector('gamma') ?? [];
  const m = pool.vector(/^m$/i) ?? pool.vector('b');
  if (!diagonal || !m) {
    const reason = `${diagonal ? 'the weights m are' : 'gamma is'} missing: with a matrix C, this is a transformed Rosenbrock method`;
    throw refusalAt(C.flat()[0], reason);
  }
  const s = Math.max(m.length, C.length);
  const { gamma, restore } = fromTransformed(F, pool.square(C, s, 'C'), diagonal);
  const alpha = pool.square(a, s);
  const second = pool.vector(/^(m_?(hat|tilde|2)|e)$/i) ?? pool.vector('bHat');
  const rows = [...alpha, ...[m, second ?? m].map((row) => pool.sized(row, s))];
  if ([gamma, ...rows].some(({ length }) => length !== s))
    throw refusalAt(m[0], `a, C and the weights must all have ${s} stages`);
  const method = reading('rosenbrock', { alpha: alpha.map(restore), gamma, b: [restore(m)] });
  return noted(
    'These are the transformed coefficients of a Rosenbrock method: alpha, gamma and b were computed from them.',
    withEmbedded(method, second && restore(second), ''),
  );
};

/** The two Rosenbrock forms have the same arrays, so the order must tell them apart. */
const rosenbrock: Claim = (pool) => {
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

const fromRows = (rows: Rows, choice: string) =>
  reading('runge-kutta', { A: rows.slice(0, -1), b: rows.slice(-1) }, choice);

const shuOsher: Claim = (pool) => {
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

/** The lists of a multistep formula may run either way, and may leave out the new value. */
function directions(alpha: Excerpt[], beta: Excerpt[], gamma?: Excerpt[]): Candidate[] {
  const variant = (choice: string, rows: (Excerpt[] | undefined)[], newestFirst: boolean) => {
    const [a, b, g] = rows.map((row) => {
      const whole = row && padded(row, rows[0]?.length ?? 0);
      return whole && [newestFirst ? whole.toReversed() : whole];
    });
    return reading('multistep', { alpha: a, beta: b, gamma: g }, choice);
  };
  const slopes = (isExplicit: boolean) =>
    [beta, gamma].map((row) => (isExplicit ? row && [F.zero, ...row] : row));
  const moved = alpha.map(F.neg);
  const [run, solved] = ['the coefficients run', 'y at the new step is the sum of the terms'];
  const [isShorter, isLonger] = [beta.length < alpha.length, beta.length > alpha.length];
  return [
    variant(`${run} from the oldest value to the newest`, [alpha, beta, gamma], false),
    variant(`${run} from the newest value to the oldest`, [alpha, ...slopes(isShorter)], true),
    ...[
      variant(`${solved}, listed from the newest`, [[F.one, ...moved], ...slopes(!isLonger)], true),
      variant(`${solved}, listed from the oldest`, [[...moved, F.one], beta, gamma], false),
    ].map(doubtful),
  ];
}

const multistep: Claim = (pool) => {
  if (has(pool, 'A') || !(has(pool, 'alpha') || has(pool, 'beta'))) return undefined;
  if (pool.source.ascending) return [plainly(pool, 'multistep')];
  const [alpha, beta] = [pool.vector('alpha'), pool.take('beta')];
  if (isMatrix(beta)) return undefined;
  if (!alpha || !beta)
    throw refusalAt((alpha ?? beta?.flat())?.[0], `${alpha ? 'beta' : 'alpha'} is missing`);
  const gamma = pool.take('gamma', isList)?.flat();
  return directions(alpha, beta.flat(), gamma);
};

/** Two lists A and B are a low-storage method, or else α and β of a multistep formula. */
const twoLists: Claim = (pool) => {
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
  const both = pool.take('b', (rows) => rows.length === 2 && isMatrix(rows));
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

const rungeKutta: Claim = (pool) => {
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

/** The first claim that fits has the arrays, so one that needs more of them comes earlier. */
const CLAIMS: Claim[] = [
  generalLinear,
  multiderivative,
  nystrom,
  additive,
  transformedRosenbrock,
  rosenbrock,
  shuOsher,
  multistep,
  twoLists,
  rungeKutta,
];

/** Exported code names its form, and each of its arrays means just what it says. */
const declaredAs =
  (form: FormName): Claim =>
  (pool) => {
    const method = plainly(pool, form);
    const A = method.blocks.has('b') ? method.blocks.get('A') : undefined;
    return [withBlocks(method, A ? { A: pool.square(A, A.length) } : {})];
  };

/** Every reading of the arrays as a method, each with a note on the arrays that it leaves out. */
export function claimArrays(source: Candidate, declared?: FormName): Candidate[] {
  for (const claim of declared ? [declaredAs(declared)] : CLAIMS) {
    const pool = poolOf(source);
    const readings = claim(pool)?.map((own) => ({
      ...own,
      choices: [...source.choices, ...own.choices],
      notes: [...(own.notes ?? []), ...unusedNote(pool.unused())],
    }));
    if (readings) return readings;
  }
  return [];
}
