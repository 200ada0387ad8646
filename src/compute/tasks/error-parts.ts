import { attempt, Refusal } from '../../core/refusal.ts';
import { isCorrected } from '../../core/solvers/options.ts';
import { errorParts } from '../../core/studies/error-parts.ts';
import type { Progress } from '../messages.ts';
import { optionsOfRun, part, prepared, type RunInput } from './prepared.ts';

/** A run that is refused has no points here; the figure's own runs say why. */
export function run(input: RunInput, progress: Progress) {
  const system = prepared(input.problem, input.changes);
  return input.methods.map((method, m) => {
    const options = optionsOfRun(input, m);
    if (typeof method === 'string') return [];
    const watchers = part(progress, m, input.methods.length);
    const own = isCorrected(options) ? options : ({ ...options, correction: 'none' } as const);
    const points = attempt(() => errorParts(method, system, own, watchers));
    if (points instanceof Refusal && !isCorrected(options)) throw points;
    return points instanceof Refusal ? [] : points;
  });
}
