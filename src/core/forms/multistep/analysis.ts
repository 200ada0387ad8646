import { range, sum, taylorTerm, type Arithmetic } from '../../algebra/field.ts';
import { matrix, type Matrix } from '../../algebra/matrix.ts';
import type { Numbers } from '../../algebra/numbers.ts';
import { clean, divide } from '../../algebra/polynomial.ts';
import { reduce } from '../../stability/reduced.ts';
import { linearFormulas, polynomialTex } from '../../properties/formulas.ts';
import { spectralRadius, stabilitySection } from '../../properties/linear-stability.ts';
import type { Section, Value } from '../../properties/properties.ts';
import { finiteOrInfinity, toValue } from '../../properties/text.ts';
import type { Analysis } from '../analysis.ts';
import { analyseFormula, multistepFormula } from '../linear-formula.ts';
import { lowerMultistep, pastValues, type Multistep } from './form.ts';
import { anglesOf, stepRatioLimit } from './uneven-grid.ts';

/** How far the other roots of ρ are from spoiling the method, on equal and on growing steps. */
function parasiteSection<T>(F: Numbers<T>, method: Multistep<T>, zeroStable?: boolean): Section {
  if (F.sign(sum(F, method.alpha)) !== 0) return {};
  const { quotient } = divide(F, method.alpha, [F.neg(F.one), F.one]);
  const [alpha, beta, gamma] = [method.alpha, method.beta, method.gamma ?? []].map((row) =>
    row.map((x) => (F.sign(x) === 0 ? 0 : F.toNumber(x))),
  );
  const angles = zeroStable ? anglesOf({ ...method, alpha, beta, gamma }) : undefined;
  return {
    spuriousRadius: spectralRadius(F, clean(F, quotient)),
    stepRatioLimit: angles && finiteOrInfinity(stepRatioLimit(angles)),
  };
}

/** The SSP coefficient: min(−α_j/β_j) over j < k, or 0 if a sign is wrong. */
function sspCoefficient<T>(F: Numbers<T>, { alpha, beta, gamma }: Multistep<T>): Value | undefined {
  if (gamma?.some((x) => !F.isZero(x))) return undefined;
  const k = alpha.length - 1;
  const sign = (x: T) => F.sign(x) * F.sign(alpha[k]);
  if (beta.some((x) => sign(x) < 0) || alpha.slice(0, k).some((x) => sign(x) > 0)) return 0;
  const ratios = range(k).flatMap((j) =>
    sign(beta[j]) > 0 ? [F.neg(F.div(alpha[j], beta[j]))] : [],
  );
  if (ratios.length === 0) return 'Infinity';
  return toValue(
    F,
    ratios.reduce((least, x) => (F.sign(F.sub(x, least)) < 0 ? x : least)),
  );
}

/** Columns 0 to p of W for the lowered multistep method: value i is Σ W_ik h^k y^(k)(t_n). */
function multistepExpansion<T>(F: Arithmetic<T>, method: Multistep<T>, p: number): Matrix<T> {
  const values = pastValues(F, method);
  return matrix(values.length, p + 1, (i, k) =>
    taylorTerm(F, F.fromInteger(-values[i].age), k - values[i].derivative),
  );
}

export function analyseMultistep<T>(F: Numbers<T>, method: Multistep<T>): Analysis<T> {
  const { alpha, beta, gamma } = method;
  const newest = alpha[alpha.length - 1];
  const rows = gamma ? [alpha, beta, gamma] : [alpha, beta];
  const formula = analyseFormula(F, multistepFormula(F, rows, newest));
  const { order } = formula;
  return {
    ...formula,
    orderSection: () => formula.orderSection(F.div(sum(F, beta), newest)),
    sections(phi) {
      const stability = stabilitySection(F, reduce(F, phi));
      const parasites = parasiteSection(F, method, stability.zeroStable);
      return [stability, parasites, { sspCoefficient: sspCoefficient(F, method) }];
    },
    formulas: (phi) => ({
      ...linearFormulas(F, phi, lowerMultistep(F, method)),
      rho: polynomialTex(F, 'rho', alpha),
      sigma: polynomialTex(F, 'sigma', beta),
      gamma: gamma && polynomialTex(F, 'gamma', gamma),
    }),
    expansion: () => ({ stageOrder: order, W: multistepExpansion(F, method, order) }),
  };
}
