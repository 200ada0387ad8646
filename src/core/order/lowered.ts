import { sum, type Arithmetic } from '../algebra/field.ts';
import type { Matrix } from '../algebra/matrix.ts';

/** The weights of one derivative of y in the stages (A) and in the output values (B). */
export interface Block<T> {
  A: Matrix<T>;
  B: Matrix<T>;
}

/**
 * A general linear method (Butcher), which is what most forms of method lower to:
 *
 *     Y = h A F + U y^[n−1] + …,    y^[n] = h B F + V y^[n−1] + …,
 *
 * where `higher[d]` adds the terms in h^(d+2) y^(d+2) at the stages.
 */
export interface Lowered<T> extends Block<T> {
  c: T[];
  U: Matrix<T>;
  V: Matrix<T>;
  higher: Block<T>[];
}

/** A Butcher tableau. */
export interface Tableau<T> {
  A: Matrix<T>;
  b: T[];
  /** The nodes, which are the row sums of A where this is absent. */
  c?: T[];
}

export function lowerTableau<T>(F: Arithmetic<T>, { A, b, c }: Tableau<T>): Lowered<T> {
  const nodes = c ?? A.map((row) => sum(F, row));
  return { c: nodes, A, U: A.map(() => [F.one]), B: [b], V: [[F.one]], higher: [] };
}
