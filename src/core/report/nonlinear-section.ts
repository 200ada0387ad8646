import type { Numbers } from '../algebra/numbers.ts';
import { placeName, type RungeKutta } from '../methods/method.ts';
import type { Reading } from '../methods/reading.ts';
import { absoluteMonotonicity, algebraicStabilityMatrix } from '../stability/nonlinear.ts';
import { isPositiveSemidefinite, multistepMonotonicity } from '../stability/nonlinear.ts';
import type { Report, Witness } from './report.ts';
import { finiteOrInfinity, toValue, valueText } from './text.ts';

export type NonlinearSection = Pick<
  Report,
  'sspCoefficient' | 'algebraicallyStable' | 'symplectic' | 'witnesses'
>;

export function nonlinearSection<T>({ F, method }: Reading<T>): NonlinearSection {
  if (method.form === 'runge-kutta') return tableauSection(F, method);
  if (method.form !== 'multistep' || method.gamma?.some((x) => !F.isZero(x)))
    return { witnesses: {} };
  const radius = multistepMonotonicity(F, method);
  return { sspCoefficient: radius === 'Infinity' ? 'Infinity' : toValue(F, radius), witnesses: {} };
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
  const algebraicallyStable = notAlgebraicallyStable();
  return {
    sspCoefficient: finiteOrInfinity(absoluteMonotonicity(F, method)),
    algebraicallyStable: !algebraicallyStable,
    symplectic: !nonzero,
    witnesses: {
      algebraicallyStable,
      symplectic: nonzero && { text: `${entryText(nonzero)}, not 0.` },
    },
  };
}
