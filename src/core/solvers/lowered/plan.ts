import { doubles } from '../../algebra/doubles.ts';
import { range } from '../../algebra/field.ts';
import { multiply, type Matrix } from '../../algebra/matrix.ts';
import type { Lowered } from '../../order/lowered.ts';
import type { Context } from '../contract.ts';
import type { Cause } from '../failure.ts';
import { invert } from '../newton/eigenbasis.ts';

/**
 * A step keeps its vectors in numbered slots: first the scaled derivatives K = h^(d+1) y^(d+1) at
 * stage j, in slot d·s + j; then the r incoming values; then the s stages; then the r new values.
 * A row is a sum over slots without its zeros. Small terms come first, which rounds least.
 */
export interface Row {
  slots: Int32Array;
  weights: Float64Array;
}

export function sparseRow(dense: readonly number[]): Row {
  const slots = Int32Array.from(range(dense.length).filter((slot) => dense[slot] !== 0));
  return { slots, weights: Float64Array.from(slots, (slot) => dense[slot]) };
}

/** Stages `from` to `to` − 1, which depend on each other and on earlier ones only. */
export interface StageGroup {
  from: number;
  to: number;
  /** The group's own part of A for each derivative; none if it is one explicit stage. */
  A: Matrix<number>[];
  /** The inverse of the last matrix in `A`, unless that is singular or nearly so. */
  inverse?: Matrix<number>;
}

/** The part of a `Workspace` that a `SlopeSolver` works on. */
export interface StepVectors {
  t: number;
  h: number;
  K: Float64Array[];
  Y: Float64Array[];
  sum(row: Row, out: Float64Array): void;
}

export interface SlopeSolver {
  /** Sets K_j, given Y_j and the earlier stages. */
  solve(j: number): Cause | undefined;
  /** e ← (M − γhJ)⁻¹ M e after a step, with the γ of the last stage. False if that is singular. */
  filter(e: Float64Array): boolean;
  /** Called before an attempt. True if it has moved y, to end a series of rejections at t. */
  projectIfStalled(t: number, y: Float64Array): boolean;
}

/** A lowered method, arranged for stepping. */
export interface Plan {
  c: number[];
  r: number;
  /** How many derivatives of y each stage must evaluate. */
  depths: number[];
  /** The greatest of the depths. */
  depth: number;
  groups: StageGroup[];
  implicit: boolean;
  /** Whether there are several stages, and none needs another. */
  parallel: boolean;
  /** For each stage, the part that is known before its group is solved, and the rest. */
  known: Row[];
  coupled: Row[];
  outputs: Row[];
  /** The first stage does not depend on h, so a repeated step can keep it. */
  firstIsFixed: boolean;
  firstSameAsLast: boolean;
  /** K = h^power·f. It is 2 for a Nyström method, whose vectors hold positions only. */
  power: 1 | 2;
  /** Builds what finds each K of an explicit stage, where that is not simply h·f. */
  slopeSolver?(space: StepVectors, context: Context): SlopeSolver | undefined;
}

/** Coefficients that agree to this are the same number, computed in two ways. */
const SAME = 4 * Number.EPSILON;
const same = (x: number[], y: number[]) =>
  x.every((entry, i) => Math.abs(entry - y[i]) <= SAME * Math.abs(entry));

/** The finest partition of the stages that makes every A block lower triangular. */
function stageGroups(blocks: Matrix<number>[]): StageGroup[] {
  const reach = blocks[0].map((_, i) =>
    Math.max(i, ...blocks.map((A) => A[i].findLastIndex((x) => x !== 0))),
  );
  const groups: StageGroup[] = [];
  for (let from = 0, to = 0; from < reach.length; from = to) {
    for (let end = from; to <= end; to++) end = Math.max(end, reach[to]);
    const own = blocks.map((A) => A.slice(from, to).map((row) => row.slice(from, to)));
    const A = own.slice(0, own.findLastIndex((M) => M.flat().some((x) => x !== 0)) + 1);
    groups.push({ from, to, A, inverse: A.length > 0 ? invert(A[A.length - 1]) : undefined });
  }
  return groups;
}

export function planSteps(method: Lowered<number>, power: Plan['power'] = 1): Plan {
  const { c, U, V } = method;
  const [s, r] = [c.length, V.length];
  const blocks = [method, ...method.higher];
  const firstValue = blocks.length * s;
  const stages = U.map((row, i) => [...blocks.flatMap(({ A }) => A[i]), ...row]);
  const outputs = V.map((row, i) => [...blocks.flatMap(({ B }) => B[i]), ...row]);
  const groups = stageGroups(blocks.map(({ A }) => A));
  const part = (inside: boolean) =>
    groups.flatMap(({ from, to }) => {
      const isInside = (slot: number) => slot < firstValue && slot % s >= from;
      const masked = (row: number[]) => row.map((x, slot) => (isInside(slot) === inside ? x : 0));
      return stages.slice(from, to).map((row) => sparseRow(masked(row)));
    });

  const firstIsFixed = c[0] === 0 && stages[0].slice(0, firstValue).every((x) => x === 0);
  const firstSameAsLast =
    firstIsFixed &&
    Math.abs(c[s - 1] - 1) < 1e-13 &&
    same(multiply(doubles, [U[0]], outputs)[0], stages[s - 1]);
  const isUsed = (slot: number) => [...stages, ...outputs].some((row) => row[slot] !== 0);
  const depths = range(s).map((j) =>
    Math.max(1, blocks.findLastIndex((_, d) => isUsed(d * s + j)) + 1),
  );
  if (firstSameAsLast) depths[s - 1] = Math.max(depths[0], depths[s - 1]);

  // A value that repeats a stage is copied from it: on a stiff problem the sum would cancel.
  const output = (row: number[]) => {
    const twin = stages.findLastIndex((stage) => same(stage, row));
    return sparseRow(twin < 0 ? row : [...row.map(() => 0), ...range(s).map((i) => +(i === twin))]);
  };
  return {
    c,
    r,
    depths,
    depth: blocks.length,
    groups,
    implicit: groups.some(({ A }) => A.length > 0),
    parallel:
      s > 1 &&
      blocks.every(({ A }) => A.every((row, i) => row.every((x, j) => x === 0 || i === j))),
    known: part(false),
    coupled: part(true),
    outputs: outputs.map(output),
    firstIsFixed,
    firstSameAsLast,
    power,
  };
}
