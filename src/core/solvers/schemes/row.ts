import type { Stepping } from '../../forms/form.ts';
import type { Method } from '../../methods/method.ts';
import { Refusal } from '../../refusal.ts';
import type { Context, Solver } from '../contract.ts';
import type { Prepared } from '../lowered/prepare.ts';
import { highestIndex } from '../mass.ts';
import { isFixedStep, type OptionName } from '../options.ts';
import type { Defaults } from '../technique.ts';

/** For each option that a scheme takes: true, or the only values of it that it takes. */
export type Takes = { [Name in OptionName]?: boolean | readonly string[] };

/** A row of the table of schemes. A built-in solver is a row that needs no method. */
export interface SchemeRow<M = void> {
  /** A built-in solver's id must differ from every id in the catalogue of methods. */
  id: string;
  name: string;
  /** For a solver that is kept as published: a warning for its adaptive runs, which locate no switches. */
  caveat?: string;
  /** An option that is not taken is withheld from `create`, and draws a note. */
  takes(context: Context, method: M): Takes;
  /** The reason to refuse an option that is not taken, where running without it would mislead. */
  refuses?: { [Name in OptionName]?: string };
  /** Where they differ from the PI controller, modified Newton and the first estimator that is taken. */
  defaults?(context: Context, method: M): Defaults;
  /** Refuses problems and methods that the scheme cannot serve. */
  create(context: Context, method: M): Solver;
}

export interface RunMethod {
  typed: Method;
  facts: Stepping;
  /** The variant that the options ask for. Refused if its lowered form cannot make this run. */
  variant(): Prepared;
}

export interface MethodScheme extends SchemeRow<RunMethod> {
  applies(context: Context, method: RunMethod): boolean;
  /** Options that pass the run to a later row, with a note, if this one does not take them. */
  yieldsTo?: readonly OptionName[];
}

/** What `adaptiveSteps` takes, or else `fixedSteps`. */
export function stepOptions({ options, system }: Context): Takes {
  if (isFixedStep(options)) return { grid: true };
  return {
    rtol: true,
    norm: true,
    controller: true,
    gains: (options.controller ?? 'filter') === 'filter',
    perUnitStep: true,
    firstStep: true,
    maxStep: true,
    algebraicError: system.dae !== undefined,
    switches: system.switching !== undefined && highestIndex(system) === 1,
  };
}

/** What every scheme takes that steps with a method's lowered form. */
export const loweredOptions = (context: Context, { variant }: RunMethod): Takes => ({
  ...stepOptions(context),
  oneLeg: true,
  tripleJump: true,
  cheapStages: true,
  iteration: variant().plan.implicit,
});

/** What a solver of variable order takes. It refuses a fixed step. */
export function variableOrderOptions(context: Context): Takes {
  if (isFixedStep(context.options)) {
    throw new Refusal('this solver chooses its own steps and orders: give a tolerance');
  }
  return { ...stepOptions(context), perUnitStep: false, maxOrder: true, iteration: true };
}
