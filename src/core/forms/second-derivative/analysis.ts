import type { Numbers } from '../../algebra/numbers.ts';
import type { Analysis } from '../analysis.ts';
import { analyseLowered } from '../general-linear/analysis.ts';
import { lowerSecondDerivative, type SecondDerivative } from './form.ts';

export const analyseSecondDerivative = <T>(
  F: Numbers<T>,
  method: SecondDerivative<T>,
): Analysis<T> => analyseLowered(F, lowerSecondDerivative(F, method));
