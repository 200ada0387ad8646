import * as v from 'valibot';
import { LIMITS } from '../../core/limits.ts';
import { flag } from '../../core/methods/schema.ts';
import { CHOICES } from '../../core/solvers/options.ts';
import { choice, integer, interval, list, number, reference, text } from '../options.ts';

const values = v.optional(v.record(v.string(), text, 'must be a list of names with values'));

export const initial = values;
export const span = v.optional(v.strictTuple([text, text], 'must be two ends, as in [0, 2*pi]'));
export const positive = v.pipe(number, v.gtValue(0, 'must be positive'));
export const stepCount = integer(1, LIMITS.steps);

/** The options of every cell that runs methods on a problem. */
export const runOptions = {
  methods: v.optional(list(reference('method'), 8), []),
  /** The ids of built-in solvers. */
  solvers: v.optional(list(reference('solver'), 4), []),
  problem: reference('problem'),
  parameters: values,
  initial,
  interval: span,
  start: v.optional(choice(...CHOICES.start), 'automatic'),
  oneLeg: v.optional(flag),
  tripleJump: v.optional(flag),
  cheapStages: v.optional(choice(...CHOICES.cheapStages)),
  maxOrder: v.optional(
    v.pipe(
      v.number('must be a number'),
      v.integer('must be a whole number'),
      v.minValue(1, 'must be at least 1'),
    ),
  ),
  iteration: v.optional(choice(...CHOICES.iteration)),
  algebraicError: v.optional(choice(...CHOICES.algebraicError)),
  estimator: v.optional(choice(...CHOICES.estimator)),
  controller: v.optional(choice(...CHOICES.controller)),
  gains: v.optional(v.strictTuple([number, number, number], 'must be three numbers: b₁, b₂ and a')),
  perUnitStep: v.optional(flag),
  maxStep: v.optional(positive),
  grid: v.optional(text),
  dominant: v.optional(integer(1, LIMITS.equations)),
  correction: v.optional(choice(...CHOICES.correction)),
  inverse: v.optional(reference('method')),
};

export const positiveInterval = v.pipe(
  interval,
  v.check(([low]) => low > 0, 'must be positive'),
);

/** The options of a cell that makes one run of each method. */
export const stepOptions = {
  h: v.optional(positive),
  steps: v.optional(stepCount),
  tol: v.optional(positive),
  /** The ends of the slider for whichever of h, steps and tol is given. */
  slider: v.optional(positiveInterval),
};

export const RUN_CONTROLS = [
  'problem',
  'parameters',
  'start',
  'settings',
  'grid',
  'gains',
  'correction',
] as const;

export const hasRuns = <T extends { methods: string[]; solvers: string[] }>() =>
  v.check<T, string>(
    ({ methods, solvers }) => methods.length + solvers.length > 0,
    'needs methods or solvers',
  );

export const hasOneStep = <T extends { h?: unknown; steps?: unknown; tol?: unknown }>() =>
  v.check<T, string>(
    ({ h, steps, tol }) => [h, steps, tol].filter((x) => x !== undefined).length <= 1,
    'takes only one of h, steps and tol',
  );
