import type { Complex } from '../algebra/complex.ts';
import type { FormName } from '../methods/method.ts';
import type { Basis } from '../methods/reading.ts';

/** A number, an exact fraction such as "-2/9", or "Infinity". */
export type Value = number | string;

/** The evidence for a "no", or for an order not being higher. */
export interface Witness {
  /** One plain sentence. */
  text: string;
  /** A point at which the method is unstable. */
  z?: Complex;
  /** The `index` of the rooted tree whose condition fails. */
  tree?: number;
  /** The coefficients to look at, named as in the editor: `A 2,1`. */
  places?: string[];
}

export interface Properties {
  form: FormName;
  stages: number;
  /** Multistep methods: k. */
  steps?: number;
  /** General linear methods: r. */
  values?: number;
  explicit: boolean;
  /** 0 if inconsistent. */
  order: number;
  /** Set where `order` is only a lower bound. */
  orderIsLowerBound?: true;
  /** The order for the best starting method, where the given W stops short of it. */
  effectiveOrder?: number;
  embeddedOrder?: number;
  stageOrder?: number;
  /** The order on y′ = λy: the p in e^z − w(z) = C z^(p+1) + … */
  linearOrder: number;
  zeroStable: boolean;
  aStable: boolean;
  lStable: boolean;
  rkStable: boolean;
  alphaDegrees: number;
  realStabilityInterval: Value;
  imaginaryStabilityInterval: Value;
  radiusAtInfinity: Value;
  stabilityNumerator?: Value[];
  stabilityDenominator?: Value[];
  errorConstant?: Value;
  scaledErrorConstant?: Value;
  principalErrorNorm?: number;
  sspCoefficient?: Value;
  algebraicallyStable?: boolean;
  symplectic?: boolean;
}

export interface Report extends Properties {
  basis: Basis;
  /** Within rounding: the largest residual among the order conditions taken to hold. */
  residual?: number;
  witnesses: Partial<Record<keyof Properties, Witness>>;
  /** Likely slips, such as a row whose sum is not c_i. */
  warnings: Witness[];
}

export type OrderSection = Pick<
  Report,
  | 'order'
  | 'orderIsLowerBound'
  | 'effectiveOrder'
  | 'embeddedOrder'
  | 'stageOrder'
  | 'linearOrder'
  | 'errorConstant'
  | 'scaledErrorConstant'
  | 'principalErrorNorm'
  | 'witnesses'
  | 'warnings'
>;

/** A `Value` as a double. */
export function valueToNumber(value: Value): number {
  if (typeof value === 'number') return value;
  const [numerator, denominator = '1'] = value.split('/');
  return Number(numerator) / Number(denominator);
}
