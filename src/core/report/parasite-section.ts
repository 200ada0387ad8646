import { sum } from '../algebra/field.ts';
import { clean, divide } from '../algebra/polynomial.ts';
import { mapCoefficients } from '../methods/method.ts';
import type { Reading } from '../methods/reading.ts';
import { anglesOf, stepRatioLimit } from '../methods/slacks.ts';
import type { Properties } from './report.ts';
import { spectralRadius } from './stability-section.ts';
import { finiteOrInfinity } from './text.ts';

/** How far the other roots of ρ are from spoiling a multistep method, on equal and growing steps. */
export function parasiteSection<T>(
  { F, method }: Reading<T>,
  zeroStable: boolean,
): Pick<Properties, 'spuriousRadius' | 'stepRatioLimit'> {
  if (method.form !== 'multistep' || F.sign(sum(F, method.alpha)) !== 0) return {};
  const { quotient } = divide(F, method.alpha, [F.neg(F.one), F.one]);
  const plain = mapCoefficients(method, (x) => (F.sign(x) === 0 ? 0 : F.toNumber(x)));
  const angles = zeroStable ? anglesOf(plain) : undefined;
  return {
    spuriousRadius: spectralRadius(F, clean(F, quotient)),
    stepRatioLimit: angles && finiteOrInfinity(stepRatioLimit(angles)),
  };
}
