import type { OdeSystem } from '../../problems/system.ts';
import { attempt, Refusal } from '../../refusal.ts';
import { variantOf, VARIANTS } from '../lowered/variants.ts';
import {
  isSet,
  optionsWith,
  type CellOption,
  type Option,
  type SolveOptions,
  type SolverReference,
} from '../options.ts';
import { techniqueOf } from './table.ts';

/** The value that is tried for an option with no list of them. Other kinds are never offered. */
const TRIED: { [Kind in Option['kind']]?: unknown } = { boolean: true, formula: 'n' };

/** For each option of a cell, the values that at least one of these runs would act on. */
export function offeredOptions(
  references: SolverReference[],
  system: OdeSystem,
  options: SolveOptions,
): { [Name in CellOption]?: unknown[] } {
  const acts = (reference: SolverReference, name: CellOption, value: unknown) => {
    // Only a variant's coefficients are built, since finding its order can take seconds.
    if (VARIANTS.includes(name)) {
      if (typeof reference === 'string') return false;
      return !(attempt(() => variantOf(reference, { [name]: value })) instanceof Refusal);
    }
    const technique = techniqueOf(reference, system, { ...options, [name]: value });
    return technique?.notes.every(({ option, hasEffect }) => hasEffect || option !== name);
  };
  const offered = optionsWith('label').map(([name, { kind, values }]) => {
    const tried = values ? Object.keys(values) : [TRIED[kind]];
    return [name, tried.filter((x) => isSet(x) && references.some((m) => acts(m, name, x)))];
  });
  return Object.fromEntries(offered);
}
