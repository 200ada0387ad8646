import { Refusal } from '../../../refusal.ts';
import type { Context, Controller, Solver } from '../../contract.ts';
import { firstStep } from '../../control/adaptive-steps.ts';
import { Tolerance } from '../../control/tolerance.ts';
import { askedController, createController } from '../../control/controllers.ts';
import { fixedGrid, NEEDS_EQUAL_STEPS } from '../../control/fixed-steps.ts';
import { notFinite, stalled, type Cause } from '../../failure.ts';
import { refuseDae } from '../../mass.ts';
import { isFixedStep, tolerances } from '../../options.ts';
import { evaluateInto } from '../../polynomial.ts';
import { stepOptions, type SchemeRow } from '../row.ts';
import { NordsieckArray } from './array.ts';

/** The report's start guesses the higher terms and keeps the slope that it comes back with. */
type Start = 'clean' | 'report';

/** After four steps, wrong higher terms have left a trace only in y. */
const SETTLING = 4;
/** The start goes there and back three times, and then changes the step by these ratios. */
const TURNS = [-1, -1 / 2, -2];
const STARTING_STEPS = 2 * SETTLING * TURNS.length;
const GUESS = 0.001;
/** The most that l₀|hλ| may be. */
const CONTRACTION = 1 / 8;
/** Doubling multiplies δ by 64, and this leaves a margin of 2. */
const DOUBLING_MARGIN = 128;
/** With a controller, a repeated step is cut at least this much. */
const CUT = 0.8;
/** The longest step is by default the largest power of two with so many in the interval. */
const FEWEST_STEPS = 16;

const powerOfTwo = (most: number) => 2 ** Math.floor(Math.log2(most));

/** Nordsieck's scheme: the Adams–Moulton method of order 6, with steps that halve and double. */
export class Nordsieck implements Solver {
  t = NaN;
  readonly order = 6;
  readonly array: NordsieckArray;
  /** Sees the array as the start begins (step 0) and after each of its steps. */
  watchStart?: (step: number) => void;
  /** Steps since the start, and since h changed. */
  private taken = 0;
  private delay = 0;
  private isEndNear = false;
  private readonly end: number;
  private readonly epsilon: number;
  private readonly hMax: number;
  /** The number of steps, if they are fixed. */
  private readonly count?: number;
  /** A controller that was asked for takes the place of halving and doubling. */
  private readonly controller?: Controller;
  private readonly start: Start;
  private readonly context: Context;

  constructor(start: Start, context: Context) {
    const { system, options } = context;
    refuseDae(system, 'Nordsieck’s scheme is unstable on a constraint');
    const length = Math.abs(system.tEnd - system.t0);
    const grid = isFixedStep(options) ? fixedGrid(context) : undefined;
    this.epsilon = grid ? Infinity : tolerances(options).atol;
    if (this.epsilon === 0) throw new Refusal("Nordsieck's tolerance is absolute", 'atol');
    this.hMax = options.maxStep ?? powerOfTwo((context.length ?? length) / FEWEST_STEPS);
    let size = Math.min(options.firstStep ?? Infinity, this.hMax);
    while (SETTLING * size > length && length > 0) size /= 2;
    this.array = new NordsieckArray(system, !grid);
    this.array.h = grid?.h ?? Math.sign(system.tEnd - system.t0) * size;
    this.array.z[0].set(system.y0);
    this.t = system.t0;
    this.end = grid?.end ?? system.tEnd;
    this.count = grid?.steps;
    this.controller = askedController(options) && createController(options);
    this.start = start;
    this.context = context;
  }

  get y() {
    return this.array.z[0];
  }

  get finished() {
    return this.t === this.end;
  }

  step(): Cause | undefined {
    const { array, context } = this;
    if (this.isEndNear) return this.output();
    const isCareful = this.start === 'clean' && this.count === undefined;
    const cause = this.taken > 0 ? undefined : isCareful ? this.testedStart() : this.selfStart();
    if (cause) return cause;
    array.trial();
    const isTested = this.count === undefined && (isCareful || this.taken >= SETTLING);
    while (isTested && !this.passes()) {
      context.reject(array.t, array.h);
      array.rescale(this.controller ? Math.min(this.controlledRatio(this.controller), CUT) : 1 / 2);
      this.delay = 0;
      if (this.hasUnderflowed()) return this.whyStalled();
      array.trial();
    }
    array.accept();
    this.t = ++this.taken === this.count ? this.end : array.t;
    if (this.count === undefined) this.planNext();
  }

  interpolate(t: number, out: Float64Array): void {
    evaluateInto(this.array.z, (t - this.array.t) / this.array.h, out);
  }

  private passes(): boolean {
    const { array, controller, epsilon, order } = this;
    const isAccurate = controller?.accepts(array.deltaNorm / epsilon, order);
    return (isAccurate ?? array.deltaNorm <= epsilon) && array.contraction <= CONTRACTION;
  }

