import { addScaled, copy, slices } from '../../algebra/vectors.ts';
import type { Switches } from '../../problems/switches.ts';
import type { OdeSystem, Switching } from '../../problems/system.ts';
import { counting } from '../context.ts';
import type { Context, Solver } from '../contract.ts';
import { Tolerance } from '../control/tolerance.ts';
import type { Cause } from '../failure.ts';
import { projector } from '../newton/constraints.ts';
import type { SolverReference } from '../options.ts';
import { nextSwitchInTime, StepSearch } from './search.ts';
import { Segment } from './segment.ts';

/** The pace of a switch is measured over this many of its changes … */
const WINDOW = 100;
/** … and it chatters if at that pace the rest of the run would hold more than this many. */
const MOST_CHANGES = 2e5;
/** Once the pace has grown so many times over, as it does where switches pile up, fewer are allowed. */
const [SPEED_UP, MOST_WHEN_FASTER] = [20, 5e3];
/** A switch within this share of a step from its start belongs to that start. */
const AT_ONCE = 1e-12;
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
  private readonly paces = new Map<number, { changes: number; since: number; longest: number }>();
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
    for (;;) {
      let cause = this.isAtSwitch ? this.restart() : undefined;
      const { segment } = this;
      if (cause || this.finished) return cause;
      if (this.isAtSwitch) continue;
      if ((cause = segment.step())) return cause;
      const { origin, from, solver, order } = segment;
      const interpolate = (t: number, out: Float64Array) => solver.interpolate?.(t, out);
      const step = { origin, from, to: solver.t, before: y, after: solver.y, order, interpolate };
      const found = search.find(step, past);
      this.isAtSwitch = found !== undefined || segment.finished;
      this.h = (found ?? solver.t) - from;
      this.t = found === undefined || found === solver.t ? segment.t : origin + found;
      copy(found === undefined ? solver.y : past, y);
      if (this.h / segment.h <= AT_ONCE && !this.finished) continue;
      this.hasMoved = true;
      return undefined;
    }
  }

  interpolate(t: number, out: Float64Array): void {
    this.segment.interpolate(t, out);
  }

  /** The run from here to the next switch in time. If that is here already, it only moves t past it. */
  private begin(isFirst = false): Segment {
    const { t, y, system, context } = this;
    const { t0, tEnd } = system;
    const length = Math.abs(tEnd - t0);
    const next = nextSwitchInTime(this.switches.inTime, t, tEnd, y) ?? tEnd;
    const isHere = Math.abs(next - t) <= 2 * Number.EPSILON * Math.abs(t) + 1e-29 * length;
    this.isAtSwitch = isHere && next !== tEnd;
    if (this.isAtSwitch) this.t = next;
    const options = isFirst ? context.options : { ...context.options, firstStep: undefined };
    const own = { ...system, t0: t, tEnd: this.isAtSwitch ? tEnd : next, y0: y.slice() };
    this.search.restart();
    return new Segment(this.reference, { ...context, system: own, options, length }, t);
  }

  private restart(): Cause | undefined {
    const { t, y, switches, context } = this;
    const { stats } = context;
    for (let round = 0; round < ROUNDS; round++) {
      const before = switches.held.slice();
      const changed = switches.hold(t, y);
      if (changed.length > 0 && this.hasMoved) stats.switches = (stats.switches ?? 0) + 1;
      if (changed.length > 0) this.hasMoved = false;
      for (const j of changed.filter((j) => this.chatters(j))) {
        // Rounding errors can flip a corner for ever, but there the step-size control needs no help.
        if (!switches.isCorner(j) && !this.isNegligible(before)) return 'chattering';
        switches.release(j);
        switches.hold(t, y);
      }
      if (changed.length > 0 && this.project) {
        // The algebraic variables jump with f, and may move further switches.
        if (!this.project(t, y)) return 'inconsistent-switch';
        if (switches.inState.hasSwitched(t, y) && round === 0) continue;
      }
      this.segment = this.begin();
      return undefined;
    }
    return 'inconsistent-switch';
  }

  private chatters(j: number): boolean {
    const { t } = this;
    const pace = this.paces.get(j) ?? { changes: 0, since: t, longest: 0 };
    this.paces.set(j, pace);
    if (++pace.changes % WINDOW !== 0) return false;
    const elapsed = Math.abs(t - pace.since);
    pace.since = t;
    pace.longest = Math.max(pace.longest, elapsed);
    const most = SPEED_UP * elapsed < pace.longest ? MOST_WHEN_FASTER : MOST_CHANGES;
    return WINDOW * Math.abs(this.system.tEnd - t) > most * elapsed;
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
