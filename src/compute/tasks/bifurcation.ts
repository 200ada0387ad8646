import { attempt, Refusal } from '../../core/refusal.ts';
import type { SolveOptions } from '../../core/solvers/options.ts';
import { attractor } from '../../core/studies/bifurcation.ts';
import { variableIndex } from '../../core/studies/field.ts';
import { evenly } from '../../core/studies/points.ts';
import type { Progress } from '../messages.ts';
import { refusalText } from '../refusal-text.ts';
import { daeAdvice, runNotes } from './advice.ts';
import { part, prepared, runnable, type RunInput } from './prepared.ts';

const COLUMNS = 300;

interface Input extends RunInput<SolveOptions & { steps: number }> {
  h: [number, number];
  component?: string;
}

export function run(
  { methods, problem, changes, options, h, component }: Input,
  progress: Progress,
) {
  const system = prepared(problem, changes);
  const name = component ?? system.names[0];
  const index = variableIndex(system.names, name, 'component');
  const sizes = evenly(...h, COLUMNS).filter((size) => size > 0);
  const diagrams = methods.map((method, m) => {
    const columns = attempt(() =>
      sizes.map((size, k) => {
        const watchers = part(progress, m * sizes.length + k, methods.length * sizes.length);
        watchers.progress(0);
        return attractor(
          runnable(method, system),
          system,
          { ...options, h: size },
          index,
          watchers,
        );
      }),
    );
    if (columns instanceof Refusal) {
      const advice = daeAdvice(method, { problem, changes }, { h: sizes[0] });
      return { columns: [], refusal: refusalText(columns), advice };
    }
    return { columns, technique: columns.at(0)?.technique };
  });
  const notes = runNotes({ methods, problem, changes, options: {} });
  return { name, h, notes, first: system.y0[index], diagrams };
}