  /** The controller's ratio, as far as the second test and the longest step allow. */
  private controlledRatio(controller: Controller): number {
    const { deltaNorm, contraction, h } = this.array;
    if (!(deltaNorm + contraction < Infinity)) return 1 / 2;
    const ratio = controller.ratio(deltaNorm / this.epsilon, this.order, h);
    return Math.min(ratio, 2, (0.95 * CONTRACTION) / contraction, this.hMax / Math.abs(h));
  }

  private doubled(): number {
    const { deltaNorm, contraction, h } = this.array;
    const isEasy = deltaNorm <= this.epsilon / DOUBLING_MARGIN && contraction < CONTRACTION / 2;
    return isEasy && 2 * Math.abs(h) <= this.hMax ? 2 : 1;
  }

  private planNext(): void {
    const { array, controller } = this;
    const size = Math.abs(array.h);
    const remaining = Math.abs(this.end - array.t);
    this.isEndNear = remaining <= size;
    if (++this.delay < SETTLING || remaining <= 2 * size) return;
    const ratio = controller ? this.controlledRatio(controller) : this.doubled();
    if (ratio === 1) return;
    array.rescale(ratio);
    this.delay = 0;
  }

  /** The last piece is output, not a step: it is neither tested nor counted. */
  private output(): undefined {
    const { array } = this;
    array.rescale((this.end - array.t) / array.h);
    array.trial();
    array.accept();
    this.t = this.end;
    this.context.stats.steps--;
  }

  private hasUnderflowed(): boolean {
    const { t, h } = this.array;
    return t + h === t || Math.abs(h) < 1e-200;
  }

  private whyStalled(): Cause {
    const { y0 } = this.context.system;
    return stalled(notFinite(Float64Array.of(this.array.deltaNorm), this.y), this.y, y0);
  }

  /**
   * The report tests only one step of its start, which a symmetric f can pass by chance, and none of the
   * four after it. Here the start is repeated at half the step until the first of those passes.
   */
  private testedStart(): Cause | undefined {
    const { array, context } = this;
    const { firstStep: first, maxStep } = context.options;
    if ((first ?? maxStep) === undefined) {
      // A first step as long as a period of f would see a constant.
      const guess = firstStep(context, new Tolerance({ rtol: 0, atol: this.epsilon }), this.order);
      array.h = Math.sign(array.h) * Math.min(Math.abs(array.h), powerOfTwo(4 * guess));
    }
    for (;;) {
      const cause = this.selfStart();
      if (cause) return cause;
      array.trial();
      if (this.passes()) return undefined;
      context.reject(array.t, array.h);
      array.rescale(1 / 2);
      if (this.hasUnderflowed()) return this.whyStalled();
    }
  }

  /** Learns the higher terms from y₀ alone, and starts again at half the step if they are too rough. */
  private selfStart(): Cause | undefined {
    const { array } = this;
    for (let round = 0; round < TURNS.length; round++) {
      if (round === 0) {
        for (const z of array.z.slice(2)) z.fill(this.start === 'clean' ? 0 : array.h * GUESS);
        this.putBack(true);
        for (array.trial(); array.contraction > CONTRACTION; array.trial()) {
          array.rescale(1 / 2);
          if (this.hasUnderflowed()) return this.whyStalled();
        }
        this.watchStart?.(0);
      }
      for (let j = 1; j <= 2 * SETTLING; j++) {
        array.trial();
        array.accept();
        if (j % SETTLING === 0) array.rescale(j === SETTLING ? -1 : TURNS[round]);
        if (j === 2 * SETTLING) this.putBack(this.start === 'clean');
        this.watchStart?.(2 * SETTLING * round + j);
      }
      const isRough = this.count === undefined && !(array.deltaNorm <= 2 * this.epsilon);
      if (round !== 1 || !isRough) continue;
      if (this.hasUnderflowed()) return this.whyStalled();
      round = -1;
    }
    this.context.stats.steps += STARTING_STEPS;
  }

  private putBack(slopeToo: boolean): void {
    const { z, h } = this.array;
    const { system } = this.context;
    this.array.t = system.t0;
    z[0].set(system.y0);
    if (!slopeToo) return;
    system.f(system.t0, system.y0, z[1]);
    for (let i = 0; i < z[1].length; i++) z[1][i] *= h;
  }
}

const row = (id: string, name: string, start: Start): SchemeRow => ({
  id,
  name,
  takes: (context) => ({
    ...stepOptions(context),
    grid: false,
    rtol: false,
    norm: false,
    perUnitStep: false,
    ...(start === 'report' && { switches: false }),
  }),
  refuses: { grid: NEEDS_EQUAL_STEPS },
  defaults: ({ options }) => ({
    ...(!isFixedStep(options) && { estimator: 'corrector', controller: 'powers-of-two' }),
    iteration: 'two-passes',
  }),
  create: (context) => new Nordsieck(start, context),
});

export const SELF_STARTING = [
  row('nordsieck', 'Nordsieck’s scheme', 'clean'),
  {
    ...row('nordsieck-1965', 'Nordsieck’s scheme, start of 1965', 'report'),
    caveat:
      'This is the scheme as published in 1965. It does not test its first four steps, so its error can be far above the tolerance. Use the solver nordsieck, which tests them.',
  },
];
