import { characteristicPolynomial } from '../../algebra/matrix.ts';
import type { Numbers } from '../../algebra/numbers.ts';
import type { Section, Witness } from '../../properties/properties.ts';
import { entryName, finiteOrInfinity, valueText } from '../../properties/text.ts';
import {
  absoluteMonotonicity,
  algebraicStabilityMatrix,
  isPositiveSemidefinite,
} from '../../stability/nonlinear.ts';
import type { RungeKutta } from './form.ts';

/** Algebraic stability, symplecticity, strong stability preservation and stiff accuracy. */
export function nonlinearSection<T>(F: Numbers<T>, method: RungeKutta<T>): Section {
  const M = algebraicStabilityMatrix(F, method);
  const entries = M.flatMap((row, i) => row.map((x, j) => ({ x, i, j })));
  const entryText = ({ x, i, j }: (typeof entries)[number]) =>
    `Entry ${i + 1},${j + 1} of M = diag(b)A + Aᵀdiag(b) − bbᵀ is ${valueText(F, x)}`;

  function notAlgebraicallyStable(): Witness | undefined {
    const i = method.b.findIndex((x) => F.sign(x) < 0);
    const place = entryName('b', i);
    if (i >= 0) return { text: `The weight ${place} is negative.`, places: [place] };
    if (isPositiveSemidefinite(F, M)) return undefined;
    const negative = entries.find(({ x, i, j }) => i === j && F.sign(x) < 0);
    if (negative) return { text: `${entryText(negative)}, so M is not positive semidefinite.` };
    return { text: 'M = diag(b)A + Aᵀdiag(b) − bbᵀ has a negative eigenvalue.' };
  }

  const nonzero = entries.find(({ x }) => F.sign(x) !== 0);
  const last = method.A.length - 1;
  const gap = method.b.findIndex((x, j) => F.sign(F.sub(x, method.A[last][j])) !== 0);
  const places = [entryName('b', gap), entryName('A', last, gap)];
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

export const isAlgebraicallyStable = <T>(F: Numbers<T>, method: RungeKutta<T>): boolean =>
  method.b.every((x) => F.sign(x) >= 0) &&
  isPositiveSemidefinite(F, algebraicStabilityMatrix(F, method));

/** Algebraic stability is gained or lost where a weight or an eigenvalue of M is 0. */
export function algebraicStabilityBorder<T>(F: Numbers<T>, method: RungeKutta<T>): T[] {
  const M = algebraicStabilityMatrix(F, method);
  return [...method.b, ...M.map((row, i) => row[i]), ...characteristicPolynomial(F, M)];
}
