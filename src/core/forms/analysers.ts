import type { Numbers } from '../algebra/numbers.ts';
import type { Analyser, Analysis } from './analysis.ts';
import { analyseGeneralLinear } from './general-linear/analysis.ts';
import { analyseInverseMultistep } from './inverse-multistep/analysis.ts';
import { analyseMultiderivative } from './multiderivative/analysis.ts';
import { analyseMultistep } from './multistep/analysis.ts';
import { analyseNystrom } from './nystrom/analysis.ts';
import type { Coefficients, FormName } from './registry.ts';
import { analyseRosenbrock } from './rosenbrock/analysis.ts';
import { analyseRungeKutta } from './runge-kutta/analysis.ts';
import { analyseSecondDerivative } from './second-derivative/analysis.ts';

const ANALYSERS: { [N in FormName]: Analyser<Coefficients<unknown, N>> } = {
  'runge-kutta': analyseRungeKutta,
  multistep: analyseMultistep,
  'general-linear': analyseGeneralLinear,
  'second-derivative': analyseSecondDerivative,
  nystrom: analyseNystrom,
  rosenbrock: analyseRosenbrock,
  'rosenbrock-half-explicit': analyseRosenbrock,
  multiderivative: analyseMultiderivative,
  'inverse-multistep': analyseInverseMultistep,
};

export const analyseForm = <T>(F: Numbers<T>, method: Coefficients<T>): Analysis<T> =>
  (ANALYSERS[method.form] as Analyser<Coefficients<unknown>>)(F, method);
