import { adamsResiduals, selfStartErrors } from '../../core/studies/nordsieck.ts';
import { optionsOfRun, prepared, type RunInput } from './prepared.ts';

/** The errors of the first built-in solver's start, or else the residuals of its steps. */
export function run(input: RunInput & { start: boolean }) {
  const system = prepared(input.problem, input.changes);
  const m = input.methods.findIndex((method) => typeof method === 'string');
  const [solver, options] = [input.methods[m], optionsOfRun(input, m)];
  return input.start
    ? selfStartErrors(solver, system, options)
    : adamsResiduals(solver, system, options);
}
