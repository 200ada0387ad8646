import { LIMITS } from '../limits.ts';
import type { CheapStages } from '../methods/cheap-variants.ts';
import type { Method } from '../methods/method.ts';
import { Refusal } from '../refusal.ts';

/** A method, or the id of a built-in solver. */
export type SolverReference = Method | string;

/** b₁, b₂ and a of the digital filter ω_n = c_n^b₁ · c_(n−1)^b₂ · ω_(n−1)^(−a). */
export type Gains = readonly [b1: number, b2: number, a: number];

/** The type of each kind of option. */
interface Kinds {
  number: number;
  positive: number;
  tolerance: number;
  count: number;
  boolean: boolean;
  choice: string;
  formula: string;
  gains: Gains;
  method: Method;
  times: readonly number[];
}

export interface Option {
  kind: keyof Kinds;
  /** The values of a choice, each with its words. */
  values?: Record<string, string>;
  /** The name in Settings. An option with a label is an option of every cell that runs methods. */
  label?: string;
  /** What stands for the value in the command's help. An option with this is a flag of `solve`. */
  flag?: string;
  help?: string;
}

/**
 * Every option of a run; docs/solvers.md explains them. A lesson's text loads this table, so it must
 * import no solver. Which options a scheme takes is said by its row in schemes/table.ts.
 */
export const OPTIONS = {
  steps: { kind: 'count', flag: 'N', help: 'take N equal steps' },
  h: { kind: 'positive', flag: 'H', help: 'take steps of exactly this length' },
  tol: { kind: 'positive', flag: 'T', help: 'choose the steps, with rtol = atol = T' },
  rtol: {
    kind: 'tolerance',
    flag: 'R',
    help: 'the relative tolerance; T, or else 1e-6, by default',
  },
  atol: {
    kind: 'tolerance',
    flag: 'A',
    help: 'the absolute tolerance; T, or else 1e-6, by default',
  },
  tEnd: { kind: 'number' },
  times: { kind: 'times' },
  maxSteps: { kind: 'count' },
  maxPoints: { kind: 'count' },
  start: {
    kind: 'choice',
    label: 'Start',
    values: {
      automatic: 'at full order',
      exact: 'exact values',
      euler: 'Euler steps',
      constant: 'copies of y₀',
    },
  },
  startColumns: { kind: 'count' },
  oneLeg: { kind: 'boolean', label: 'one-leg twin' },
  tripleJump: { kind: 'boolean', label: 'triple jump' },
  cheapStages: {
    kind: 'choice',
    label: 'DIMSIM stages',
    flag: 'V',
    help: 'predict the stages of a DIMSIM in place of solving for them',
    values: {
      fasal: 'first reused (FASAL)',
      'p-pce': 'P, then PCE',
      'p-pece': 'P, then PECE',
      'p-pcece': 'P, then PCECE',
      'pce-pce': 'PCE, then PCE',
      'pce-pece': 'PCE, then PECE',
      'pce-pcece': 'PCE, then PCECE',
    } satisfies Record<CheapStages, string>,
  },
  maxOrder: { kind: 'count', label: 'Highest order' },
  iteration: {
    kind: 'choice',
    label: 'Iteration',
    flag: 'I',
    help: 'how implicit equations are solved',
    values: {
      automatic: 'automatic',
      functional: 'functional',
      newton: 'Newton',
      'modified-newton': 'modified Newton',
      tensor: 'tensor Newton',
    },
  },
  algebraicError: {
    kind: 'choice',
    label: 'Algebraic errors',
    values: {
      automatic: 'automatic',
      scaled: 'scaled by index',
      filtered: 'filtered and scaled',
      plain: 'as for an ODE',
    },
  },
  estimator: {
    kind: 'choice',
    label: 'Estimator',
    flag: 'E',
    help: 'how the local error is estimated',
    values: {
      automatic: 'automatic',
      embedded: 'embedded pair',
      doubling: 'step doubling',
      milne: 'Milne’s device',
      nordsieck: 'Nordsieck form',
      companion: 'companion DIMSIM',
      richardson: 'Richardson, for a DIMSIM',
      'grid-independent': 'grid-independent',
    },
  },
  controller: {
    kind: 'choice',
    label: 'Controller',
    flag: 'C',
    help: 'how the estimate sets the next step',
    values: {
      elementary: 'elementary',
      pi: 'PI',
      predictive: 'predictive',
      'halve-double': 'halve or double',
      classic: 'classic',
      pi3040: 'PI3040',
      pi3333: 'PI3333',
      pi4020: 'PI4020',
      h211pi: 'H211PI',
      h211b: 'H211b',
      filter: 'your gains',
    },
  },
  gains: { kind: 'gains', label: 'Gains' },
  perUnitStep: { kind: 'boolean', label: 'Error per unit step' },
  norm: { kind: 'choice', values: { rms: 'rms', euclidean: 'Euclidean', max: 'maximum' } },
  firstStep: { kind: 'positive' },
  maxStep: { kind: 'positive', label: 'Longest step' },
  switches: {
    kind: 'choice',
    label: 'Switches',
    flag: 'S',
    help: 'whether the jumps and corners of f are located',
    values: { automatic: 'located', ignored: 'ignored' },
  },
  grid: {
    kind: 'formula',
    label: 'Grid point n at',
    flag: 'F',
    help: 'put point n of N steps at F, a formula in n or u = n/N',
  },
  dominant: {
    kind: 'count',
    label: 'of dimension',
    flag: 'S',
    help: 'the number of dominant eigenvalues; 1 by default',
  },
  correction: {
    kind: 'choice',
    label: 'Dominant space',
    flag: 'C',
    help: 'correct an explicit multistep method in the dominant space',
    values: {
      inverse: 'inverse method',
      scalar: 'scalar reduction',
      'gradient-projection': 'gradient projection',
      'improved-projection': 'improved projection',
      'minimal-gradient': 'minimal gradient',
      projection: 'projection',
      none: 'no correction',
    },
  },
  inverse: { kind: 'method', label: 'Inverse method' },
} as const satisfies Record<string, Option>;

