import { clamp } from '../../algebra/clamp.ts';
import type { Controller } from '../contract.ts';
import type { Choice, SolveOptions } from '../options.ts';
import { DigitalFilter, GAINS, LEAST_ERROR } from './filters.ts';

/** The step aims this far below the one that would just meet the tolerance. */
const SAFETY = 0.87;
/** The model error ∝ h^k is trusted only between these ratios. */
const LEAST_RATIO = 0.2;
const GREATEST_RATIO = 10;

/**
 * The PI controller: ratio = c_n^b₁ · c_(n−1)^b₂, where c = SAFETY · error^(−1/k) is what the elementary controller
 * would choose. The step that follows a rejection does not grow.
 */
class PiController implements Controller {
  private logBefore = NaN;
  private rejected = false;
  private readonly b1: number;
  private readonly b2: number;

  constructor(b1: number, b2: number) {
    this.b1 = b1;
    this.b2 = b2;
  }

  accepts(error: number): boolean {
    return error <= 1;
  }

  ratio(error: number, k: number): number {
    const log = Math.log(SAFETY) - Math.log(Math.max(error, LEAST_ERROR)) / k;
    const accepted = this.accepts(error);
    const remembers = accepted && !Number.isNaN(this.logBefore);
    const ratio = Math.exp(remembers ? this.b1 * log + this.b2 * this.logBefore : log);
    const greatest = this.rejected ? 1 : GREATEST_RATIO;
    this.rejected = !accepted;
    if (accepted) this.logBefore = Math.min(log, Math.LN2);
    return clamp(ratio, LEAST_RATIO, greatest);
  }
}

/**
 * Gustafsson's controller for stiff problems: where the error constant, error/h^k, has been growing,
 * it is taken to go on growing.
 */
class Predictive implements Controller {
  private readonly elementary = new PiController(1, 0);
  private hBefore = NaN;
  private errorBefore = NaN;

  accepts(error: number): boolean {
    return error <= 1;
  }

  ratio(error: number, k: number, h: number): number {
    const ratio = this.elementary.ratio(error, k);
    if (!this.accepts(error)) return ratio;
    const trend = (h / this.hBefore) * (this.errorBefore / error) ** (1 / k);
    this.hBefore = h;
    // A tiny error may be chance, and shows no trend.
    this.errorBefore = Math.max(error, 0.01);
    return trend < 1 ? Math.max(LEAST_RATIO, ratio * trend) : ratio;
  }
}

/** Halve after a rejection; double when the error is below a tenth of the tolerance. */
const halveDouble: Controller = {
  accepts: (error) => error <= 1,
  ratio: (error) => (error > 1 ? 0.5 : error < 0.1 ? 2 : 1),
};

const CONTROLLERS: Record<
  Exclude<Choice<'controller'>, keyof typeof GAINS>,
  (options: SolveOptions) => Controller
> = {
  elementary: () => new PiController(1, 0),
  // Gustafsson's controller, with the mild gains that Hairer and Wanner give Dormand–Prince.
  pi: () => new PiController(0.85, -0.2),
  predictive: () => new Predictive(),
  'halve-double': () => halveDouble,
  filter: ({ gains = GAINS.classic }) => new DigitalFilter(gains),
};

const isNamedFilter = (name: string): name is keyof typeof GAINS => name in GAINS;

export const askedController = ({ controller, gains }: SolveOptions) =>
  controller ?? (gains && 'filter');

/** A digital filter is there to change h a little at every step. */
export function asksForFilter(options: SolveOptions): boolean {
  const name = askedController(options);
  return name !== undefined && (name === 'filter' || isNamedFilter(name));
}

export function createController(options: SolveOptions): Controller {
  const name = askedController(options) ?? 'pi';
  return isNamedFilter(name) ? new DigitalFilter(GAINS[name]) : CONTROLLERS[name](options);
}
