import { complex } from '../../algebra/complex.ts';
import type { Numbers } from '../../algebra/numbers.ts';
import { clean, evaluate, trim } from '../../algebra/polynomial.ts';
import { phiTex, polynomialTex } from '../../properties/formulas.ts';
import { spectralRadius } from '../../properties/linear-stability.ts';
import { valueToNumber, type Section, type Value } from '../../properties/properties.ts';
import { toValue } from '../../properties/text.ts';
import { commonFactor } from '../../stability/reduced.ts';
import { firstInstability, rootCondition } from '../../stability/verdicts.ts';
import { numberText } from '../../wording.ts';
import { oneStepExpansion, type Analysis } from '../analysis.ts';
import { analyseFormula, multistepFormula } from '../linear-formula.ts';
import type { InverseMultistep } from './form.ts';

/** In u = 1/z, the roots are those of σ − uρ: a multistep method with ρ and σ exchanged. */
function unstableReach<T>(F: Numbers<T>, { alpha, beta }: InverseMultistep<T>): Value {
  const newest = beta[beta.length - 1];
  const mirrored = beta.map((x, j) => trim(F, [x, F.neg(alpha[j])]).map((y) => F.div(y, newest)));
  const reach = 1 / (firstInstability(F, mirrored, 'real')?.end ?? Infinity);
  if (reach === Infinity) return 'Infinity';
  // Usually the root leaves through −1, and the end is known exactly.
  const [rho, sigma] = [alpha, beta].map((p) => evaluate(F, p, F.neg(F.one)));
  const exact = F.neg(F.div(rho, sigma));
  return Math.abs(F.toNumber(exact) - reach) <= 1e-12 * reach ? toValue(F, exact) : reach;
}

function inverseSection<T>(F: Numbers<T>, method: InverseMultistep<T>): Section {
  const k = method.beta.length - 1;
  const sigma = clean(
    F,
    method.beta.map((x) => F.div(x, method.beta[k])),
  );
  // Within the closed disc, only a root on the circle is shared with the reversed polynomial.
  const infiniteStable =
    rootCondition(F, sigma) === 'holds' &&
    commonFactor(F, sigma, clean(F, sigma.toReversed())).length === 1;
  const stronglyInfiniteStable = sigma.slice(0, k).every((x) => F.sign(x) === 0);
  const radiusAtInfinity = spectralRadius(F, sigma);
  const far = {
    text: `As z → −∞ the roots tend to those of σ, and one of these has modulus ${numberText(valueToNumber(radiusAtInfinity), 4)}.`,
    z: complex(-100),
  };
  const near = {
    text: 'As z → 0 one root tends to infinity: an inverse method is unstable at short steps, and does not converge.',
    z: complex(-0.01),
  };
  return {
    zeroStable: false,
    aStable: false,
    lStable: false,
    infiniteStable,
    stronglyInfiniteStable,
    realInstabilityInterval: infiniteStable ? unstableReach(F, method) : undefined,
    radiusAtInfinity,
    witnesses: {
      zeroStable: near,
      aStable: near,
      lStable: near,
      infiniteStable: infiniteStable ? undefined : far,
      stronglyInfiniteStable: stronglyInfiniteStable ? undefined : far,
    },
  };
}

export function analyseInverseMultistep<T>(
  F: Numbers<T>,
  method: InverseMultistep<T>,
): Analysis<T> {
  const { alpha, beta } = method;
  // The formula gives hf, so the step divides its residual by h.
  const description = { ...multistepFormula(F, [alpha, beta], beta[beta.length - 1]), lost: 1 };
  const formula = analyseFormula(F, description);
  return {
    ...formula,
    orderSection: () => formula.orderSection(),
    sections: () => [inverseSection(F, method)],
    formulas: (phi) => ({
      rho: polynomialTex(F, 'rho', alpha),
      sigma: polynomialTex(F, 'sigma', beta),
      phi: phiTex(F, phi),
    }),
    expansion: () => oneStepExpansion(F, formula.order, formula.order),
  };
}
