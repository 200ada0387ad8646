import { range, type Field } from '../algebra/field.ts';
import type { Matrix } from '../algebra/matrix.ts';
import type { Numbers } from '../algebra/numbers.ts';
import type { Tree } from '../order/trees.ts';
import type { Conditions } from '../properties/conditions.ts';
import type { Formulas } from '../properties/formulas.ts';
import type { OrderSection, Section } from '../properties/properties.ts';
import type { StabilityPolynomial } from '../stability/polynomial.ts';
import type { Over } from './form.ts';

/** The ways from a step of a Nyström method to y and to hy′ at its end. Each is a pair. */
export interface NystromFinish {
  /** Weights for the new values, the old values and the h²F, in turn, if some keep the order. */
  weights?: number[][];
  /** Weights for the new values alone, which are right for free motion. */
  rough: number[][];
  isOneStep: boolean;
}

/** What the values of the lowered method stand for, which a run needs in order to start and finish. */
export interface Expansion<T> {
  stageOrder: number;
  /** Value i is Σ W[i][k] h^k y^(k). */
  W: Matrix<T>;
  /** The starting method tree by tree, where W alone cannot describe it. */
  xi?: Map<Tree, T[]>;
  /** For y″ = f only. */
  finish?: NystromFinish;
}

/** The expansion of a method of this order that carries y alone. */
export const oneStepExpansion = <T>(
  F: Field<T>,
  order: number,
  stageOrder: number,
): Expansion<T> => ({
  stageOrder,
  W: [range(order + 1).map((k) => (k ? F.zero : F.one))],
});

/** What a run needs to know of a linearly implicit method, beyond its orders for ODEs. */
export interface RosenbrockFacts {
  /** Absent if the method cannot solve a constraint. */
  onDaes?: { orders: { order: number; embeddedOrder?: number }; contraction: number };
  /** Whether the embedded estimate is 0 on linear problems with constant coefficients. */
  estimateVanishesIfLinear: boolean;
  /** Whether it magnifies what the last step left of its error in a constraint. */
  estimateMagnifiesResidual: boolean;
}

/** A method's order, and its other properties as they are asked for. */
export interface Analysis<T> {
  order: number;
  embeddedOrder?: number;
  /** The residuals of the order conditions that were taken to hold. */
  accepted: T[];
  /** Φ(e^z, z) = O(z^contact) follows from the order, so rounding must not lower that power. */
  contact: number;
  /** `givenColumns` is the width of the W that the author gave, if any. */
  orderSection(givenColumns?: number): OrderSection;
  /** The rest of the report, given Φ and the order that is reported. */
  sections(phi: StabilityPolynomial<T>, order: number): Section[];
  formulas(phi: StabilityPolynomial<T>): Formulas;
  conditions: Conditions;
  /** The conditions for DAEs of index 1, where the form has its own. */
  daeConditions?: Conditions;
  expansion(): Expansion<T>;
  rosenbrockFacts?(): RosenbrockFacts;
  /** The report's verdict alone, for parameter maps. */
  isAlgebraicallyStable?(): boolean;
  /** Numbers of which one vanishes wherever that verdict changes. */
  algebraicStabilityBorder?(): T[];
}

/** The mathematics of the form whose coefficients have the type M. */
export type Analyser<M> = <T>(F: Numbers<T>, method: Over<M, T>) => Analysis<T>;
