import { largest } from '../../core/algebra/vectors.ts';
import { attempt, Refusal } from '../../core/refusal.ts';
import {
  experiment,
  listedConvergence,
  type Convergence,
  type ConvergenceOptions,
} from '../../core/studies/convergence.ts';
import { drawnVariables } from '../../core/studies/field.ts';
import { refinedConvergence } from '../../core/studies/refinement.ts';
import type { Progress } from '../messages.ts';
import { refusalText } from '../refusal-text.ts';
import { daeAdvice, runNotes } from './advice.ts';
import { part, prepared, runnable, type RunInput } from './prepared.ts';

interface Input extends RunInput<ConvergenceOptions> {
  /** Step sizes, in place of `options.steps`. Each becomes the nearest step that divides the interval. */
  h?: number[];
  /** The one variable whose error is measured. */
  component?: string;
}

interface Study extends Omit<Convergence, 'basis'> {
  refusal?: string;
  advice?: string;
}

/** The number of steps with which other methods are tried on a DAE. */
const TRIAL_STEPS = 128;

export function run(input: Input, progress: Progress) {
  const { methods, problem, changes, h, component } = input;
  const { steps: given, tolerances, ...options } = input.options;
  const system = prepared(problem, changes);
  const { t0, tEnd, exact, exactFault } = system;
  const length = Math.abs(tEnd - t0);
  const steps = h?.map((size) => Math.max(1, Math.round(length / size))) ?? given;
  const asked = component === undefined ? [] : [component];
  const { names, indices } = drawnVariables(system, asked, 'component');
  const isRounded = h?.some((size, k) => Math.abs(length / size - (steps?.[k] ?? 0)) > 1e-7);
  const studies = methods.map((method, m): Study => {
    const watch = part(progress, m, methods.length).progress;
    const study = attempt(() => {
      const variables = component === undefined ? undefined : indices;
      const runs = experiment(runnable(method, system), system, options, variables);
      return steps || tolerances
        ? listedConvergence(runs, { steps, tolerances }, watch)
        : refinedConvergence(method, system, runs, watch);
    });
    const isRefused = study instanceof Refusal;
    if (!isRefused && !study.points.every(({ failure }) => failure)) return study;
    const trial = tolerances ? { tol: Math.max(...tolerances) } : { steps: TRIAL_STEPS };
    const advice = daeAdvice(method, input, trial);
    return isRefused ? { points: [], refusal: refusalText(study), advice } : { ...study, advice };
  });
  return {
    tEnd,
    length,
    names,
    component,
    /** Whether an error is the largest of several components. */
    isNorm: (component === undefined ? system.dimension : indices.length) > 1,
    /** An error far above this means instability. */
    size: Math.max(1, largest(system.y0)),
    truth: { isExact: exact !== undefined, exactFault },
    notes: [
      ...runNotes({ ...input, options: {} }),
      ...(isRounded
        ? ['An h that does not divide the interval became the nearest that does.']
        : []),
    ],
    studies,
  };
}
