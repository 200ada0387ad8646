import { copy } from '../../../algebra/vectors.ts';
import type { Context, Scheme } from '../../contract.ts';
import { fixedSteps } from '../../control/fixed-steps.ts';
import type { Cause } from '../../failure.ts';
import { chooseFinish, type Finish } from '../../lowered/finish.ts';
import { OneStep } from '../../lowered/one-step.ts';
import type { Prepared } from '../../lowered/prepare.ts';
import { chooseStart, type Start } from '../../lowered/start.ts';
import { Stepper } from '../../lowered/stepper.ts';
import { checkSuitable } from '../../lowered/suitable.ts';
import { isFixedStep } from '../../options.ts';
import { loweredOptions, type MethodScheme } from '../row.ts';

/** A method of several values at a fixed step: start, steps, and a finish after each. */
export class Multivalue implements Scheme {
  readonly y: Float64Array;
  readonly next: Float64Array;
  order: number;
  readonly stepper: Stepper;
  /** Whether the method itself has taken over from its starter. */
  started = false;
  private readonly history: Float64Array[];
  private readonly start: Start;
  private readonly finish: Finish;
  private readonly method: Prepared;

  constructor(method: Prepared, context: Context) {
    const { y0 } = context.system;
    this.method = method;
    this.order = method.order;
    this.y = y0.slice();
    this.next = y0.slice();
    this.history = [y0];
    this.stepper = new Stepper(method.plan, context, (_c, _h, out) => copy(this.y, out));
    this.start = chooseStart(method, context);
    this.finish = chooseFinish(method, this.stepper.space, context.system);
  }

  attempt(t: number, h: number): Cause | undefined {
    if (!this.started) {
      const { lead } = this.start;
      if (lead && this.history.length <= lead.steps) {
        this.order = lead.order;
        return lead.advance(t, h, this.next);
      }
      const cause = this.start.assemble(t, h, this.history, this.stepper.space.values);
      if (cause) return cause;
      this.order = this.method.order;
      this.started = true;
    }
    const cause = this.stepper.step(t, h);
    if (!cause) this.finish(this.next);
    return cause;
  }

  accept(): void {
    copy(this.next, this.y);
    if (this.started) this.stepper.accept();
    else this.history.push(this.y.slice());
  }
}

export const multivalue: MethodScheme = {
  id: 'multivalue',
  name: 'multivalue',
  applies: ({ options }) => isFixedStep(options),
  takes: (context, method) => ({
    ...loweredOptions(context, method),
    grid: false,
    start: !context.options.startColumns || ['constant'],
    startColumns: context.options.start !== 'constant',
  }),
  create: (context, { variant }) => fixedSteps(new Multivalue(variant(), context), context),
};

/** The steps of any lowered method at a fixed step, for a study that looks inside them. */
export function fixedScheme(method: Prepared, context: Context): OneStep | Multivalue {
  checkSuitable(method, context.system);
  return method.isOneStep
    ? new OneStep(method.plan, method.order, context)
    : new Multivalue(method, context);
}
