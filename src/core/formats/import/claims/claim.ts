import type { FormName } from '../../../forms/registry.ts';
import { numberOf } from '../../../methods/values.ts';
import { attempt } from '../../../refusal.ts';
import { fieldsOf } from '../../../methods/method.ts';
import {
  candidateOf,
  DIFFERENCE,
  isMatrix,
  roleOf,
  withBlocks,
  type Candidate,
  type Rows,
} from '../candidate.ts';
import { excerpts as F, type Pool } from '../pool.ts';
import { type Excerpt } from '../text.ts';

/** The readings that a form makes of the arrays; none if they are not its own. */
export type Claim = (pool: Pool) => Candidate[] | undefined;

type Arrays = Record<string, Rows | undefined>;
export const reading = (form: FormName, arrays: Arrays, ...choices: string[]): Candidate => ({
  ...candidateOf(arrays, ...choices),
  form,
});
export const noted = (note: string, candidates: Candidate[]) =>
  candidates.map((own) => ({ ...own, notes: [note] }));
export const doubtful = (candidate: Candidate) => ({ ...candidate, onlyIfConsistent: true });
export const isList = (rows: Rows) => !isMatrix(rows) && rows.flat().length > 1;
export const has = ({ source }: Pool, role: string) =>
  [...source.blocks.keys()].some((name) => roleOf(name) === role);

/** Every field under its own name. */
export const plainly = (pool: Pool, form: FormName) =>
  reading(form, Object.fromEntries(fieldsOf(form).map((field) => [field, pool.take(field)])));

export const secondWeights = (pool: Pool) =>
  pool.vector('bHat') ?? pool.vector(/^b1$/) ?? pool.vector(DIFFERENCE);

/** Whatever its name, a second row may be bHat or a difference. Only the sign goes by the name. */
export function withEmbedded(
  candidate: Candidate,
  row: Excerpt[] | undefined,
  name: string,
): Candidate[] {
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

/** The names that either matrix of a pair may have. */
export const LIKE_A =
  /^(.*\.)?(e|i|(ex|im)[a-z]*_?)?a_?(lower|t|e|i|hat|tilde|[12]|(ex|im|erk|e?s?dirk)\w*)?$/i;

/** Whether the entries have this sum, to the three decimals of a short table. */
export function hasSum(row: Excerpt[] | undefined, total: number): boolean {
  const own = attempt(() => row?.reduce((x, { text }) => x + numberOf(text), 0));
  return typeof own === 'number' && Math.abs(own - total) < 2e-3;
}
