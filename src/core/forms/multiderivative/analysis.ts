import { range } from '../../algebra/field.ts';
import type { Numbers } from '../../algebra/numbers.ts';
import { reduce } from '../../stability/reduced.ts';
import { normalised } from '../../order/linear-formula.ts';
import { linearFormulas } from '../../properties/formulas.ts';
import { stabilitySection } from '../../properties/linear-stability.ts';
import { oneStepExpansion, type Analysis } from '../analysis.ts';
import { analyseFormula } from '../linear-formula.ts';
import { lowerMultiderivative, type Multiderivative } from './form.ts';

export function analyseMultiderivative<T>(F: Numbers<T>, method: Multiderivative<T>): Analysis<T> {
  const { p, q } = method;
  const rows = range(Math.max(p.length, q.length)).map((d) => [
    F.neg(p[d] ?? F.zero),
    q[d] ?? F.zero,
  ]);
  const formula = analyseFormula(F, {
    rows: normalised(F, rows, q[0]),
    weights: p.length + q.length,
    causes: () => ['p 0 is not q 0', 'R′(0) misses 1'],
    tex: (k) => (k === 0 ? 'q_0 - p_0' : `\\sum_j \\frac{q_j}{(${k}-j)!} - p_{${k}}`),
  });
  return {
    ...formula,
    orderSection: () => formula.orderSection(),
    sections: (phi) => [stabilitySection(F, reduce(F, phi))],
    formulas: (phi) => linearFormulas(F, phi, lowerMultiderivative(F, method)),
    expansion: () => oneStepExpansion(F, formula.order, formula.order),
  };
}
