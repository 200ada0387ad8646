import type { BandMatrix } from '../algebra/lu.ts';
import type { OdeSystem } from '../problems/system.ts';
import { Refusal } from '../refusal.ts';
import { numberText } from '../wording.ts';
import type { Context } from './contract.ts';
import type { SolveOptions } from './options.ts';

/** out −= (M⊗I) Z for m stages, of which component k of stage i is at k·m + i. */
export function subtractMass(M: BandMatrix, Z: Float64Array, out: Float64Array, m = 1): void {
  for (let k = 0; k < M.size; k++) {
    for (let l = M.first(k), row = M.row(k), last = M.last(k); l <= last; l++) {
      const entry = M.entries[row + l];
      if (entry !== 0) for (let i = 0; i < m; i++) out[k * m + i] -= entry * Z[l * m + i];
    }
  }
}

/** y′ at (t, y). For a DAE, only M y′ is right. */
export const slopeOf = (system: OdeSystem) => system.dae?.slope ?? system.f;

export const highestIndex = ({ dae }: OdeSystem): number =>
  Math.max(1, ...(dae?.variableIndex ?? []));

/** h^(k−1) for a variable of index k: its errors, of rounding too, are larger by the reciprocal. */
export const indexWeight = (index: number, h: number): number =>
  index === 1 ? 1 : Math.min(1, Math.abs(h)) ** (index - 1);

/** Multiplies each component of an estimate by its `indexWeight`. */
export function scaleByIndex({ system: { dae }, options }: Context, h: number, e: Float64Array) {
  if (!dae || options.algebraicError === 'plain') return;
  for (let k = 0; k < e.length; k++) e[k] *= indexWeight(dae.variableIndex[k], h);
}

/** Whether an estimate e is replaced by (M − γhJ)⁻¹ M e (Petzold), given what is usual for it. */
export function isFiltered({ mass }: OdeSystem, options: SolveOptions, usually: boolean): boolean {
  const { algebraicError = 'automatic' } = options;
  return (
    mass !== undefined && (algebraicError === 'automatic' ? usually : algebraicError === 'filtered')
  );
}

/** Roots on the unit circle are computed to about this error. */
export const ROOT_ERROR = 1e-4;

/** The reason to refuse a method that multiplies errors in a constraint by this factor, if above 1. */
export const constraintGrowth = (factor: number): string | undefined =>
  factor <= 1 + ROOT_ERROR
    ? undefined
    : `the method multiplies errors in a constraint by ${numberText(factor)} at every step`;

/** Refuses the system for this reason, if it is a DAE. */
export function refuseDae({ dae }: OdeSystem, reason: string): void {
  if (dae) throw new Refusal(`${reason}: y′ is not given by ${dae.constraints}`);
}

/** Refuses the options that no scheme can serve on a DAE, and a singular pencil. */
export function checkDae(system: OdeSystem, { iteration, start }: SolveOptions): void {
  if (iteration === 'functional')
    refuseDae(system, 'functional iteration cannot solve a constraint');
  if (start === 'euler') refuseDae(system, 'Euler’s method cannot start this problem');
  const rows = system.dae?.singularPencil;
  if (!rows) return;
  throw new Refusal(
    `the pencil M − hJ is singular for every h, so no implicit step is defined: see ${rows}`,
  );
}
