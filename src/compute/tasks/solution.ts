import { range } from '../../core/algebra/field.ts';
import type { Changes, Problem } from '../../core/problems/problem.ts';
import type { OdeSystem } from '../../core/problems/system.ts';
import { attempt, Refusal } from '../../core/refusal.ts';
import type { SolveOptions, SolverReference } from '../../core/solvers/options.ts';
import { referenceSolution } from '../../core/solvers/reference.ts';
import { solve } from '../../core/solvers/solve.ts';
import type { Trajectory } from '../../core/solvers/trajectory.ts';
import type { Progress } from '../tasks.ts';
import { prepared } from './prepared.ts';

interface Input {
  methods: SolverReference[];
  problem: Problem;
  changes: Changes;
  options: SolveOptions;
  /** The names of the variables to draw. */
  components?: string[];
  /** Also the solutions through the points of the first method. */
  flow?: boolean;
}

/** Against t; for a problem on a grid, against x at the end. */
interface Curves {
  x: ArrayLike<number>;
  /** One for each component that is drawn. */
  y: ArrayLike<number>[];
}

const MOST_POINTS = 4000;
const MOST_DOUBLES = 5e5;
const SAMPLES = 800;
const MOST_FLOW_LINES = 40;
const MOST_SHOWN_UNASKED = 4;

const evenly = (from: number, to: number, count: number) =>
  range(count + 1).map((k) => (k === count ? to : from + (k / count) * (to - from)));

/** Even times, and some that close in on an initial layer. */
function plotTimes({ t0, tEnd, mesh }: OdeSystem): number[] {
  const early = range(24).map((k) => t0 + ((tEnd - t0) / SAMPLES) * 2 ** (2.75 - k / 2));
  return mesh ? [t0, tEnd] : [...evenly(t0, tEnd, SAMPLES), ...early];
}

const inOrder = (t0: number, times: number[]) =>
  [...new Set(times)].sort((a, b) => Math.abs(a - t0) - Math.abs(b - t0));

function flowLines(system: OdeSystem, { t, y }: Trajectory, shown: number[]): Curves[] {
  if (system.mesh || t.length > MOST_FLOW_LINES + 1) return [];
  return [...t].flatMap((t0, k) => {
    if (k === 0 || t0 === system.tEnd) return [];
    const through = {
      ...system,
      t0,
      y0: Float64Array.from(y, (values) => values[k]),
      exact: undefined,
    };
    const line = referenceSolution(through, evenly(t0, system.tEnd, SAMPLES / 8));
    return { x: line.t, y: shown.map((i) => line.y[i]) };
  });
}

export function run(
  { methods, problem, changes, options, components, flow }: Input,
  progress: Progress,
) {
  const system = prepared(problem, changes);
  const { mesh, t0, tEnd, exact, exactFault } = system;
  const names = mesh?.fields.map(({ name }) => name) ?? system.names;
  const asked = components ?? names.slice(0, names.length > MOST_SHOWN_UNASKED ? 1 : undefined);
  const shown = asked.map((name) => {
    if (names.includes(name)) return names.indexOf(name);
    throw new Refusal(`there is no variable "${name}"`, 'components');
  });
  const profile = (value: (i: number) => number): Curves | undefined =>
    mesh && { x: mesh.x, y: shown.map((j) => mesh.fields[j].indices.map(value)) };
  const part = (m: number) => ({
    progress: (fraction: number) => progress((m + fraction) / (methods.length + Number(!exact))),
  });

  const maxPoints = Math.min(MOST_POINTS, Math.floor(MOST_DOUBLES / system.dimension));
  const solved = methods.map((method, m) =>
    attempt(() => solve(method, system, { ...options, maxPoints }, part(m))),
  );
  const good = solved.flatMap((result) => (result instanceof Refusal ? [] : result));
  const smooth = inOrder(t0, plotTimes(system));
  const times = inOrder(t0, [...smooth, ...good.flatMap(({ trajectory }) => [...trajectory.t])]);
  const reference = referenceSolution(system, times, part(methods.length));
  const rowOf = new Map(times.map((t, k) => [t, k]));
  /** NaN past the end of a reference run that failed. */
  const truth = (i: number, t: number) => reference.y[i][rowOf.get(t) ?? -1] ?? NaN;

  const runs = solved.map((result, m) => {
    if (result instanceof Refusal) return { refusal: result.message };
    const { trajectory, stats, failure, t, y } = result;
    const errors = trajectory.t.map((time, k) =>
      trajectory.y.reduce(
        (most, values, i) => Math.max(most, Math.abs(values[k] - truth(i, time))),
        0,
      ),
    );
    return {
      curves: profile((i) => y[i]) ?? { x: trajectory.t, y: shown.map((i) => trajectory.y[i]) },
      errors: { x: trajectory.t, y: errors },
      flow: flow && m === 0 ? flowLines(system, trajectory, shown) : [],
      endError: errors[errors.length - 1],
      largestError: errors.reduce((most, error) => (error > most ? error : most), 0),
      t,
      stats,
      failure,
    };
  });

  const profileTime = good.find(({ failure }) => !failure)?.t ?? tEnd;
  return {
    t0,
    tEnd,
    names,
    shown: asked,
    profileTime: mesh && profileTime,
    truth: { isExact: exact !== undefined, exactFault, failure: reference.failure },
    trueCurves: profile((i) => truth(i, profileTime)) ?? {
      x: smooth,
      y: shown.map((i) => smooth.map((t) => truth(i, t))),
    },
    runs,
  };
}
