import type { Arithmetic } from '../algebra/field.ts';
import type { Matrix } from '../algebra/matrix.ts';
import type { Lowered } from '../order/lowered.ts';
import type { StabilityPolynomial } from '../stability/polynomial.ts';

/** A size of a method, such as its number of stages. */
export interface Size {
  /** What is counted, in the singular. */
  unit: string;
  /** Entries are numbered from 0 to the size, not from 1. */
  fromZero?: true;
  /** A multistep method grows into the past, so that its newest value stays in place. */
  growsAtStart?: true;
  /** The least size, which is 1 if this is absent. */
  least?: number;
}

export const STAGES: Size = { unit: 'stage' };
export const VALUES: Size = { unit: 'value' };
export const STEPS: Size = { unit: 'step', fromZero: true, growsAtStart: true };

/** A vector or a matrix of coefficients. */
export interface FieldDeclaration<Shape = [Size] | [Size, Size]> {
  shape: Shape;
  optional?: true;
  /** A new row holds zeros, unless it repeats the last row or the last diagonal entry. */
  repeats?: 'row' | 'diagonal';
  /** The field whose replacement makes this optional one out of date. */
  dependsOn?: string;
}

/** Where a coefficient stands. The indices count from 0. */
export interface Place {
  field: string;
  indices: number[];
}

/** The coefficients M of a form, with entries of type T. */
export type Over<M, T> = {
  [K in keyof M]: NonNullable<M[K]> extends unknown[][]
    ? T[][]
    : NonNullable<M[K]> extends unknown[]
      ? T[]
      : M[K];
};

/** The coefficients of stages that each solve one linear system with the Jacobian. */
export interface LinearlyImplicit {
  alpha: Matrix<number>;
  gamma: Matrix<number>;
  b: number[];
  /** The rows of the Jacobian that the stages use. A half-explicit method keeps the constraints only. */
  jacobianRows: 'all' | 'constraints';
}

/** Σ α_j y_(n+j) = h Σ β_j f_(n+j) + h² Σ γ_j y″_(n+j), ascending in j. */
export interface MultistepFormula<T> {
  alpha: T[];
  beta: T[];
  gamma?: T[];
}

/** What a form offers to the schemes, beyond its lowered method. Each scheme asks for what it needs. */
export interface Stepping {
  /** The coefficients of a method for y″ = f(t, y). */
  secondOrder?: Omit<Lowered<number>, 'higher'>;
  linearlyImplicit?: LinearlyImplicit;
  multistep?: MultistepFormula<number>;
  /** A formula that is solved for the newest slope. */
  inverse?: MultistepFormula<number>;
}

/**
 * A form of method, such as Runge–Kutta or multistep, whose coefficients have the type M. This is
 * all that reading, editing and drawing need. The mathematics of its report is its `Analyser`,
 * which is kept apart so that a page can show a method without loading that.
 */
export interface Form<M> {
  /** Never set: it lets the registry find the type M. */
  coefficients?: M;
  /** In the order in which files list them. */
  fields: {
    [K in Exclude<keyof M, 'form'>]-?: FieldDeclaration<
      NonNullable<M[K]> extends unknown[][] ? [Size, Size] : [Size]
    >;
  };
  /** What a step hands on: y alone, y and f at earlier points, or values of the method's own choice. */
  carries: 'solution' | 'past values' | 'own values';
  /** Whether the method is for y″ = f(t, y). Its test equation is then y″ = λ²y, with z = hλ. */
  secondOrder?: true;
  /** Whether its stages evaluate y″, which doubles the degree of Φ in z. */
  secondDerivative?: true;
  /** The general linear method that takes the same steps, if there is one. */
  lower?<T>(F: Arithmetic<T>, method: Over<M, T>): Lowered<T>;
  /** Why there is none. */
  withoutLowering?: string;
  /** Whether the lowered method takes the same steps on linear problems only. */
  lowersLinearly?: true;
  /** Φ(w, z). Where this is absent, Φ comes from the general linear method. */
  polynomial?<T>(F: Arithmetic<T>, method: Over<M, T>): StabilityPolynomial<T>;
  stepping?(method: Over<M, number>): Stepping;
  /** The coefficient by which a step divides. */
  divisor?(method: M): Place;
  /** Why the coefficient at this place must be 0, if it must. */
  mustVanish?(place: Place, method: M): string | undefined;
}
