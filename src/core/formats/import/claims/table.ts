import type { FormName } from '../../../forms/registry.ts';
import { Refusal } from '../../../refusal.ts';
import { withBlocks, type Candidate } from '../candidate.ts';
import { excerpts as F, poolOf } from '../pool.ts';
import { refusalAt, unusedNote, type Excerpt } from '../text.ts';
import { has, hasSum, isList, LIKE_A, noted, plainly, reading, type Claim } from './claim.ts';
import { multistep } from './multistep.ts';
import { rosenbrock, transformedRosenbrock } from './rosenbrock.ts';
import { rungeKutta, shuOsher, twoLists } from './runge-kutta.ts';

const generalLinear: Claim = (pool) =>
  has(pool, 'U') || has(pool, 'V')
    ? [plainly(pool, has(pool, 'Abar') ? 'second-derivative' : 'general-linear')]
    : undefined;

const multiderivative: Claim = (pool) =>
  has(pool, 'p') && !has(pool, 'A') ? [plainly(pool, 'multiderivative')] : undefined;

const additive: Claim = (pool) => {
  const [first, second] = [0, 1].map(() => pool.take(LIKE_A, (rows) => !isList(rows)));
  if (!first || !second || pool.source.auxiliary?.has(pool.nameOf(second))) return undefined;
  throw refusalAt(
    second.flat()[0],
    `${pool.nameOf(first)} and ${pool.nameOf(second)} are the two tableaux of an additive (IMEX) pair, and pairs cannot be analysed yet: paste one tableau at a time`,
  );
};

/** The stages use y and h y′. The weights for y add up to 1/2, and those for y′ to 1. */
const nystrom: Claim = (pool) => {
  const isNamed = has(pool, 'bp');
  const rows = [pool.vector('b'), pool.vector(isNamed ? 'bp' : 'bHat')];
  const [b, bp] = !isNamed && hasSum(rows[0], 1) ? rows.toReversed() : rows;
  if (!isNamed && !(hasSum(b, 1 / 2) && hasSum(bp, 1))) return undefined;
  const [A, c] = [pool.take(/^a_?bar$/i) ?? pool.take('A'), pool.vector('c')];
  // A Runge–Kutta method with a slip in its weights still has c = A1.
  const hasRowSums = (row: Excerpt[], i: number) => hasSum([...row, F.neg(c?.[i] ?? F.zero)], 0);
  if (!isNamed && (!A || !c || A.every(hasRowSums))) return undefined;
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
    'This is read as a Nyström method, for y″ = f(t, y), with one row of weights for y and one for y′.',
    [reading('nystrom', { c: [nodes], A: pool.square(A, s), U, B, V })],
  );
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
