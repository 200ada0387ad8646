import { complex, modulus, mul, type Complex } from '../../core/algebra/complex.ts';
import type { BandMatrix } from '../../core/algebra/lu.ts';
import { spectrumOf } from '../../core/algebra/spectrum.ts';
import { characteristicOf } from '../../core/methods/region.ts';
import { attempt, Refusal } from '../../core/refusal.ts';
import {
  isCorrected,
  type SolveOptions,
  type SolverReference,
} from '../../core/solvers/options.ts';
import { inverseOf } from '../../core/solvers/schemes/dominant-space/corrected.ts';
import type { Characteristic } from '../../core/stability/region/characteristic.ts';
import { classifyMode } from '../../core/stability/region/probe.ts';
import { linearisedAt, powerNorms } from '../../core/studies/linearised.ts';
import { nearestIndex, spreadIndices } from '../../core/studies/points.ts';
import type { Progress } from '../messages.ts';
import { refusalText } from '../refusal-text.ts';
import { optionsOfRun, part, prepared, recent, solved, type RunInput } from './prepared.ts';

/** Up to this size, the eigenvalues along the whole run are shown too. */
const MOST_TRACKED = 12;
const TRACK = 150;
const MOST_POWERS = 1000;

const characteristics = recent<Characteristic>(8);
let last: { entries: Float64Array; spectrum: ReturnType<typeof spectrumOf> } | undefined;

/** A linear problem has one Jacobian, whatever the step and the time. */
function scaledSpectrum({ J, h }: { J: BandMatrix; h: number }) {
  const { entries } = J;
  if (last?.entries.length !== entries.length || last.entries.some((x, i) => x !== entries[i]))
    last = { entries, spectrum: spectrumOf(J) };
  const isFinite = (z: Complex) => modulus(z) < Infinity;
  const values = last.spectrum.values.map((lambda) => mul(complex(h), lambda)).filter(isFinite);
  return { values, complete: last.spectrum.complete };
}

/** Φ of a run's method. A built-in solver, a triple jump and cheaper stages have none. */
export const regionOf = (method: SolverReference, { tripleJump, cheapStages }: SolveOptions) =>
  typeof method === 'string' || tripleJump || cheapStages
    ? undefined
    : characteristics(method, () => characteristicOf(method));

interface Mode {
  z: Complex;
  /** The behaviour is absent where there is no region to compare with. */
  behaviour?: ReturnType<typeof classifyMode>['behaviour'] | 'corrected';
  radius?: number;
}

/** Where a correction takes over, the largest hλ are judged by it and not by the method's region. */
function correctedModes(values: Complex[], options: SolveOptions) {
  const count = isCorrected(options) && options.correction !== 'none' ? (options.dominant ?? 1) : 0;
  const dominant = values.toSorted((x, y) => modulus(y) - modulus(x)).slice(0, count);
  const inverse = count > 0 ? inverseOf(options) : undefined;
  const phi = inverse && characteristics(inverse, () => characteristicOf(inverse));
  return new Map(
    dominant.flatMap((z) => {
      const own = phi && classifyMode(phi, z);
      const corrected = { behaviour: 'corrected', radius: own?.radius ?? NaN } as const;
      return z.re < 0 ? [[z, own && own.behaviour !== 'stable' ? own : corrected] as const] : [];
    }),
  );
}

/** hλ for each method, at the point of its run that is nearest to `time`. */
export function run(input: RunInput & { time?: number; powers: boolean }, progress: Progress) {
  const { methods, time, powers } = input;
  const system = prepared(input.problem, input.changes);
  const parts = methods.length * (powers ? 2 : 1);
  return solved(input, progress, parts).map((result, m) => {
    if (result instanceof Refusal || result.stats.steps === 0) return undefined;
    const { trajectory, stats } = result;
    const method = methods[m];
    const nearest = nearestIndex(trajectory.t, time ?? (system.mesh ? system.tEnd : system.t0));
    const here = linearisedAt(system, trajectory, nearest);
    const { values, complete } = scaledSpectrum(here);
    const options = optionsOfRun(input, m);
    const { tripleJump, cheapStages } = input.options;
    const phi = regionOf(method, options);
    const corrected = correctedModes(values, options);
    const modes = values.map((z): Mode => ({
      z,
      ...(corrected.get(z) ?? (phi && classifyMode(phi, z))),
    }));
    if (powers && (isCorrected(options) || options.grid)) {
      throw new Refusal('the matrix powers are those of a plain method at equal steps');
    }
    const tracked =
      system.dimension > MOST_TRACKED ? [] : spreadIndices(trajectory.t.length, TRACK);
    const watchers = part(progress, methods.length + m, parts);
    const count = Math.min(stats.steps, MOST_POWERS);
    const setting = { ...here, tripleJump, cheapStages };
    const norms = powers
      ? attempt(() => powerNorms(method, system, setting, count, watchers))
      : undefined;
    return {
      t: here.t,
      h: here.h,
      modes,
      complete,
      dimension: system.dimension,
      track: tracked.flatMap((k) => scaledSpectrum(linearisedAt(system, trajectory, k)).values),
      powers: norms instanceof Refusal ? undefined : norms,
      refusal: norms instanceof Refusal ? refusalText(norms) : undefined,
    };
  });
}
