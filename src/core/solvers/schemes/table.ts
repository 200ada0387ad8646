import type { OdeSystem } from '../../problems/system.ts';
import { attempt, Refusal } from '../../refusal.ts';
import { createContext } from '../context.ts';
import type { Context, Solver } from '../contract.ts';
import { askedController } from '../control/controllers.ts';
import { steppingOf, type Prepared } from '../lowered/prepare.ts';
import { checkSuitable, checkVaryingSteps } from '../lowered/suitable.ts';
import { prepareVariant } from '../lowered/variants.ts';
import { checkDae } from '../mass.ts';
import {
  checkOptions,
  isFixedStep,
  isSet,
  OPTIONS,
  type OptionName,
  type SolveOptions,
  type SolverReference,
} from '../options.ts';
import { usualIteration, type Defaults, type Note, type Technique } from '../technique.ts';
import { gearAdams, gearBdf } from './adams-bdf/gear.ts';
import { dominantSpace } from './dominant-space/corrected.ts';
import { gridIndependent } from './grid-independent/scheme.ts';
import { inverseMultistep } from './inverse-multistep/inverse.ts';
import { milne } from './milne/milne.ts';
import { multivalue } from './multivalue/multivalue.ts';
import { nordsieckGlm } from './nordsieck-glm/fixed-order.ts';
import { irks } from './nordsieck-glm/irks.ts';
import { parallelDimsim } from './nordsieck-glm/type-4.ts';
import { oneStep } from './one-step/scheme.ts';
import { radau } from './radau/radau.ts';
import { rosenbrock } from './rosenbrock/scheme.ts';
import { stepOptions, type MethodScheme, type SchemeRow, type Takes } from './row.ts';
import { SELF_STARTING } from './self-starting-adams/solver.ts';
import { SPLITTINGS, SYMPLECTIC } from './splitting/composition.ts';

/** A method is run by the first of these that applies. The last applies to any. */
export const METHOD_SCHEMES: readonly MethodScheme[] = [
  dominantSpace,
  inverseMultistep,
  gridIndependent,
  rosenbrock,
  radau,
  oneStep,
  multivalue,
  nordsieckGlm,
  milne,
];

/** The schemes that bring their own methods, and are asked for by id. */
export const BUILT_IN_SOLVERS: readonly SchemeRow[] = [
  gearAdams,
  gearBdf,
  parallelDimsim,
  irks,
  ...SYMPLECTIC,
  ...SELF_STARTING,
  ...SPLITTINGS,
];

export const findSolver = (id: string) => BUILT_IN_SOLVERS.find((solver) => solver.id === id);

/** The driver itself serves these options, whatever the scheme. */
const ALWAYS = ['steps', 'h', 'tol', 'atol', 'tEnd', 'times', 'maxSteps', 'maxPoints'];

/** The options that are set, and that a scheme does not take. */
const untaken = (takes: Takes, options: SolveOptions) =>
  (Object.keys(OPTIONS) as OptionName[]).filter((name) => {
    const taken = ALWAYS.includes(name) || takes[name];
    const value = options[name];
    return isSet(value) && !(typeof taken === 'object' ? taken.includes(String(value)) : taken);
  });

const WHY_NO_EFFECT: { [Name in OptionName]?: string } = {
  start: 'because this run needs no starting values',
  maxOrder: 'because the order is fixed',
  iteration: 'because this run has no iteration to choose',
  estimator: 'because this solver has an estimate of its own',
  switches: 'because this run has no switches to locate',
  gains: 'with another controller than “filter”',
};

function noEffect(option: OptionName, context: Context): Note {
  const isOfControl = option === 'estimator' || option in stepOptions({ ...context, options: {} });
  const why =
    isOfControl && isFixedStep(context.options) ? 'at a fixed step' : WHY_NO_EFFECT[option];
  return { option, hasEffect: false, text: `has no effect ${why ?? 'in this run'}` };
}

/** Gives a scheme the options that it takes, with its defaults, and says what it then does. */
function configure<M>(row: SchemeRow<M>, context: Context, method: M, notes: Note[] = []) {
  const options = { ...context.options };
  const takes = row.takes(context, method);
  for (const name of untaken(takes, options)) {
    const reason = row.refuses?.[name];
    if (reason) throw new Refusal(reason, name);
    notes.push(noEffect(name, context));
    options[name] = undefined;
  }
  checkDae(context.system, options);
  options.controller = askedController(options);
  const [estimator] = Array.isArray(takes.estimator) ? takes.estimator : [];
  const usual: Defaults = {
    ...(!isFixedStep(options) && { estimator, controller: 'pi' }),
    ...(takes.iteration && { iteration: usualIteration(options) }),
    ...row.defaults?.(context, method),
  };
  const technique: Technique = { scheme: row.id, schemeName: row.name, notes };
  for (const name of Object.keys(usual) as (keyof Defaults)[]) {
    const value = isSet(options[name]) ? options[name] : usual[name];
    if (name !== 'norm') Object.assign(technique, { [name]: value });
    if (value && value in OPTIONS[name].values) Object.assign(options, { [name]: value });
  }
  return { technique, create: () => row.create({ ...context, options }, method) };
}

function choose(reference: SolverReference, context: Context) {
  const { system, options } = context;
  checkDae(system, {});
  if (typeof reference === 'string') {
    const row = findSolver(reference);
    if (!row) throw new Refusal(`there is no built-in solver "${reference}"`);
    return configure(row, context, undefined);
  }
  let checked: Prepared | undefined;
  const variant = () => {
    if (checked) return checked;
    checked = prepareVariant(reference, options);
    checkSuitable(checked, system);
    if (!isFixedStep(options)) checkVaryingSteps(checked, system);
    return checked;
  };
  const method = { typed: reference, facts: steppingOf(reference), variant };
  const notes: Note[] = [];
  const row = METHOD_SCHEMES.find(({ applies, takes, yieldsTo, name }) => {
    if (!applies(context, method)) return false;
    const causes = yieldsTo ? untaken(takes(context, method), options) : [];
    const text = `also changes the scheme and the estimator: ${name} does not take this value`;
    const own = causes.filter((option) => yieldsTo?.includes(option));
    notes.push(...own.map((option) => ({ option, hasEffect: true, text })));
    return own.length === 0;
  });
  return configure(row ?? milne, context, method, notes);
}

export function createSolver(reference: SolverReference, context: Context): Solver {
  const { technique, create } = choose(reference, context);
  context.onTechnique?.(technique);
  return create();
}

/** How a run would take its steps, found without taking any. Undefined if it would be refused. */
export function techniqueOf(reference: SolverReference, system: OdeSystem, options: SolveOptions) {
  const found = attempt(() => {
    checkOptions(options);
    const { technique, create } = choose(reference, createContext(system, options));
    create();
    return technique;
  });
  return found instanceof Refusal ? undefined : found;
}
