import type { Properties } from '../core/report/report.ts';

export type PropertyName = keyof Properties;

/** The keys of a report that a notebook may ask for, with their names in a sentence. */
export const PROPERTIES: Record<
  PropertyName,
  { name: string; type: 'flag' | 'number' | 'list' | 'word' }
> = {
  form: { name: 'form', type: 'word' },
  stages: { name: 'number of stages', type: 'number' },
  steps: { name: 'number of steps', type: 'number' },
  values: { name: 'number of values', type: 'number' },
  explicit: { name: 'explicit', type: 'flag' },
  order: { name: 'order', type: 'number' },
  orderIsLowerBound: { name: 'of an order beyond those tested', type: 'flag' },
  embeddedOrder: { name: 'embedded order', type: 'number' },
  stageOrder: { name: 'stage order', type: 'number' },
  linearOrder: { name: 'order on linear problems', type: 'number' },
  zeroStable: { name: 'zero-stable', type: 'flag' },
  aStable: { name: 'A-stable', type: 'flag' },
  lStable: { name: 'L-stable', type: 'flag' },
  rkStable: { name: 'RK-stable', type: 'flag' },
  alphaDegrees: { name: 'angle α in degrees', type: 'number' },
  realStabilityInterval: { name: 'length of the real stability interval', type: 'number' },
  imaginaryStabilityInterval: { name: 'reach along the imaginary axis', type: 'number' },
  radiusAtInfinity: { name: 'spectral radius at infinity', type: 'number' },
  stabilityNumerator: { name: 'numerator of R(z)', type: 'list' },
  stabilityDenominator: { name: 'denominator of R(z)', type: 'list' },
  errorConstant: { name: 'error constant', type: 'number' },
  scaledErrorConstant: { name: 'scaled error constant', type: 'number' },
  principalErrorNorm: { name: 'principal error norm', type: 'number' },
  sspCoefficient: { name: 'SSP coefficient', type: 'number' },
  algebraicallyStable: { name: 'algebraically stable', type: 'flag' },
  symplectic: { name: 'symplectic', type: 'flag' },
};

export const isProperty = (name: string): name is PropertyName => Object.hasOwn(PROPERTIES, name);
