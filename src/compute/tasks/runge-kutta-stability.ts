import type { DimsimSettings } from '../../core/methods/designs/dimsim.ts';
import type { Method } from '../../core/methods/method.ts';
import { parameterScope } from '../../core/methods/values.ts';
import { withRungeKuttaStability } from '../../core/methods/designs/runge-kutta-stability.ts';
import type { Progress } from '../messages.ts';

export const run = (
  input: Pick<Method, 'parameters'> & { settings: DimsimSettings },
  progress: Progress,
) => withRungeKuttaStability(input.settings, parameterScope(input), progress);
