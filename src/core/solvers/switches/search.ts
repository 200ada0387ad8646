import { slices } from '../../algebra/vectors.ts';
import { chebyshevPoints } from '../../problems/chebyshev.ts';
import type { SwitchGroup } from '../../problems/switches.ts';

/** Times closer than this share of an interval are one, even near 0, where doubles lie closer. */
const RESOLUTION = 1e-30;
/** Each time a search has used up its patience, it looks this much less closely. */
const COARSENING = 256;

interface Search {
  hasSwitched(t: number): boolean;
  /** False if nothing switches between the two times. */
  maySwitch(from: number, to: number): boolean;
  /** The number of pieces to examine before coarsening: bounds on x − x never exclude a switch. */
  patience: number;
}

/**
 * The first time in (from, to] at which something has switched, to the last digit, by bisection.
 * Pieces whose ends agree are halved too, unless bounds exclude a switch: that finds brief pulses.
 */
function firstSwitch(from: number, to: number, { hasSwitched, maySwitch, patience }: Search) {
  const length = Math.abs(to - from);
  let finest = Number.EPSILON * Math.min(length, Math.abs(from) || length);
  let examined = 0;
  function search(a: number, b: number, isSwitched: boolean): number | undefined {
    const middle = a + (b - a) / 2;
    const width = Math.abs(b - a);
    if (middle === a || middle === b || width < RESOLUTION * length) {
      return isSwitched ? b : undefined;
    }
    if (!isSwitched) {
      if (width < finest || !maySwitch(a, b)) return undefined;
      if (++examined % patience === 0) finest = Math.min(finest * COARSENING, length / patience);
    }
    return search(a, middle, hasSwitched(middle)) ?? search(middle, b, isSwitched);
  }
  return search(from, to, hasSwitched(to));
}

/** The next switch among those that depend on t alone. It needs no solution, and so no step. */
export function nextSwitchInTime(group: SwitchGroup, from: number, to: number, y: Float64Array) {
  if (group.isEmpty) return undefined;
  return firstSwitch(from, to, {
    hasSwitched: (t) => group.hasSwitched(t, y),
    maySwitch: (a, b) => group.maySwitch(a, b, y, y),
    patience: 4096,
  });
}

const [LEAST_DEGREE, MOST_DEGREE] = [4, 12];

/** A step by the clock of its own solver, which shows 0 at the time `origin`. */
export interface Step {
  origin: number;
  from: number;
  to: number;
  before: Float64Array;
  after: Float64Array;
  order: number;
  interpolate(t: number, out: Float64Array): void;
}

/** Looks inside each step for the switches that depend on the solution. */
export class StepSearch {
  private readonly group: SwitchGroup;
  private readonly scratch: Float64Array[];
  private readonly values: Float64Array[];
  private nodes: number[] = [];
  /** The mean slope and the length of the last step; NaN after a restart. */
  private readonly slope: Float64Array;
  private hBefore = NaN;

  constructor(group: SwitchGroup, dimension: number) {
    this.group = group;
    [this.slope, ...this.scratch] = slices(6, dimension);
    this.values = slices(MOST_DEGREE + 1, dimension);
  }

  restart(): void {
    this.hBefore = NaN;
  }

  /** The time of the first switch in the step, if any. `out` is then the solution just past it. */
  find(step: Step, out: Float64Array): number | undefined {
    const { group } = this;
    const { origin, from, to } = step;
    if (group.isEmpty || !this.isSuspect(step)) return undefined;
    this.tabulate(step);
    const [low, high, start, middle, end] = this.scratch;
    const found = firstSwitch(from, to, {
      hasSwitched: (t) => group.hasSwitched(origin + t, this.at(t, middle)),
      maySwitch: (a, b) => {
        this.at(a, start);
        this.at((a + b) / 2, middle);
        this.at(b, end);
        for (let k = 0; k < low.length; k++) {
          const bulge = Math.abs(2 * middle[k] - start[k] - end[k]);
          low[k] = Math.min(start[k], end[k]) - bulge;
          high[k] = Math.max(start[k], end[k]) + bulge;
        }
        return group.maySwitch(origin + a, origin + b, low, high);
      },
      patience: 64,
    });
    if (found !== undefined) this.at(found, out);
    return found;
  }

  /** A test that costs no evaluation of f: the change of slope bounds how far y strays from its chord. */
  private isSuspect({ origin, from, to, before, after }: Step): boolean {
    const { slope, hBefore } = this;
    const [low, high] = this.scratch;
    const h = (this.hBefore = to - from);
    for (let k = 0; k < slope.length; k++) {
      const change = after[k] - before[k];
      const bulge = Math.abs(((change - h * slope[k]) * 2 * h) / (h + hBefore));
      low[k] = Math.min(before[k], after[k]) - bulge;
      high[k] = Math.max(before[k], after[k]) + bulge;
      slope[k] = change / h;
    }
    return Number.isNaN(hBefore) || this.group.maySwitch(origin + from, origin + to, low, high);
  }

  /** A point of dense output may cost a whole step, so the search uses a polynomial through a few. */
  private tabulate({ from, to, before, after, order, interpolate }: Step): void {
    const degree = Math.min(MOST_DEGREE, Math.max(LEAST_DEGREE, order + 1));
    this.nodes = [from, ...chebyshevPoints(degree + 1, from, to).slice(1, -1), to];
    this.values[0].set(before);
    for (let j = 1; j < degree; j++) interpolate(this.nodes[j], this.values[j]);
    this.values[degree].set(after);
  }

  /** The barycentric formula, applied to the change in y so that a constant stays exact. */
  private at(t: number, out: Float64Array): Float64Array {
    const { nodes, values } = this;
    const hit = nodes.indexOf(t);
    if (hit >= 0) out.set(values[hit]);
    else {
      const [first] = values;
      const last = nodes.length - 1;
      let total = 0;
      out.fill(0);
      for (let j = 0; j <= last; j++) {
        const weight = ((j % 2 ? -1 : 1) * (j % last ? 2 : 1) * (t - nodes[0])) / (t - nodes[j]);
        total += weight;
        for (let k = 0; k < out.length; k++) out[k] += weight * (values[j][k] - first[k]);
      }
      for (let k = 0; k < out.length; k++) out[k] = first[k] + out[k] / total;
    }
    return out;
  }
}
