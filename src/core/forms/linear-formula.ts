// What the forms share whose step is one formula, linear in y and its derivatives at grid points.
import { range } from '../algebra/field.ts';
import type { Numbers } from '../algebra/numbers.ts';
import {
  errorCoefficients,
  firstErrorTerm,
  normalised,
  type LinearFormula,
} from '../order/linear-formula.ts';
import { condition, onPage, ROOTED_TREES, type Conditions } from '../properties/conditions.ts';
import type { OrderSection } from '../properties/properties.ts';
import { toValue, valueText } from '../properties/text.ts';
import { superscript } from '../wording.ts';

interface Description<T> {
  rows: LinearFormula<T>;
  /** How many of the weights in `rows` are the method's own. */
  weights: number;
  /** The powers of h by which the step divides its residual, each of which costs an order. */
  lost?: number;
  /** What is wrong if C₀ or C₁ is the first that is not 0, given its value. */
  causes(constant: string): [string, string];
  /** C_q in TeX. */
  tex(q: number): string;
}

/** The order of a formula, from the first error coefficient C_q that is not 0. */
export function analyseFormula<T>(
  F: Numbers<T>,
  { rows, weights, lost = 0, causes, tex }: Description<T>,
) {
  const { q: first, constant, accepted } = firstErrorTerm(F, rows, weights);
  const order = Math.max(first - 1 - lost, 0);

  /** `sigma` is σ(1)/α_k, where the error constant is also wanted over that. */
  function orderSection(sigma = F.zero): OrderSection {
    const value = valueText(F, constant);
    const text =
      first < 2
        ? `The method is inconsistent: ${causes(value)[first]}.`
        : `Order ${order + 1} fails: the coefficient of h${superscript(first)} in the residual is ${value}, not 0.`;
    return {
      order,
      linearOrder: lost ? undefined : order,
      errorConstant: first > 0 ? toValue(F, constant) : undefined,
      scaledErrorConstant:
        first > 0 && F.sign(sigma) !== 0 ? toValue(F, F.div(constant, sigma)) : undefined,
      witnesses: { order: { text } },
      warnings: order === 0 ? [{ text }] : [],
    };
  }

  const C = errorCoefficients(F, rows);
  const conditions: Conditions = {
    ...ROOTED_TREES,
    highest: Infinity,
    trees: () => [],
    list: (p, _, page) =>
      onPage(p === 1 ? range(2 + lost) : [p + lost], page).map((q) =>
        condition(F, `C_{${q}} = ${tex(q)}`, q === first ? constant : C(q), F.zero),
      ),
  };
  // A factor that ρ and σ have in common can leave Φ with less contact than the order suggests.
  return { order, accepted, contact: 0, conditions, orderSection };
}

/** The description of Σ α_j y_(n+j) = h Σ β_j f_(n+j) + …, given α, β, … and the weight to divide by. */
export function multistepFormula<T>(F: Numbers<T>, given: T[][], newest: T): Description<T> {
  const rows = given.map((row, d) => (d === 0 ? row : row.map(F.neg)));
  const term = (name: string, k: number) =>
    `\\sum_j ${k === 0 ? '' : k === 1 ? 'j' : `\\frac{j^{${k}}}{${k}!}`}\\${name}_j`;
  return {
    rows: normalised(F, rows, newest),
    weights: given.flat().length,
    causes: (constant) => [`the α sum to ${constant}, not 0`, `ρ′(1) − σ(1) is ${constant}, not 0`],
    tex: (q) =>
      ['alpha', 'beta', 'gamma']
        .slice(0, Math.min(given.length, q + 1))
        .map((name, d) => term(name, q - d))
        .join(' - '),
  };
}
