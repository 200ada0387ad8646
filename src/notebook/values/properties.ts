import type { Properties } from '../../core/properties/properties.ts';
import { LABELS, POLYNOMIAL_LABELS } from '../../core/report/labels.ts';

export type PropertyName = keyof Properties | 'form';

/** The keys of a report that a notebook may ask for, with the type of each. */
export const PROPERTY_TYPES: Record<PropertyName, 'flag' | 'number' | 'list' | 'word'> = {
  form: 'word',
  stages: 'number',
  steps: 'number',
  values: 'number',
  explicit: 'flag',
  order: 'number',
  orderIsLowerBound: 'flag',
  embeddedOrder: 'number',
  effectiveOrder: 'number',
  daeOrder: 'number',
  embeddedDaeOrder: 'number',
  treeOrderY: 'number',
  treeOrderZ: 'number',
  contraction: 'number',
  stageOrder: 'number',
  linearOrder: 'number',
  zeroStable: 'flag',
  spuriousRadius: 'number',
  stepRatioLimit: 'number',
  infiniteStable: 'flag',
  stronglyInfiniteStable: 'flag',
  realInstabilityInterval: 'number',
  aStable: 'flag',
  lStable: 'flag',
  rkStable: 'flag',
  alphaDegrees: 'number',
  realStabilityInterval: 'number',
  imaginaryStabilityInterval: 'number',
  radiusAtInfinity: 'number',
  stabilityNumerator: 'list',
  stabilityDenominator: 'list',
  errorConstant: 'number',
  scaledErrorConstant: 'number',
  principalErrorNorm: 'number',
  sspCoefficient: 'number',
  algebraicallyStable: 'flag',
  stifflyAccurate: 'flag',
  symplectic: 'flag',
  rkDefect: 'number',
  algebraicStabilityEigenvalues: 'list',
  localOrders: 'list',
  errorVector: 'list',
  pStable: 'flag',
  periodicityInterval: 'number',
  stabilityInterval: 'number',
  stableWindow: 'list',
  trace: 'word',
  determinant: 'word',
};

/** The names of the properties in a sentence such as "number of stages at most 3". */
export const PROPERTY_NAMES: Record<PropertyName, string> = {
  ...LABELS,
  form: 'form',
  stages: 'number of stages',
  steps: 'number of steps',
  values: 'number of values',
  orderIsLowerBound: 'of an order beyond those tested',
  alphaDegrees: 'A(α) angle in degrees',
  realStabilityInterval: 'length of the real stability interval',
  realInstabilityInterval: 'length of the real instability interval',
  imaginaryStabilityInterval: 'reach along the imaginary axis',
  ...POLYNOMIAL_LABELS,
};

export const isProperty = (name: string): name is PropertyName =>
  Object.hasOwn(PROPERTY_TYPES, name);
