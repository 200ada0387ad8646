import { copy, slices } from '../../../algebra/vectors.ts';
import type { Context, EstimatingScheme } from '../../contract.ts';
import { adaptiveSteps } from '../../control/adaptive-steps.ts';
import { fixedSteps } from '../../control/fixed-steps.ts';
import type { Cause } from '../../failure.ts';
import { refuseDae } from '../../mass.ts';
import { isFixedStep } from '../../options.ts';
import { stepOptions, type SchemeRow } from '../row.ts';
import { flowsOfParts, kickAndDrift, type Flow, type Substep } from './flows.ts';

/** The shares of a step that the two flows take in turn, from the first. */
interface Splitting {
  weights: number[];
  order: number;
}

const LIE: Splitting = { weights: [1, 1], order: 1 };

/** Strang steps of these lengths, one after another, with the half steps that meet joined. */
const strangSteps = (lengths: number[], order: number): Splitting => ({
  weights: [...lengths, 0].flatMap((x, i) => [(x + (lengths[i - 1] ?? 0)) / 2, x]).slice(0, -1),
  order,
});

const STRANG = strangSteps([1], 2);

// Yoshida, Construction of higher order symplectic integrators: the triple jump, and solution A.
const JUMP = 1 / (2 - Math.cbrt(2));
const OUTER = [0.78451361047756, 0.235573213359357, -1.17767998417887];
const MIDDLE = 1 - 2 * (OUTER[0] + OUTER[1] + OUTER[2]);
const YOSHIDA_4 = strangSteps([JUMP, 1 - 2 * JUMP, JUMP], 4);
const YOSHIDA_6 = strangSteps([...OUTER, MIDDLE, ...OUTER.toReversed()], 6);

/** A composition of two flows. To meet a tolerance it takes two half steps, and compares them with a whole one. */
class Composition implements EstimatingScheme {
  readonly y: Float64Array;
  readonly next: Float64Array;
  readonly error: Float64Array;
  readonly order: number;
  readonly errorPower: number;
  private readonly before: Float64Array;
  private t = NaN;
  private readonly substep: Substep = { t: NaN, h: NaN, other: NaN };
  private readonly weights: number[];
  private readonly flows: Flow[];
  private readonly fixed: boolean;

  constructor({ weights, order }: Splitting, flows: Flow[], { system, options }: Context) {
    [this.y, this.next, this.error, this.before] = slices(4, system.dimension);
    this.y.set(system.y0);
    this.order = order;
    this.errorPower = order + 1;
    this.weights = weights;
    this.flows = flows;
    this.fixed = isFixedStep(options);
  }

  attempt(t: number, h: number): Cause | undefined {
    const { y, next, error } = this;
    this.t = t;
    if (this.fixed) return this.advance(t, h, y, next);
    const cause = this.advance(t, h, y, error) ?? this.halves(h, y, next);
    const divisor = 2 ** this.order - 1;
    for (let k = 0; k < y.length; k++) error[k] = (next[k] - error[k]) / divisor;
    return cause;
  }

  accept(): void {
    copy(this.y, this.before);
    copy(this.next, this.y);
  }

  interpolate(t: number, out: Float64Array): void {
    const h = t - this.t;
    if (this.fixed ? this.advance(this.t, h, this.before, out) : this.halves(h, this.before, out))
      out.fill(NaN);
  }

  private halves(h: number, from: Float64Array, to: Float64Array): Cause | undefined {
    return this.advance(this.t, h / 2, from, to) ?? this.advance(this.t + h / 2, h / 2, to, to);
  }

  private advance(t: number, h: number, from: Float64Array, to: Float64Array): Cause | undefined {
    const { weights, flows, substep } = this;
    copy(from, to);
    substep.t = substep.other = t;
    for (let i = 0; i < weights.length; i++) {
      substep.h = weights[i] * h;
      const cause = flows[i % 2](substep, to);
      if (cause) return cause;
      const reached = substep.t + substep.h;
      substep.t = substep.other;
      substep.other = reached;
    }
  }
}

function row(id: string, name: string, splitting: Splitting, flows = kickAndDrift): SchemeRow {
  return {
    id,
    name,
    takes: (context) => ({ ...stepOptions(context), iteration: flows === flowsOfParts }),
    defaults: ({ options }) => (isFixedStep(options) ? {} : { estimator: 'doubling' }),
    create(context) {
      refuseDae(
        context.system,
        'a splitting method cannot solve a differential-algebraic equation',
      );
      const scheme = new Composition(splitting, flows(context), context);
      return (isFixedStep(context.options) ? fixedSteps : adaptiveSteps)(scheme, context);
    },
  };
}

export const SYMPLECTIC = [
  row('symplectic-euler', 'Symplectic Euler', LIE),
  row('stormer-verlet', 'Störmer–Verlet', STRANG),
  row('yoshida-4', 'Yoshida 4', YOSHIDA_4),
  row('yoshida-6', 'Yoshida 6', YOSHIDA_6),
];

export const SPLITTINGS = [
  row('lie-splitting', 'Lie splitting', LIE, flowsOfParts),
  row('strang-splitting', 'Strang splitting', STRANG, flowsOfParts),
];
