import { designed, freeSetting } from '../../methods/designs/designs.ts';
import type { Method } from '../../methods/method.ts';
import { numberOf } from '../../methods/values.ts';
import { valueToNumber } from '../../properties/properties.ts';
import { attempt, Refusal } from '../../refusal.ts';
import { significant } from '../../wording.ts';
import { analyze } from '../analyze.ts';
import { LABELS } from '../labels.ts';
import type { Report } from '../report.ts';
import type { Goal } from './goals.ts';
import { nelderMead } from './nelder-mead.ts';

export interface Request {
  method: Method;
  goal: Goal;
  /** Whether only A-stable methods count. Order and zero-stability are always kept. */
  aStable?: boolean;
}

export interface Optimum {
  /** The better method, if the search found one. */
  method?: Method;
  before: number;
  after: number;
}

const DIGITS = 6;
const REPORTS_PER_NUMBER = 250;

/** In several dimensions, a simplex this much smaller than at its start has usually stalled. */
const STALLED = 3e-3;

/** The share of the goal that may be given up for numbers with fewer digits. */
const ROUNDING_LOSS = 5e-5;

/** A merit below that of every admissible method. */
const INADMISSIBLE = -1e12;

function valueOf(report: Report, goal: Goal): number {
  const value =
    goal === 'errorConstant' ? (report.scaledErrorConstant ?? report[goal]) : report[goal];
  return value === undefined ? NaN : valueToNumber(value);
}

function meritOf(report: Report, { goal, aStable }: Request, order: number): number {
  const value = valueOf(report, goal);
  if (report.order < order || !report.zeroStable || Number.isNaN(value)) return 2 * INADMISSIBLE;
  // Where there is no sector yet, a longer real interval is the way towards one.
  const sector = report.alphaDegrees || -1 / (1 + valueOf(report, 'realStabilityInterval'));
  if (aStable && !report.aStable) return INADMISSIBLE + sector;
  if (goal === 'alphaDegrees') return sector;
  return goal === 'errorConstant' ? -Math.abs(value) : Math.min(value, -INADMISSIBLE);
}

/** The report on a method whose parameters are taken as they stand, so that no search gains by rounding. */
function analyzeTrial(method: Method): Report {
  const parameters = Object.entries(method.parameters ?? {}).map(([name, parameter]) => [
    name,
    { ...parameter, exact: true },
  ]);
  return analyze({ ...method, parameters: Object.fromEntries(parameters) });
}

/** Nelder and Mead's search with restarts. Each trial has short decimals and a full report. */
export function optimise(
  request: Request,
  progress: (fraction: number) => void = () => {},
): Optimum {
  const { method, goal } = request;
  const free = freeNumbers(method);
  if (free.values.length === 0) throw new Refusal('there is no free parameter to move');
  const first = analyzeTrial(method);
  const before = valueOf(first, goal);
  if (Number.isNaN(before)) throw new Refusal(`this method has no ${LABELS[goal]}`);

  const budget = REPORTS_PER_NUMBER * free.values.length;
  const rounded = (xs: number[], digits: number) =>
    xs.map((x) => significant(Number(x.toFixed(digits + 2)), digits));
  let trials = 0;
  function merit(xs: number[]): number {
    progress(Math.min(++trials / budget, 1));
    const report = attempt(() => analyzeTrial(free.at(rounded(xs, DIGITS))));
    return report instanceof Refusal ? 3 * INADMISSIBLE : meritOf(report, request, first.order);
  }

  // A simplex that has collapsed on a ridge gets further from a fresh start, facing the other way.
  const limits = {
    shrinkage: free.values.length > 1 ? STALLED : 10 ** -DIGITS,
    isSpent: () => trials >= budget,
  };
  let best = { x: free.values, value: meritOf(first, request, first.order) };
  const start = best.value;
  for (let [side, idle] = [-1, 0]; idle < 2 && !limits.isSpent(); side = -side) {
    const found = nelderMead(
      merit,
      best.x,
      free.steps.map((step, i) => side * Math.max(step, Math.abs(best.x[i]))),
      limits,
    );
    idle = found.value > best.value ? 0 : idle + 1;
    if (idle === 0) best = found;
  }
  if (best.value <= start || best.value < INADMISSIBLE / 2) return { before, after: before };

  const enough = Math.max(
    best.value - ROUNDING_LOSS * Math.abs(best.value),
    (best.value + start) / 2,
  );
  const digits = [1, 2, 3, 4, 5].find((count) => merit(rounded(best.x, count)) >= enough);
  const better = free.at(rounded(best.x, digits ?? DIGITS));
  return { method: better, before, after: valueOf(analyzeTrial(better), goal) };
}

/** The numbers that a search may move: the parameters, or else those that a design leaves free. */
interface FreeNumbers {
  values: number[];
  /** The size of the first step of the search in each number. */
  steps: number[];
  at(values: number[]): Method;
}

function freeNumbers(method: Method): FreeNumbers {
  const parameters = Object.entries(method.parameters ?? {});
  const { design } = method;
  const setting = design && freeSetting(design);
  if (parameters.length === 0 && setting) {
    const values = (design[setting] as string[]).map((entry) => numberOf(entry));
    return {
      values,
      steps: values.map(() => 1),
      at: (xs) => designed({ ...method, design: { ...design, [setting]: xs.map(String) } }),
    };
  }
  return {
    values: parameters.map(([, { value }]) => numberOf(value)),
    steps: parameters.map(([, { min = 0, max = min + 1 }]) => (max - min) / 4),
    at(xs) {
      // The search is not held to the sliders, whose ends give way.
      const moved = parameters.map(([name, { min = 0, max = min + 1 }], i) => {
        const ends = {
          min: xs[i] < min ? Math.floor(xs[i]) : min,
          max: xs[i] > max ? Math.ceil(xs[i]) : max,
        };
        return [name, { value: String(xs[i]), ...ends }] as const;
      });
      const next = { ...method, parameters: Object.fromEntries(moved) };
      return design ? designed({ ...next, design }) : next;
    },
  };
}
