import type { Box } from '../../core/algebra/box.ts';
import { directionField, portraitAxes } from '../../core/studies/field.ts';
import { prepared, type RunInput } from './prepared.ts';

interface Input extends Pick<RunInput, 'problem' | 'changes'> {
  axes?: string[];
  box: Box;
  counts: number[];
}

export function run({ problem, changes, axes, box, counts }: Input) {
  const system = prepared(problem, changes);
  return directionField(system, portraitAxes(system, axes), box, counts);
}
