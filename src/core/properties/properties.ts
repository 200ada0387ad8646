import type { Complex } from '../algebra/complex.ts';

/** A number, an exact fraction such as "-2/9", or "Infinity". */
export type Value = number | string;

/** The evidence for a "no", or for an order not being higher. */
export interface Witness {
  /** One plain sentence. */
  text: string;
  /** A point at which the method is unstable. */
  z?: Complex;
  /** The `index` of the rooted tree whose condition fails; for an order on DAEs, of the two-coloured tree. */
  tree?: number;
  /** The coefficients to look at, named as in the editor: `A 2,1`. */
  places?: string[];
}

export interface Properties {
  stages: number;
  /** Multistep methods: k. */
  steps?: number;
  /** General linear, second-derivative and Nyström methods: r. */
  values?: number;
  explicit: boolean;
  /** 0 if inconsistent. */
  order: number;
  /** Set where `order` is only a lower bound. */
  orderIsLowerBound?: true;
  /** The order for the best starting method, where the given W stops short of it. */
  effectiveOrder?: number;
  embeddedOrder?: number;
  /** From here to `contraction`: Rosenbrock methods, on DAEs of index 1. */
  daeOrder?: number;
  embeddedDaeOrder?: number;
  /** One step errs by O(h^(m+1)) in the differential variables y, and in the algebraic ones z. */
  treeOrderY?: number;
  treeOrderZ?: number;
  /** The factor by which a short step multiplies a violation of the constraint. */
  contraction?: Value;
  stageOrder?: number;
  /** The order on y′ = λy: the p in e^z − w(z) = C z^(p+1) + … */
  linearOrder?: number;
  zeroStable: boolean;
  /** Multistep methods: the largest modulus among the roots of ρ other than the principal one. */
  spuriousRadius?: Value;
  /** Those that angles give: zero-stability holds while each step is up to this times the last. */
  stepRatioLimit?: Value;
  /** Inverse methods: the roots of σ lie inside the unit circle; they are all 0. */
  infiniteStable?: boolean;
  stronglyInfiniteStable?: boolean;
  /** The least x such that every real z < −x is stable. */
  realInstabilityInterval?: Value;
  /** From here to the two intervals: all forms but Nyström methods. */
  aStable?: boolean;
  lStable?: boolean;
  rkStable?: boolean;
  /** The largest coefficient of Φ that Runge–Kutta stability would make 0. */
  rkDefect?: number;
  alphaDegrees?: number;
  realStabilityInterval?: Value;
  imaginaryStabilityInterval?: Value;
  radiusAtInfinity: Value;
  stabilityNumerator?: Value[];
  stabilityDenominator?: Value[];
  errorConstant?: Value;
  scaledErrorConstant?: Value;
  principalErrorNorm?: number;
  sspCoefficient?: Value;
  algebraicallyStable?: boolean;
  /** Those of the matrix that G and D must make positive semidefinite, descending. */
  algebraicStabilityEigenvalues?: number[];
  symplectic?: boolean;
  /** Tableaux: b is the last row of A, so that a step ends on its last stage. */
  stifflyAccurate?: boolean;
  /** From here on: Nyström methods. One step errs by O(h^(m+1)) in each value; null for a copy. */
  localOrders?: (number | null)[];
  /** The φ in the local error φ h^k y^(k), exact less computed, where it has that form. */
  errorVector?: Value[];
  pStable?: boolean;
  /** These three are in q = (ωh)², for y″ = −ω²y. */
  periodicityInterval?: Value;
  stabilityInterval?: Value;
  /** The first stable interval, if small steps are unstable. */
  stableWindow?: Value[];
  /** Of M(q), as expressions in q, for two values. */
  trace?: string;
  determinant?: string;
}

/** A part of a report. */
export interface Section extends Partial<Properties> {
  witnesses?: Partial<Record<keyof Properties, Witness>>;
  /** Likely slips, such as a row whose sum is not c_i. */
  warnings?: Witness[];
}

export type OrderSection = Section & Pick<Properties, 'order'>;

/** A `Value` as a double. */
export function valueToNumber(value: Value): number {
  if (typeof value === 'number') return value;
  const [numerator, denominator = '1'] = value.split('/');
  return Number(numerator) / Number(denominator);
}
