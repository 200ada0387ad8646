import { findMethod } from '../../core/methods/catalogue.ts';
import { attempt, Refusal } from '../../core/refusal.ts';
import type { Samples } from '../../core/solvers/samples.ts';
import { portraitAxes, TIME } from '../../core/studies/field.ts';
import { carryPatch } from '../../core/studies/patch.ts';
import { evenly, spreadIndices } from '../../core/studies/points.ts';
import { cachedReference } from '../../core/studies/reference.ts';
import { stagesOfStep } from '../../core/studies/stages.ts';
import type { Progress } from '../messages.ts';
import { refusalText } from '../refusal-text.ts';
import { daeAdvice, runNotes } from './advice.ts';
import { firstMethod } from './first-method.ts';
import { part, prepared, solved, type RunInput } from './prepared.ts';

interface Input extends RunInput {
  axes?: string[];
  /** The radius of a disc of initial values. */
  patch?: number;
  /** Shows the stages of the first method's first step, in place of the runs. */
  stages?: boolean;
}

const SAMPLES = 2000;
const PATCH_TIMES = 60;
const FLOW = { method: 'prince-dormand-8-7', tol: 1e-8, maxSteps: 2000 };

function firstStep(input: RunInput, axes: number[]) {
  const { method, system, h } = firstMethod(input);
  const step = stagesOfStep(method, system, { ...input.options, steps: undefined, h });
  if ('failure' in step) throw new Refusal(`the step ${step.failure.message}`);
  const place = (t: number, y: number[]) => axes.map((i) => (i === TIME ? t : y[i]));
  return {
    t: step.t,
    h: step.h,
    from: place(step.t, step.y),
    to: place(step.t + step.h, step.next),
    stages: step.stages.map(({ t, Y, slope }) => ({ at: place(t, Y), velocity: place(1, slope) })),
  };
}

export function run(input: Input, progress: Progress) {
  const { methods, options, patch } = input;
  const system = prepared(input.problem, input.changes);
  const { t0, names, exact, exactFault } = system;
  const axes = portraitAxes(system, input.axes);
  const project = ({ t, y }: Samples) => axes.map((i) => (i === TIME ? t : y[i]));
  const parts = 2 * methods.length + 1;
  const step = input.stages ? firstStep(input, axes) : undefined;
  const results = step ? [] : solved(input, progress, parts);
  const times = evenly(t0, step ? step.t + step.h : system.tEnd, step ? SAMPLES / 20 : SAMPLES);
  const reference = cachedReference(system, times, part(progress, methods.length, parts));
  const runs = results.map((result, m) => {
    const isStuck = result instanceof Refusal || result.failure;
    const advice = isStuck ? daeAdvice(methods[m], input, options) : undefined;
    if (result instanceof Refusal) return { refusal: refusalText(result), advice };
    const { trajectory, failure, stats, technique, warnings } = result;
    const times = spreadIndices(trajectory.t.length, PATCH_TIMES).map((k) => trajectory.t[k]);
    const watchers = part(progress, methods.length + 1 + m, parts);
    const own = { ...options, times };
    const carried = patch
      ? attempt(() => carryPatch(methods[m], system, own, patch, watchers))
      : undefined;
    const isRefused = carried instanceof Refusal;
    return {
      path: project(trajectory),
      thinned: trajectory.thinned,
      steps: stats.steps,
      failure,
      stats,
      technique,
      warnings,
      patch: isRefused ? undefined : carried,
      refusal: isRefused ? refusalText(carried) : undefined,
      advice,
    };
  });
  const { method, ...tight } = FLOW;
  const [flow, carried] = [findMethod(method), runs.find((run) => run.patch)?.patch];
  return {
    axes,
    names: axes.map((i) => (i === TIME ? 't' : names[i])),
    variables: names,
    start: axes.map((i) => (i === TIME ? t0 : system.y0[i])),
    length: Math.abs(system.tEnd - t0),
    truth: { isExact: exact !== undefined, exactFault, failure: reference.failure },
    truePath: project(reference),
    truePatch:
      flow && patch && carried
        ? carryPatch(flow, system, { ...tight, times: carried.t }, patch)
        : undefined,
    runs,
    notes: runNotes(input, results),
    step,
  };
}
