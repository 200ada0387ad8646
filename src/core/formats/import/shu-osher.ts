import { range, sum } from '../../algebra/field.ts';
import { LIMITS } from '../../limits.ts';
import { texts } from '../../methods/text-arithmetic.ts';
import { withBlocks, type Draft } from './draft.ts';
import { refusalAt, type Piece } from './text.ts';

const isMatrix = (rows: Piece[][] = []) => rows.length > 1 && rows.some(({ length }) => length > 1);

/** u⁽ⁱ⁾ = Σₖ αᵢₖ u⁽ᵏ⁾ + h βᵢₖ f(u⁽ᵏ⁾) for k < i, so row i of A is βᵢ + Σₖ αᵢₖ (row k). The last row is b. */
function shuOsher(alpha: Piece[][], beta: Piece[][]): Piece[][] {
  const isZero = (row: Piece[]) => row.every(({ text }) => texts.isZero(text));
  const [as, bs] = [alpha, beta].map((rows) => rows.slice(Number(isZero(beta[0]))));
  const s = bs.length;
  const [first] = beta.flat();
  const isExplicit = [as, bs].every((rows) => rows.every((row, i) => isZero(row.slice(i + 1))));
  if (as.length !== s || !isExplicit)
    throw refusalAt(first, 'as the Shu–Osher form, alpha and beta must be triangles of one size');
  const rows = [range(s).map(() => '0')];
  for (const i of range(s)) {
    const term =
      (j: number) =>
      ({ text }: Piece, k: number) =>
        texts.isZero(text) || texts.isZero(rows[k][j]) ? '0' : texts.mul(text, rows[k][j]);
    rows.push(range(s).map((j) => sum(texts, [bs[i].at(j)?.text ?? '0', ...as[i].map(term(j))])));
    if (rows[i + 1].some(({ length }) => length > LIMITS.expressionLength))
      throw refusalAt(first, 'the entries of the tableau grow too long');
  }
  return rows.map((row, i) =>
    row.map((text) => ({ text, line: bs[i - 1]?.[0]?.line ?? first.line })),
  );
}

/** If β is a matrix, the method has stages: in the Shu–Osher form, or with α for c and γ for b. */
export function fromAlphaBeta(draft: Draft): Draft {
  const [alpha, beta, gamma] = ['alpha', 'beta', 'gamma'].map((field) => draft.blocks.get(field));
  if (!alpha || !beta || !isMatrix(beta)) return draft;
  const without = { alpha: undefined, beta: undefined, gamma: undefined };
  if (!isMatrix(alpha))
    return withBlocks(draft, { ...without, c: alpha, A: beta, b: gamma ?? draft.blocks.get('c') });
  const rows = shuOsher(alpha, beta);
  return withBlocks(
    draft,
    { ...without, A: rows.slice(0, -1), b: rows.slice(-1) },
    'alpha and beta are the Shu–Osher form',
  );
}
