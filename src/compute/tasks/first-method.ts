import { Refusal } from '../../core/refusal.ts';
import { prepared, type RunInput } from './prepared.ts';

/** For a task that lays open single steps: the first method, the system, and the size of a step. */
export function firstMethod({ methods: [method], problem, changes, options }: RunInput) {
  const system = prepared(problem, changes);
  const { steps, h = steps && Math.abs(system.tEnd - system.t0) / steps } = options;
  if (typeof method !== 'object')
    throw new Refusal('this figure needs a method, not a built-in solver');
  if (options.oneLeg || options.tripleJump || options.cheapStages)
    throw new Refusal('this figure shows a method as it is, not a variant');
  if (changes.reduce && system.dae)
    throw new Refusal('this figure shows a step on the problem as it is, not with a reduced index');
  if (!h) throw new Refusal('this figure needs a fixed step: give h or steps');
  return { method, system, h };
}
