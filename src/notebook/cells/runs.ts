import * as v from 'valibot';
import { LIMITS } from '../../core/limits.ts';
import { flag } from '../../core/methods/schema.ts';
import {
  CHOICES,
  optionsWith,
  type CellOption,
  type Choice,
  type OPTIONS,
} from '../../core/solvers/options.ts';
import { choice, integer, interval, list, number, reference, text } from '../options.ts';

const values = v.optional(v.record(v.string(), text, 'must be a list of names with values'));

export const initial = values;
export const span = v.optional(v.strictTuple([text, text], 'must be two ends, as in [0, 2*pi]'));
export const positive = v.pipe(number, v.gtValue(0, 'must be positive'));
export const stepCount = integer(1, LIMITS.steps);

/** How a cell reads each kind of option in the table of a run's options. */
const KINDS = {
  boolean: flag,
  count: integer(1, LIMITS.equations),
  positive,
  formula: text,
  gains: v.strictTuple([number, number, number], 'must be three numbers: b₁, b₂ and a'),
  method: reference('method'),
};

type SchemaOf<N extends CellOption> = N extends keyof typeof CHOICES
  ? v.PicklistSchema<Extract<Choice<N>, string>[], string>
  : (typeof KINDS)[(typeof OPTIONS)[N]['kind'] & keyof typeof KINDS];

const settings = Object.fromEntries(
  optionsWith('label').map(([name, { kind, values }]) => [
    name,
    v.optional(values ? choice(...Object.keys(values)) : KINDS[kind as keyof typeof KINDS]),
  ]),
) as { [N in CellOption]: v.OptionalSchema<SchemaOf<N>, undefined> };

/** The options of every cell that runs methods on a problem. */
export const runOptions = {
  methods: v.optional(list(reference('method'), 8), []),
  /** The ids of built-in solvers. */
  solvers: v.optional(list(reference('solver'), 4), []),
  problem: reference('problem'),
  parameters: values,
  initial,
  interval: span,
  /** Runs a DAE with its index reduced by dummy derivatives. */
  reduce: v.optional(flag),
  ...settings,
  start: v.optional(choice(...CHOICES.start), 'automatic'),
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
  'reduce',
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