type Table = typeof OPTIONS;
export type OptionName = keyof Table;
type Having<Field extends keyof Option> = {
  [N in OptionName]: Field extends keyof Table[N] ? N : never;
}[OptionName];
export type CellOption = Having<'label'>;
export type Choice<N extends Having<'values'>> = keyof Table[N]['values'];

/** Plain data. `steps` or `h` makes a run at a fixed step; otherwise it is adaptive. */
export type SolveOptions = {
  [N in OptionName]?: N extends Having<'values'> ? Choice<N> : Kinds[Table[N]['kind']];
};

/** The rows of the table that have this field. */
export const optionsWith = <Field extends keyof Option>(field: Field) =>
  Object.entries(OPTIONS).filter(([, option]) => field in option) as [Having<Field>, Option][];

export const CHOICES = Object.fromEntries(
  optionsWith('values').map(([name, { values = {} }]) => [name, Object.keys(values)]),
) as { [N in Having<'values'>]: Choice<N>[] };

/** Whether a value asks for anything. `automatic` and `false` are what a run does unasked. */
export const isSet = (value: unknown): boolean =>
  value !== undefined && value !== 'automatic' && value !== false;

export const isFixedStep = ({ steps, h }: SolveOptions): boolean =>
  steps !== undefined || h !== undefined;

export const isCorrected = ({ dominant, correction, inverse }: SolveOptions): boolean =>
  (dominant ?? correction ?? inverse) !== undefined;

export function tolerances({ tol = 1e-6, rtol = tol, atol = tol }: SolveOptions) {
  return { rtol, atol };
}

const NUMBERS: { [Kind in keyof Kinds]?: [holds: (x: number) => boolean, wanted: string] } = {
  number: [() => true, 'a finite number'],
  positive: [(x) => x > 0, 'a positive number'],
  tolerance: [(x) => x >= 0, 'a number that is not negative'],
  count: [(x) => Number.isInteger(x) && x > 0, 'a whole number, at least 1'],
};

const areNumbers = (x: unknown): x is number[] => Array.isArray(x) && [...x].every(Number.isFinite);

const SHAPES: { [Kind in keyof Kinds]?: [holds: (x: unknown) => boolean, wanted: string] } = {
  boolean: [(x) => typeof x === 'boolean', 'true or false'],
  formula: [(x) => typeof x === 'string', 'a formula, as text'],
  gains: [(x) => areNumbers(x) && x.length === 3, 'three numbers: b₁, b₂ and a'],
  times: [areNumbers, 'a list of finite numbers'],
};

export function checkOptions(options: SolveOptions): void {
  for (const [name, { kind, values }] of optionsWith('kind')) {
    const x = options[name];
    if (x === undefined) continue;
    const [holds, wanted] = NUMBERS[kind] ?? [];
    if (holds && !(Number.isFinite(x) && holds(x as number))) {
      throw new Refusal(`must be ${wanted}`, name);
    }
    const [isRight, shape] = SHAPES[kind] ?? [];
    if (isRight && !isRight(x)) throw new Refusal(`must be ${shape}`, name);
    if (values && !(typeof x === 'string' && Object.hasOwn(values, x))) {
      throw new Refusal(`must be one of ${Object.keys(values).join(', ')}`, name);
    }
    if ((name === 'steps' || name === 'maxSteps') && (x as number) > LIMITS.steps) {
      throw new Refusal('the limit is 10⁷ steps', name);
    }
  }
  const { grid, steps, h, tol, rtol, atol } = options;
  if (grid !== undefined && !isFixedStep(options)) {
    throw new Refusal('needs a number of steps, not a tolerance', 'grid');
  }
  if (steps !== undefined && h !== undefined) throw new Refusal('give either steps or h, not both');
  if (isFixedStep(options) && (tol ?? rtol ?? atol) !== undefined) {
    throw new Refusal('give either a fixed step or a tolerance, not both');
  }
  if (rtol === 0 && atol === 0) throw new Refusal('rtol and atol must not both be 0');
}
