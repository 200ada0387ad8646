import { evenly } from '../../core/studies/points.ts';
import { iteratesOfStep } from '../../core/studies/stages.ts';
import { firstMethod } from './first-method.ts';
import type { RunInput } from './prepared.ts';

const ITERATIONS = ['functional', 'modified-newton', 'newton'] as const;
/** The cobweb's frame holds so many iterates: enough to see them close in or fly apart. */
const FRAMED = 4;
const MOST_SPREAD = 6;

/** The iterations on the first step, and the cobweb of the chosen one. */
export function run(input: RunInput) {
  const { method, system, h } = firstMethod(input);
  // Functional iteration does not apply to a DAE, and the tensor method is shown only if asked for.
  const shown = [
    ...ITERATIONS.slice(system.dae ? 1 : 0),
    ...(input.options.iteration === 'tensor' ? (['tensor'] as const) : []),
  ];
  const all = shown.map((iteration) => ({
    iteration,
    ...iteratesOfStep(method, system, { h, iteration }),
  }));
  const { iteration, iterates } =
    all.find(({ iteration }) => iteration === input.options.iteration) ?? all[0];
  const histories = all.map(({ iteration, updates, converged }) => ({
    iteration,
    updates,
    converged,
  }));
  if (iterates[0].length > 1) return { histories };
  const u = iterates.flat();
  const reach = MOST_SPREAD * (Math.abs(u[1] - u[0]) || 1);
  const near = u.slice(0, FRAMED).filter((x) => Math.abs(x - u[0]) <= reach);
  const [low, high] = [Math.min(...near), Math.max(...near)];
  const room = 0.15 * (high - low) || 1;
  const abscissae = evenly(low - room, high + room, 200);
  const { map = [] } = iteratesOfStep(method, system, { h, iteration, abscissae });
  return { histories, cobweb: { iteration, u, abscissae, map } };
}
