import {
  isFixedStep,
  OPTIONS,
  type Choice,
  type OptionName,
  type SolveOptions,
} from './options.ts';

/** The words for each part of a run: the values of its option, and those that belong to one scheme. */
const WORDS = {
  estimator: {
    ...OPTIONS.estimator.values,
    richardson: 'Richardson extrapolation',
    'grid-independent': 'the last step’s polynomial',
    collocation: 'the collocation polynomial',
    corrector: 'corrector minus predictor',
  },
  controller: {
    ...OPTIONS.controller.values,
    'with-order': 'chosen with the order',
    'powers-of-two': 'Nordsieck’s halving and doubling',
  },
  iteration: {
    ...OPTIONS.iteration.values,
    'modified-then-full': 'modified Newton, then full if that fails',
    'two-passes': 'two corrector passes',
  },
};

type Parts = { [Part in keyof typeof WORDS]?: keyof (typeof WORDS)[Part] };

/** What a scheme uses unasked. Those that are values of an option reach it as that option. */
export type Defaults = Parts & { norm?: Choice<'norm'> };

/** The iteration that `Newton` uses unasked. */
export const usualIteration = (options: SolveOptions): Parts['iteration'] =>
  isFixedStep(options) ? 'modified-then-full' : 'modified-newton';

/** An option that had no effect, or more than it says. `text` is a sentence without its subject. */
export interface Note {
  option: OptionName;
  hasEffect: boolean;
  text: string;
}

/** A reason to doubt a run, or to make it in another way. `message` is whole sentences, with the remedy. */
export interface Warning {
  kind: 'below-atol' | 'stiffness' | 'as-published' | 'unlocated-switches';
  message: string;
}

/** How a run took its steps. A part that the run did not have is absent. */
export interface Technique extends Parts {
  scheme: string;
  schemeName: string;
  notes: Note[];
}

/** The parts that a run had, each with its name and its words. */
export const partsOf = (technique: Technique): [name: string, words: string][] =>
  Object.entries<Record<string, string>>(WORDS).flatMap(([name, words]) => {
    const value = technique[name as keyof Parts];
    return value ? [[name, words[value]]] : [];
  });
