import { range, taylorTerm, type Field } from '../algebra/field.ts';
import {
  addMultiple,
  apply,
  dot,
  mapMatrix,
  solve,
  transpose,
  type Matrix,
} from '../algebra/matrix.ts';
import type { Lowered } from './lowered.ts';

export const identityMinus = <T>(F: Field<T>, V: Matrix<T>): Matrix<T> =>
  mapMatrix(V, (x, i, j) => F.sub(i === j ? F.one : F.zero, x));

export const vanishes = <T>(F: Field<T>, xs: readonly T[]): boolean =>
  xs.every((x) => F.sign(x) === 0);

/** The part of h^d y^(d) at the stages that belongs to some one term of a series, for d ≥ 1. */
export type Derivatives<T> = (d: number) => T[];

/** X·derivatives(1) + X̄·derivatives(2) + …, for X = A or B. */
export const applyWeights = <T>(
  F: Field<T>,
  method: Lowered<T>,
  X: 'A' | 'B',
  derivatives: Derivatives<T>,
): T[] =>
  [method, ...method.higher]
    .map((block, d) => apply(F, block[X], derivatives(d + 1)))
    .reduce((total, term) => addMultiple(F, total, F.one, term));

/** The terms in h^k y^(k), if the stages are exact. */
const exactDerivatives =
  <T>(F: Field<T>, c: T[], k: number): Derivatives<T> =>
  (d) =>
    nodePowers(F, c, k - d);

/** The right side of the output condition, B·slopes + … − Σ_(j<k) w_j/(k − j)!, for k = w.length. */
export function outputTerm<T>(
  F: Field<T>,
  method: Lowered<T>,
  w: T[][],
  derivatives = exactDerivatives(F, method.c, w.length),
): T[] {
  return w.reduce(
    (total, column, j) => addMultiple(F, total, F.neg(taylorTerm(F, F.one, w.length - j)), column),
    applyWeights(F, method, 'B', derivatives),
  );
}

/** No order on y′ = λy can pass this, since Φ has too few coefficients. */
const orderBound = ({ A, V, higher }: Lowered<unknown>) =>
  (A.length * (higher.length + 1) + 1) * (V.length + 1) - 2;

/** c^k/k!, and 0 for negative k. */
export const nodePowers = <T>(F: Field<T>, c: T[], k: number): T[] =>
  c.map((x) => taylorTerm(F, x, k));

interface StageExpansion<T> {
  /** The columns w_0, …, w_q of W, for the stage order q; none if there is no w_0. */
  w: T[][];
  accepted: T[];
}

/** Solves the stage and output conditions together for w_0, w_1, … as far as they go. */
export function stageExpansion<T>(F: Field<T>, method: Lowered<T>): StageExpansion<T> {
  const { c, U, V } = method;
  const stacked = [...U, ...identityMinus(F, V)];
  const w: T[][] = [];
  const accepted: T[] = [];
  for (const k of range(orderBound(method) + 1)) {
    const added = applyWeights(F, method, 'A', exactDerivatives(F, c, k));
    const stages = addMultiple(F, nodePowers(F, c, k), F.neg(F.one), added);
    const { x, residual } = solve(F, stacked, [...stages, ...outputTerm(F, method, w)]);
    if (!vanishes(F, residual)) break;
    w.push(x);
    accepted.push(...residual);
  }
  return { w, accepted };
}

/** The eigenvectors of V for a simple eigenvalue 1: Vu = u, ℓᵀV = ℓᵀ and ℓᵀu = 1. */
export interface Principal<T> {
  u: T[];
  ell: T[];
  /** The x with (I − V)x = g and normal·x = 0, where ℓᵀg = 0. */
  solve(g: T[], normal?: T[]): T[];
}

export function principalVectors<T>(F: Field<T>, V: Matrix<T>, u: T[]): Principal<T> | undefined {
  const rows = identityMinus(F, V);
  const zeros = u.map(() => F.zero);
  const { x: ell, residual, kernel } = solve(F, [...transpose(rows), u], [...zeros, F.one]);
  if (!vanishes(F, residual) || kernel.length > 0) return undefined;
  return { u, ell, solve: (g, normal = ell) => solve(F, [...rows, normal], [...g, F.zero]).x };
}

export interface LinearOrder<T> {
  order: number;
  /** The C in e^z − w(z) = C z^(order+1) + … */
  constant: T;
}

/**
 * The order on y′ = λy, from the series of the eigenvector in M(z) w(z) = e^z w(z).
 * Constants below the order `from` are passed over as if they were 0.
 */
export function linearOrder<T>(
  F: Field<T>,
  method: Lowered<T>,
  principal: Principal<T>,
  from = 0,
): LinearOrder<T> {
  const { c, U } = method;
  const most = orderBound(method);
  const w = [principal.u];
  const stages = [apply(F, U, principal.u)];
  const derivatives = (d: number) => stages[stages.length - d] ?? c.map(() => F.zero);
  for (let order = 0; ; order++) {
    const g = outputTerm(F, method, w, derivatives);
    const constant = F.neg(dot(F, principal.ell, g));
    if ((order >= from && F.sign(constant) !== 0) || order >= most) return { order, constant };
    w.push(principal.solve(g));
    stages.push(
      addMultiple(F, applyWeights(F, method, 'A', derivatives), F.one, apply(F, U, w[order + 1])),
    );
  }
}

/** The order on y′ = λy of a one-step method, which is at least the order that it is known to have. */
export function oneStepLinearOrder<T>(F: Field<T>, method: Lowered<T>, known: number): number {
  const principal = principalVectors(F, method.V, [F.one]);
  return Math.max(known, principal ? linearOrder(F, method, principal).order : 0);
}
