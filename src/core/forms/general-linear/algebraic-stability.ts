import { complex } from '../../algebra/complex.ts';
import { eigenvalues } from '../../algebra/eigenvalues.ts';
import { apply, mapMatrix, solve, transpose } from '../../algebra/matrix.ts';
import type { Numbers } from '../../algebra/numbers.ts';
import { stageExpansion } from '../../order/general-linear.ts';
import type { Section } from '../../properties/properties.ts';
import { contractivityMatrix, isPositiveSemidefinite } from '../../stability/nonlinear.ts';
import type { GeneralLinear } from './form.ts';

/** Algebraic stability in the given norm G. Without D, the only one that can serve is BᵀGu. */
export function algebraicStabilitySection<T>(F: Numbers<T>, method: GeneralLinear<T>): Section {
  const { G, B } = method;
  if (!G) return {};
  const [u = G.map(() => F.one)] = method.D ? [] : stageExpansion(F, { ...method, higher: [] }).w;
  const D = method.D ?? apply(F, transpose(B), apply(F, G, u));
  const M = contractivityMatrix(F, method, G, D);
  const isSymmetric = G.every((row, i) => row.every((x, j) => F.sign(F.sub(x, G[j][i])) === 0));
  function cause(G: T[][]): string | undefined {
    if (!isSymmetric) return 'G is not symmetric.';
    if (!isPositiveSemidefinite(F, G) || solve(F, G, u).kernel.length > 0)
      return 'G is not positive definite.';
    const stage = D.findIndex((x) => F.sign(x) < 0);
    if (stage >= 0) return `The stage weight D ${stage + 1} is negative.`;
    if (isPositiveSemidefinite(F, M)) return undefined;
    return 'For this G and D the matrix of algebraic stability has a negative eigenvalue; another G may serve.';
  }
  const text = cause(G);
  return {
    algebraicallyStable: !text,
    algebraicStabilityEigenvalues: isSymmetric ? spectrum(F, M) : undefined,
    witnesses: { algebraicallyStable: text ? { text } : undefined },
  };
}

/** The eigenvalues of a symmetric matrix, descending. Its rank says how many are exactly 0. */
function spectrum<T>(F: Numbers<T>, M: T[][]): number[] {
  const nullity = solve(
    F,
    M,
    M[0].map(() => F.zero),
  ).kernel.length;
  return eigenvalues(mapMatrix(M, (x) => complex(F.toNumber(x))))
    .map(({ re }) => re)
    .sort((a, b) => Math.abs(a) - Math.abs(b))
    .map((x, k) => (k < nullity ? 0 : x))
    .sort((a, b) => b - a);
}
