import { largest } from '../../core/algebra/vectors.ts';
import { attempt, Refusal } from '../../core/refusal.ts';
import {
  convergence,
  type Convergence,
  type ConvergenceOptions,
} from '../../core/studies/convergence.ts';
import type { Progress } from '../messages.ts';
import { part, prepared, type RunInput } from './prepared.ts';

interface Input extends RunInput<ConvergenceOptions> {
  /** Step sizes, in place of `options.steps`. Each becomes the nearest step that divides the interval. */
  h?: number[];
}

type Study = Pick<Convergence, 'points' | 'slope' | 'parts' | 'technique'> & { refusal?: string };

export function run({ methods, problem, changes, options, h }: Input, progress: Progress) {
  const system = prepared(problem, changes);
  const { t0, tEnd, exact, exactFault } = system;
  const steps =
    h?.map((size) => Math.max(1, Math.round(Math.abs(tEnd - t0) / size))) ?? options.steps;
  return {
    tEnd,
    /** An error far above this means instability. */
    size: Math.max(1, largest(system.y0)),
    truth: { isExact: exact !== undefined, exactFault },
    studies: methods.map((method, m): Study => {
      const watchers = part(progress, m, methods.length);
      const result = attempt(() => convergence(method, system, { ...options, steps }, watchers));
      return result instanceof Refusal ? { points: [], refusal: result.message } : result;
    }),
  };
}
