import type { CureSettings } from '../../core/dae/drift/cures.ts';
import { constraintsOf, measureDrift } from '../../core/dae/drift/measure.ts';
import type { Cure } from '../../core/dae/drift/names.ts';
import { reduce } from '../../core/dae/reduction/reduce.ts';
import type { Method } from '../../core/methods/method.ts';
import { changeProblem, type Changes, type Problem } from '../../core/problems/problem.ts';
import { attempt, Refusal } from '../../core/refusal.ts';
import { variableIndex } from '../../core/studies/field.ts';
import type { Progress } from '../messages.ts';
import { part, recent } from './prepared.ts';

interface Input extends Omit<CureSettings, 'onPivot'> {
  problem: Problem;
  changes: Changes;
  method: Method;
  cures: Cure[];
  h: number;
  positions?: string[];
}

const MOST_COORDINATES = 16;

const runs = recent<ReturnType<typeof measureDrift>>(18);

export function run(
  { problem, changes, method, cures, positions, ...settings }: Input,
  progress: Progress,
) {
  const reduced = reduce(changeProblem(problem, changes));
  const { names, invariants, t0, tEnd } = reduced.system;
  const constrained = [...new Set(constraintsOf(reduced).pattern.map(([, k]) => k))]
    .filter((k) => k < names.length)
    .sort((a, b) => a - b);
  const arePairs = constrained.length % 2 === 0 && constrained.length <= MOST_COORDINATES;
  const drawn =
    positions?.map((name) => variableIndex(names, name, 'positions')) ??
    (arePairs
      ? constrained
      : [...new Set([...constrained, ...names.keys(), 0])].concat(0).slice(0, 2));

  const results = cures.map((cure, m) => {
    // A slider of one cure leaves the runs of the others as they are.
    const own: Partial<Record<Cure, unknown>> = {
      baumgarte: settings.baumgarte,
      'least-squares': settings.weight,
    };
    const key = [problem, changes, method, cure, settings.h, own[cure]];
    const result = attempt(() =>
      runs(key, () =>
        measureDrift(cure, method, reduced, settings, part(progress, m, cures.length)),
      ),
    );
    const { points = [], pivots = [], failure } = result instanceof Refusal ? {} : result;
    return {
      cure,
      pivots,
      failure,
      refusal: result instanceof Refusal ? result.message : undefined,
      t: Float64Array.from(points, ({ t }) => t),
      violation: Float64Array.from(points, ({ violation }) => violation),
      coordinates: drawn.map((k) => Float64Array.from(points, ({ y }) => y[k])),
      changes: invariants.map(({ value }) =>
        Float64Array.from(points, ({ t, y }) => value(t, y) - value(t0, points[0].y)),
      ),
    };
  });
  return {
    t0,
    tEnd,
    names: drawn.map((k) => names[k]),
    invariants: invariants.map(({ name }) => name),
    runs: results,
  };
}
