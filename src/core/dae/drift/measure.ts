import { largest } from '../../algebra/vectors.ts';
import type { Method } from '../../methods/method.ts';
import { positionsIn } from '../../problems/implicit/residuals.ts';
import { Refusal } from '../../refusal.ts';
import { solve, type Watchers } from '../../solvers/solve.ts';
import type { Reduced } from '../reduction/reduce.ts';
import { VectorFunction } from '../vector-function.ts';
import { withCure, type CureSettings } from './cures.ts';
import type { Cure } from './names.ts';

const MOST_POINTS = 3000;

/** The equations that had to be differentiated and that y alone must satisfy, as functions of y. */
export function constraintsOf({ differentiated: { equations, layout, positions } }: Reduced) {
  const slots = new Map(layout.map((slot, k) => [positions[slot], k]));
  const nodes = equations.flatMap(([node, derivative]) =>
    derivative && positionsIn([node]).every((p) => slots.has(p)) ? node : [],
  );
  if (nodes.length === 0) {
    throw new Refusal(
      'no constraint of this problem has to be differentiated, so nothing can drift. Choose one of index 2 or more',
    );
  }
  return new VectorFunction(nodes, slots);
}

/** A run at the fixed step h. `violation` is the largest residual of a constraint up to each time. */
export function measureDrift(
  cure: Cure,
  method: Method,
  reduced: Reduced,
  { h, ...settings }: CureSettings & { h: number },
  { progress }: Watchers = {},
) {
  const { system } = reduced;
  const constraints = constraintsOf(reduced);
  const stride = Math.ceil(Math.abs(system.tEnd - system.t0) / h / MOST_POINTS);
  const points: { t: number; y: Float64Array; violation: number }[] = [];
  const pivots: { t: number; states: string[] }[] = [];
  let [count, violation] = [0, 0];
  const solver = withCure(cure, method, reduced, {
    ...settings,
    onPivot: (t, states) => pivots.push({ t, states }),
  });
  const { t, y, failure } = solve(
    solver,
    system,
    { h, maxPoints: 1 },
    {
      progress,
      observe(time, now) {
        violation = Math.max(violation, largest(constraints.values(time, now)));
        if (count++ % stride === 0) points.push({ t: time, y: now.slice(), violation });
      },
    },
  );
  if (points[points.length - 1].t !== t) points.push({ t, y, violation });
  return { points, pivots, failure };
}
