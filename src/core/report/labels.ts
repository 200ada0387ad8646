import type { Properties } from '../properties/properties.ts';

/** What each property is called on the page, in the order of the full table. */
export const LABELS = {
  stages: 'stages',
  steps: 'steps',
  values: 'values',
  explicit: 'explicit',
  order: 'order',
  embeddedOrder: 'embedded order',
  daeOrder: 'DAE order',
  embeddedDaeOrder: 'embedded DAE order',
  treeOrderY: 'local order in y',
  treeOrderZ: 'local order in z',
  contraction: 'contraction number',
  effectiveOrder: 'effective order',
  stageOrder: 'stage order',
  linearOrder: 'order on y′ = λy',
  localOrders: 'local orders of the values',
  errorVector: 'error vector',
  errorConstant: 'error constant',
  scaledErrorConstant: 'error constant over σ(1)',
  principalErrorNorm: 'principal error norm',
  zeroStable: 'zero-stable',
  spuriousRadius: 'largest parasitic root',
  stepRatioLimit: 'largest steady step ratio',
  infiniteStable: 'infinite-stable',
  stronglyInfiniteStable: 'strongly infinite-stable',
  realInstabilityInterval: 'real instability interval',
  aStable: 'A-stable',
  lStable: 'L-stable',
  alphaDegrees: 'A(α) angle',
  realStabilityInterval: 'real stability interval',
  imaginaryStabilityInterval: 'imaginary stability interval',
  pStable: 'P-stable',
  periodicityInterval: 'periodicity interval',
  stabilityInterval: 'stability interval',
  stableWindow: 'stable window',
  trace: 'trace of M(q)',
  determinant: 'determinant of M(q)',
  radiusAtInfinity: 'spectral radius at infinity',
  stifflyAccurate: 'stiffly accurate',
  rkStable: 'Runge–Kutta stable',
  rkDefect: 'defect in Runge–Kutta stability',
  algebraicallyStable: 'algebraically stable',
  algebraicStabilityEigenvalues: 'eigenvalues for algebraic stability',
  symplectic: 'symplectic',
  sspCoefficient: 'SSP coefficient',
} satisfies Partial<Record<keyof Properties, string>>;

/** The page sets R(z) as a formula, so these are not in its table. */
export const POLYNOMIAL_LABELS = {
  stabilityNumerator: 'numerator of R(z)',
  stabilityDenominator: 'denominator of R(z)',
};

export type Property = keyof typeof LABELS;

export const PROPERTIES = Object.keys(LABELS) as Property[];
