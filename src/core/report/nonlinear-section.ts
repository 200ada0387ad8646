import { complex } from '../algebra/complex.ts';
import { eigenvalues } from '../algebra/eigenvalues.ts';
import { apply, mapMatrix, solve, transpose } from '../algebra/matrix.ts';
import type { Numbers } from '../algebra/numbers.ts';
import { placeName, type GeneralLinear, type RungeKutta } from '../methods/method.ts';
import type { Reading } from '../methods/reading.ts';
import { lower } from '../methods/lower.ts';
import { stageExpansion } from '../order/general-linear.ts';
import { absoluteMonotonicity, algebraicStabilityMatrix } from '../stability/nonlinear.ts';
import {
  contractivityMatrix,
  isPositiveSemidefinite,
  multistepMonotonicity,
} from '../stability/nonlinear.ts';
import type { Report, Witness } from './report.ts';
import { finiteOrInfinity, toValue, valueText } from './text.ts';

export type NonlinearSection = Pick<
  Report,
  | 'sspCoefficient'
  | 'algebraicallyStable'
  | 'algebraicStabilityEigenvalues'
  | 'symplectic'
  | 'stifflyAccurate'
  | 'witnesses'
>;

export function nonlinearSection<T>({ F, method }: Reading<T>): NonlinearSection {
  if (method.form === 'runge-kutta') return tableauSection(F, method);
  if (method.form === 'general-linear') return normSection(F, method);
  if (method.form !== 'multistep' || method.gamma?.some((x) => !F.isZero(x)))
    return { witnesses: {} };
  const radius = multistepMonotonicity(F, method);
  return { sspCoefficient: radius === 'Infinity' ? 'Infinity' : toValue(F, radius), witnesses: {} };
}

/** The verdict alone, and false for a form that has none. */
export function isAlgebraicallyStable<T>({ F, method }: Reading<T>): boolean {
  if (method.form === 'general-linear') return normSection(F, method).algebraicallyStable ?? false;
  return (
    method.form === 'runge-kutta' &&
    method.b.every((x) => F.sign(x) >= 0) &&
    isPositiveSemidefinite(F, algebraicStabilityMatrix(F, method))
  );
}

function tableauSection<T>(F: Numbers<T>, method: RungeKutta<T>): NonlinearSection {
  const M = algebraicStabilityMatrix(F, method);
  const entries = M.flatMap((row, i) => row.map((x, j) => ({ x, i, j })));
  const entryText = ({ x, i, j }: (typeof entries)[number]) =>
    `Entry ${i + 1},${j + 1} of M = diag(b)A + Aᵀdiag(b) − bbᵀ is ${valueText(F, x)}`;

  function notAlgebraicallyStable(): Witness | undefined {
    const i = method.b.findIndex((x) => F.sign(x) < 0);
    const place = placeName(method.form, { field: 'b', indices: [i] });
    if (i >= 0) return { text: `The weight ${place} is negative.`, places: [place] };
    if (isPositiveSemidefinite(F, M)) return undefined;
    const negative = entries.find(({ x, i, j }) => i === j && F.sign(x) < 0);
    if (negative) return { text: `${entryText(negative)}, so M is not positive semidefinite.` };
    return { text: 'M = diag(b)A + Aᵀdiag(b) − bbᵀ has a negative eigenvalue.' };
  }

  const nonzero = entries.find(({ x }) => F.sign(x) !== 0);
  const last = method.A.length - 1;
  const gap = method.b.findIndex((x, j) => F.sign(F.sub(x, method.A[last][j])) !== 0);
  const places = [
    { field: 'b', indices: [gap] },
    { field: 'A', indices: [last, gap] },
  ].map((place) => placeName(method.form, place));
  const algebraicallyStable = notAlgebraicallyStable();
  return {
    sspCoefficient: finiteOrInfinity(absoluteMonotonicity(F, method)),
    algebraicallyStable: !algebraicallyStable,
    symplectic: !nonzero,
    stifflyAccurate: gap < 0,
    witnesses: {
      algebraicallyStable,
      stifflyAccurate:
        gap < 0
          ? undefined
          : { text: `The weight ${places[0]} differs from ${places[1]}, in the last row.`, places },
      symplectic: nonzero && { text: `${entryText(nonzero)}, not 0.` },
    },
  };
}

/** Algebraic stability in the given norm G. Without D, the only one that can serve is BᵀGu. */
function normSection<T>(F: Numbers<T>, method: GeneralLinear<T>): NonlinearSection {
  const { G, B } = method;
  if (!G) return { witnesses: {} };
  const [u = G.map(() => F.one)] = method.D ? [] : stageExpansion(F, lower(F, method)).w;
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
