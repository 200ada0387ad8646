import { Graph } from '../../expression/graph.ts';
import { compile } from '../../expression/program.ts';
import { LIMITS } from '../../limits.ts';
import { buildFormula, parseFormula } from '../../problems/formula.ts';
import { Refusal, at } from '../../refusal.ts';
import type { Context, Scheme, Solver } from '../contract.ts';
import type { Cause } from '../failure.ts';

const NAMES = new Set(['n', 'u', 'pi', 'e']);

/**
 * The times t_0, …, t_N of a grid whose point n lies at the value of a formula in n and u = n/N,
 * shifted and stretched to fit the interval.
 */
function gridTimes(formula: string, N: number, t0: number, tEnd: number): Float64Array {
  const G = new Graph();
  const nodes = new Map([
    ['n', G.input(0)],
    ['u', G.input(1)],
    ['pi', G.constant(Math.PI)],
    ['e', G.constant(Math.E)],
  ]);
  const lookUp = (name: string) => {
    const node = nodes.get(name);
    if (!node) throw new Refusal(`unknown name "${name}": use n, the point's number, or u = n/N`);
    return node;
  };
  const program = compile(
    [at('grid', () => buildFormula(G, parseFormula(formula, NAMES), lookUp))],
    1,
  );
  const [index, out] = [new Float64Array(1), new Float64Array(1)];
  const places = Float64Array.from({ length: N + 1 }, (_, n) => {
    index[0] = n;
    program(n / N, index, out);
    if (!Number.isFinite(out[0])) throw new Refusal(`has no finite value at n = ${n}`, 'grid');
    return out[0];
  });
  const times = places.map((x) => t0 + ((x - places[0]) / (places[N] - places[0])) * (tEnd - t0));
  times[N] = tEnd;
  const stuck = times.findIndex((t, n) => n > 0 && !((t - times[n - 1]) / (tEnd - t0) > 0));
  if (stuck > 0) throw new Refusal(`point ${stuck} does not lie beyond point ${stuck - 1}`, 'grid');
  return times;
}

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
