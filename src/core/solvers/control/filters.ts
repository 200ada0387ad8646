// Söderlind, Digital filters in adaptive time-stepping.
import { clamp } from '../../algebra/clamp.ts';
import { complex, type Complex } from '../../algebra/complex.ts';
import type { Controller } from '../contract.ts';
import type { Gains } from '../options.ts';

export const GAINS = {
  classic: [1, 0, 0],
  pi3040: [7 / 10, -4 / 10, 0],
  pi3333: [2 / 3, -1 / 3, 0],
  pi4020: [3 / 5, -1 / 5, 0],
  h211pi: [1 / 6, 1 / 6, 0],
  h211b: [1 / 4, 1 / 4, 1 / 4],
} as const satisfies Record<string, Gains>;

/** The roots of ζ² − (1 − a − b₁)ζ + (b₂ − a), by whose powers a disturbance of log h dies away. */
export function polesOf([b1, b2, a]: Gains): Complex[] {
  const mean = (1 - a - b1) / 2;
  const square = mean * mean - (b2 - a);
  const gap = Math.sqrt(Math.abs(square));
  return [gap, -gap].map((x) => (square < 0 ? complex(mean, x) : complex(mean + x)));
}

/** A step is rejected if the elementary controller would cut it further than accepted steps may be. */
const [LEAST_RATIO, GREATEST_RATIO] = [0.8, 1.2];
const DEEPEST_CUT = 0.2;
/** Stands in for an estimate that vanishes by chance. */
export const LEAST_ERROR = 1e-12;

/** A digital filter with c = error^(−1/k). There is no safety factor: the errors scatter on both sides of 1. */
export class DigitalFilter implements Controller {
  private cBefore = 1;
  private ratioBefore = 1;
  private readonly gains: Gains;

  constructor(gains: Gains) {
    this.gains = gains;
  }

  accepts(error: number, k: number): boolean {
    return error ** (-1 / k) >= LEAST_RATIO;
  }

  ratio(error: number, k: number): number {
    const { gains } = this;
    const c = Math.max(error, LEAST_ERROR) ** (-1 / k);
    if (!this.accepts(error, k)) {
      this.cBefore = this.ratioBefore = 1;
      return Math.max(DEEPEST_CUT, c);
    }
    const ratio = c ** gains[0] * this.cBefore ** gains[1] * this.ratioBefore ** -gains[2];
    this.cBefore = c;
    return (this.ratioBefore = clamp(ratio, LEAST_RATIO, GREATEST_RATIO));
  }
}
