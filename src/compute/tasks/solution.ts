import { complex } from '../../core/algebra/complex.ts';
import { range } from '../../core/algebra/field.ts';
import { largest } from '../../core/algebra/vectors.ts';
import type { OdeSystem } from '../../core/problems/system.ts';
import { Refusal } from '../../core/refusal.ts';
import { isCorrected, isFixedStep } from '../../core/solvers/options.ts';
import type { Run } from '../../core/solvers/solve.ts';
import type { Trajectory } from '../../core/solvers/trajectory.ts';
import { classifyMode } from '../../core/stability/region/probe.ts';
import { drawnVariables } from '../../core/studies/field.ts';
import { leftRegionAt } from '../../core/studies/instability.ts';
import { drift, evenly, nearestIndex, spreadIndices } from '../../core/studies/points.ts';
import { cachedReference, referenceSolution } from '../../core/studies/reference.ts';
import type { Progress } from '../messages.ts';
import { refusalText } from '../refusal-text.ts';
import { daeAdvice, runNotes } from './advice.ts';
import { optionsOfRun, part, prepared, solved, type RunInput } from './prepared.ts';
import { regionOf } from './spectrum.ts';

interface Input extends RunInput {
  /** The names of the variables to draw. */
  components?: string[];
  /** Also the solutions through the points of the first method. */
  flow?: boolean;
  /** Of the profile of a problem on a grid; by default, the end. */
  time?: number;
}

/** Against t; for a problem on a grid, against x at the end. */
interface Curves {
  x: ArrayLike<number>;
  /** One for each component that is drawn. */
  y: ArrayLike<number>[];
}

const SHEET = 120;
const SAMPLES = 800;
const MOST_FLOW_LINES = 40;
const MOST_SHOWN_UNASKED = 4;
/** A run that has grown to this many times the true solution is on its way to an overflow. */
const EXPLODED = 1e6;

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

/** One field of a problem on a grid, in rows of equal t. */
function sheet({ mesh }: OdeSystem, { t, y }: Trajectory, field: number) {
  if (!mesh) return undefined;
  // An odd stride keeps a sawtooth in sight.
  const stride = Math.ceil(mesh.x.length / SHEET) | 1;
  const columns = mesh.fields[field].indices.filter((_, j) => j % stride === 0);
  const rows = spreadIndices(t.length, SHEET);
  return {
    x: mesh.x.filter((_, j) => j % stride === 0),
    t: rows.map((k) => t[k]),
    values: rows.map((k) => Float64Array.from(columns, (i) => y[i][k])),
  };
}

/** For a run at a fixed step that explodes: when hλ left the method's region, if it did. */
function unstableFrom(input: RunInput, m: number, { failure, y, trajectory }: Run, size: number) {
  const system = prepared(input.problem, input.changes);
  const options = optionsOfRun(input, m);
  const hasExploded = failure?.cause === 'overflow' || largest(y) > EXPLODED * size;
  if (!hasExploded || system.dae || !isFixedStep(options) || isCorrected(options)) return undefined;
  const phi = regionOf(input.methods[m], options);
  // Outside the region at z = 0, the method is not zero-stable, and no hλ is to blame.
  if (!phi || classifyMode(phi, complex(0)).behaviour !== 'stable') return undefined;
  return leftRegionAt(phi, system, trajectory);
}

export function run(input: Input, progress: Progress) {
  const { methods, components, flow, time } = input;
  const system = prepared(input.problem, input.changes);
  const { mesh, t0, tEnd, exact, exactFault } = system;
  const { names } = drawnVariables(system, [], 'components');
  const asked = components ?? names.slice(0, names.length > MOST_SHOWN_UNASKED ? 1 : undefined);
  const { shown, indices } = drawnVariables(system, asked, 'components');
  const profile = (value: (i: number) => number): Curves | undefined =>
    mesh && { x: mesh.x, y: shown.map((j) => mesh.fields[j].indices.map(value)) };
  const parts = methods.length + Number(!exact);

  const results = solved(input, progress, parts);
  const good = results.flatMap((result) => (result instanceof Refusal ? [] : result));
  const smooth = inOrder(t0, plotTimes(system));
  const times = inOrder(t0, [...smooth, ...good.flatMap(({ trajectory }) => [...trajectory.t])]);
  const reference = cachedReference(system, times, part(progress, methods.length, parts));
  const rowOf = new Map(times.map((t, k) => [t, k]));
  /** NaN past the end of a reference run that failed. */
  const truth = (i: number, t: number) => reference.y[i][rowOf.get(t) ?? -1] ?? NaN;

  const size = Math.max(1, ...reference.y.map(largest));

  const runs = results.map((result, m) => {
    const isStuck = result instanceof Refusal || result.failure;
    const advice = isStuck ? daeAdvice(methods[m], input, input.options) : undefined;
    if (result instanceof Refusal) return { refusal: refusalText(result), advice };
    const { trajectory, stats, failure, t, rejections, technique, warnings } = result;
    const now = nearestIndex(trajectory.t, time ?? t);
    const errorsIn = (own: number[]) => {
      const y = trajectory.t.map((time, k) =>
        own.reduce((most, i) => Math.max(most, Math.abs(trajectory.y[i][k] - truth(i, time))), 0),
      );
      const largestError = y.reduce((most, error) => (error > most ? error : most), 0);
      return { errors: { x: trajectory.t, y }, endError: y[y.length - 1], largestError };
    };
    const drawn = errorsIn(indices);
    const { errors, endError, largestError } =
      new Set(indices).size === system.dimension ? drawn : errorsIn(range(system.dimension));
    return {
      curves: profile((i) => trajectory.y[i][now]) ?? {
        x: trajectory.t,
        y: shown.map((i) => trajectory.y[i]),
      },
      errors,
      endError,
      largestError,
      /** The same in the variables that are drawn. */
      drawn,
      steps: {
        t: trajectory.t,
        n: trajectory.n,
        h: trajectory.h,
        order: trajectory.order,
        rejections,
      },
      drift: drift(system, trajectory),
      sheet: m === 0 ? sheet(system, trajectory, shown[0]) : undefined,
      flow: flow && m === 0 ? flowLines(system, trajectory, shown) : [],
      unstableFrom: unstableFrom(input, m, result, size),
      advice,
      t,
      stats,
      failure,
      technique,
      warnings,
    };
  });

  const grid = (good.find(({ failure }) => !failure) ?? good.at(0))?.trajectory.t ?? [tEnd];
  const profileTime = grid[nearestIndex(grid, time ?? tEnd)];
  return {
    t0,
    tEnd,
    names,
    shown: asked,
    notes: runNotes(input, results),
    profileTime: mesh && profileTime,
    truth: { isExact: exact !== undefined, exactFault, failure: reference.failure },
    trueCurves: profile((i) => truth(i, profileTime)) ?? {
      x: smooth,
      y: shown.map((i) => smooth.map((t) => truth(i, t))),
    },
    runs,
  };
}
