import { isMatrix, padded, type Candidate } from '../candidate.ts';
import { excerpts as F } from '../pool.ts';
import { refusalAt, type Excerpt } from '../text.ts';
import { doubtful, has, isList, plainly, reading, type Claim } from './claim.ts';

/** The lists of a multistep formula may run either way, and may leave out the new value. */
export function directions(alpha: Excerpt[], beta: Excerpt[], gamma?: Excerpt[]): Candidate[] {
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

export const multistep: Claim = (pool) => {
  if (has(pool, 'A') || !(has(pool, 'alpha') || has(pool, 'beta'))) return undefined;
  if (pool.source.ascending) return [plainly(pool, 'multistep')];
  const [alpha, beta] = [pool.vector('alpha'), pool.take('beta')];
  if (isMatrix(beta)) return undefined;
  if (!alpha || !beta)
    throw refusalAt((alpha ?? beta?.flat())?.[0], `${alpha ? 'beta' : 'alpha'} is missing`);
  const gamma = pool.take('gamma', isList)?.flat();
  return directions(alpha, beta.flat(), gamma);
};
