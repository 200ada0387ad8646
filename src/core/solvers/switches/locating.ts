import { addScaled, copy, largest, slices } from '../../algebra/vectors.ts';
import type { Switches } from '../../problems/switches.ts';
import type { OdeSystem, Switching } from '../../problems/system.ts';
import { counting } from '../context.ts';
import type { Context, Solver } from '../contract.ts';
import { Tolerance } from '../control/tolerance.ts';
import type { Cause } from '../failure.ts';
import { projector } from '../newton/constraints.ts';
import type { SolverReference } from '../options.ts';
import { Pace } from './chatter.ts';
import { nextSwitchInTime, StepSearch } from './search.ts';
import { Segment } from './segment.ts';

/** A switch within this share of a step from its start belongs to that start. */
const AT_ONCE = 1e-12;
/** A share of t that is sure to show in f. */
const LEAST_LEAP = 64 * Number.EPSILON;
/** The most restarts within one step: enough for a switch at every point of the largest grid. */
const MOST_AT_ONCE = 1e4;
/** The most rounds in which the switches and the constraints of a DAE must come to agree. */
const ROUNDS = 10;

/**
 * An adaptive run of any scheme on a problem with switches. Each switch is held on its branch, so
 * that the scheme sees a smooth problem. Where one changes, the step is cut and the scheme starts afresh.
 */
export class LocatingSolver implements Solver {
  t = NaN;
  h = NaN;
  readonly y: Float64Array;
  private segment: Segment;
  /** Whether the last step ended at a switch. The restart waits, since dense output needs the old branches. */
  private isAtSwitch = false;
  /** Whether the run has moved since the last switch, or the start. Switches at one time count as one. */
  private hasMoved = false;
  private readonly paces: Pace[] = [];
  /** The length of the present segment, if it leaps over the rounding errors of a switch; else 0. */
  private unwatched = 0;
  private readonly scratch: Float64Array[];
  private readonly switches: Switches;
  private readonly system: OdeSystem;
  private readonly search: StepSearch;
  private readonly project?: ReturnType<typeof projector>;
  private readonly reference: SolverReference;
  private readonly context: Context;

  constructor(reference: SolverReference, context: Context, { switches, system }: Switching) {
    const { t0, tEnd, y0, dimension } = context.system;
    this.reference = reference;
    this.context = context;
    this.switches = switches;
    this.system = counting({ ...system, t0, tEnd, y0 }, context.stats);
    this.search = new StepSearch(switches.inState, dimension);
    this.project = system.dae && projector({ ...context, system: this.system });
    this.scratch = slices(3, dimension);
    this.t = t0;
    this.y = y0.slice();
    context.stats.switches = 0;
    switches.hold(t0, y0);
    this.segment = this.begin(true);
  }

  get order() {
    return this.segment.order;
  }

  get finished() {
    return this.t === this.system.tEnd;
  }

  step(): Cause | undefined {
    const { y, search } = this;
    const [past] = this.scratch;
    for (let restarts = 0; restarts < MOST_AT_ONCE; restarts++) {
      let cause = this.isAtSwitch ? this.restart() : undefined;
      const { segment } = this;
      if (cause || this.finished) return cause;
      if (this.isAtSwitch) continue;
      if ((cause = segment.step())) return cause;
      const { origin, from, solver, order } = segment;
      const interpolate = (t: number, out: Float64Array) => solver.interpolate?.(t, out);
      const step = { origin, from, to: solver.t, before: y, after: solver.y, order, interpolate };
      const found = this.unwatched ? undefined : search.find(step, past);
      this.isAtSwitch = found !== undefined || segment.finished;
      this.h = (found ?? solver.t) - from;
      this.t = found === undefined || found === solver.t ? segment.t : origin + found;
      copy(found === undefined ? solver.y : past, y);
      if (this.h / segment.h <= AT_ONCE && !this.finished) continue;
      this.hasMoved = true;
      return undefined;
    }
    return 'chattering';
  }

  interpolate(t: number, out: Float64Array): void {
    this.segment.interpolate(t, out);
  }

