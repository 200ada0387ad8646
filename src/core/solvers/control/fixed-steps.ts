import { LIMITS } from '../../limits.ts';
import { Refusal } from '../../refusal.ts';
import type { Context, Scheme, Solver } from '../contract.ts';
import type { Cause } from '../failure.ts';
import { gridTimes } from './grid.ts';

/** An h that divides the interval up to this share of a step is taken to divide it. */
const SLACK = 1e-7;
export const NEEDS_EQUAL_STEPS = 'this solver needs equal steps';

/** The signed step, the number of steps, and where they end. */
function evenGrid({ system: { t0, tEnd }, options }: Context) {
  const length = Math.abs(tEnd - t0);
  const size = options.h ?? length / (options.steps ?? 1);
  const steps = length === 0 ? 0 : (options.steps ?? Math.floor(length / size + SLACK));
  if (steps > LIMITS.steps) throw new Refusal('too small: the limit is 10⁷ steps', 'h');
  if (steps === 0 && length > 0) throw new Refusal('is longer than the interval', 'h');
  const h = tEnd < t0 ? -size : size;
  return { h, steps, end: length - steps * size <= SLACK * size ? tEnd : t0 + steps * h };
}

/** The grid of a solver that can take equal steps only. */
export function fixedGrid(context: Context) {
  if (context.options.grid !== undefined) throw new Refusal(NEEDS_EQUAL_STEPS, 'grid');
  return evenGrid(context);
}

class FixedSteps implements Solver {
  t = NaN;
  readonly interpolate?: Scheme['interpolate'];
  private taken = 0;
  private readonly t0: number;
  private readonly grid: ReturnType<typeof fixedGrid>;
  private readonly times?: Float64Array;
  private readonly scheme: Scheme;

  constructor(scheme: Scheme, context: Context) {
    this.t = this.t0 = context.system.t0;
    this.grid = evenGrid(context);
    const { grid } = context.options;
    if (grid !== undefined) this.times = gridTimes(grid, this.grid.steps, this.t0, this.grid.end);
    this.scheme = scheme;
    this.interpolate = scheme.interpolate?.bind(scheme);
  }

  get y() {
    return this.scheme.y;
  }

  get order() {
    return this.scheme.order;
  }

  get finished() {
    return this.taken === this.grid.steps;
  }

  step(): Cause | undefined {
    const { h, steps, end } = this.grid;
    const next = this.times?.[this.taken + 1];
    const cause = this.scheme.attempt(this.t, next === undefined ? h : next - this.t);
    if (cause) return cause;
    this.scheme.accept();
    this.t = ++this.taken === steps ? end : (next ?? this.t0 + this.taken * h);
  }
}

export const fixedSteps = (scheme: Scheme, context: Context): Solver =>
  new FixedSteps(scheme, context);