  /** The run from here to the next switch in time. If that is here already, it only moves t past it. */
  private begin(isFirst = false): Segment {
    const { t, y, system, context } = this;
    const { t0, tEnd } = system;
    const length = Math.abs(tEnd - t0);
    const leap = t + Math.sign(tEnd - t) * this.unwatched;
    const limit = this.unwatched < Math.abs(tEnd - t) ? leap : tEnd;
    const next = this.unwatched ? limit : this.nextStop();
    const isHere = Math.abs(next - t) <= 2 * Number.EPSILON * Math.abs(t) + 1e-29 * length;
    this.isAtSwitch = isHere && next !== tEnd;
    if (this.isAtSwitch) this.t = next;
    const options = isFirst ? context.options : { ...context.options, firstStep: undefined };
    const own = { ...system, t0: t, tEnd: this.isAtSwitch ? tEnd : next, y0: y.slice() };
    if (system.dae && !isFirst) {
      const [, slope] = this.scratch;
      system.dae.slope(t, y, slope);
      own.dae = { ...system.dae, slope0: [...slope] };
    }
    this.search.restart();
    return new Segment(this.reference, { ...context, system: own, options, length }, t);
  }

  /** The next switch in time, or the end. No step can end where f is infinite, as log|t − 1| is at its corner. */
  private nextStop(): number {
    const { t, y, switches } = this;
    const { tEnd, f } = this.context.system;
    const [, slope] = this.scratch;
    for (;;) {
      const next = nextSwitchInTime(switches.inTime, t, tEnd, y);
      if (next === undefined) return tEnd;
      const spacing = Math.sign(tEnd - t) * Number.EPSILON * Math.abs(next);
      const isRegular = [next, next - 0.6 * spacing].every((time) => {
        f(time, y, slope);
        return largest(slope) < Infinity;
      });
      if (isRegular) return next;
      const corners = switches.hold(next, y).filter((j) => switches.isCorner(j));
      for (const j of corners) switches.release(j);
      switches.hold(t, y);
      if (corners.length === 0) return next;
    }
  }

  private restart(): Cause | undefined {
    const { t, y, switches, paces, project } = this;
    const { stats } = this.context;
    const { t0, tEnd } = this.system;
    const before = switches.held.slice();
    const changed = switches.hold(t, y);
    if (changed.length > 0) {
      if (this.hasMoved) stats.switches = (stats.switches ?? 0) + 1;
      this.hasMoved = false;
    }
    this.unwatched = 0;
    for (const j of changed) {
      if (!(paces[j] ??= new Pace()).chatters(t, tEnd)) continue;
      // Where f does not jump, the step-size control needs no help.
      if (switches.isCorner(j) || this.isNegligible(before)) {
        switches.release(j);
        switches.hold(t, y);
      } else if (!(this.unwatched = paces[j].leap(Math.abs(tEnd - t0)))) return 'chattering';
    }
    // The algebraic variables jump with f, and may move further switches.
    for (let round = 0; project && changed.length > 0; round++) {
      if (round === ROUNDS || !project(t, y)) return 'inconsistent-switch';
      if (!switches.inState.hasSwitched(t, y)) break;
      // A switch that only falls back may have been found a rounding error too early, so it is moved past.
      const held = switches.held.slice();
      if (switches.hold(t, y).some((j) => !changed.includes(j))) continue;
      switches.held.set(held);
      this.unwatched ||= LEAST_LEAP * Math.abs(t);
      break;
    }
    this.segment = this.begin();
  }

  /** Whether the jump in f from these branches to the present ones stays within the tolerance to the end. */
  private isNegligible(branches: Float64Array): boolean {
    const { t, y, system } = this;
    const { held } = this.switches;
    const [, jump, old] = this.scratch;
    const present = held.slice();
    system.f(t, y, jump);
    held.set(branches);
    system.f(t, y, old);
    held.set(present);
    addScaled(jump, -1, old);
    return new Tolerance(this.context.options).norm(jump, y) * Math.abs(system.tEnd - t) <= 1;
  }
}
