import { doubles } from '../../algebra/doubles.ts';
import { range } from '../../algebra/field.ts';
import { dot } from '../../algebra/matrix.ts';
import { withCheapStages } from '../../methods/cheap-stages.ts';
import { oneLegTwin, tripleJump } from '../../methods/derived.ts';
import type { Method } from '../../methods/method.ts';
import { Refusal } from '../../refusal.ts';
import type { OptionName, SolveOptions } from '../options.ts';
import { CLOSE, pastRow, prepare, type Prepared } from './prepare.ts';

/**
 * The twin's values are declared to be past solutions. Left to itself, the analysis would find the
 * start and finish that turn it back into the multistep method.
 */
function asOneLeg(twin: Prepared, method: Method): Prepared {
  const beta = prepare(method).multistep?.beta ?? [];
  const past = range(beta.length - 1).map((age) => ({ derivative: 0, age }));
  // The one stage is y(t + ch) + O(h^m), where m is the first moment of β about c that is not 0.
  const offsets = beta.map((_, j) => j + 1 - past.length - twin.plan.c[0]);
  const moment = (m: number) =>
    dot(
      doubles,
      beta,
      offsets.map((x) => x ** m),
    );
  const p = prepare(method).order;
  const order =
    range(p).find((m) => m > 1 && Math.abs(moment(m)) > CLOSE * Math.abs(moment(0))) ?? p;
  const W = past.map((value) => pastRow(value, order + 1));
  const stageOrder = Math.min(twin.stageOrder, order);
  return { ...twin, past, order, stageOrder, W, corrections: [], isOneStep: past.length === 1 };
}

/** The options that replace a method by another, made from its coefficients. */
export const VARIANTS: readonly OptionName[] = ['oneLeg', 'tripleJump', 'cheapStages'];

export function variantOf(method: Method, options: SolveOptions): Method {
  if (options.cheapStages) {
    if (options.oneLeg || options.tripleJump)
      throw new Refusal('cannot be combined with another variant', 'cheapStages');
    return withCheapStages(method, options.cheapStages);
  }
  const base = options.oneLeg ? oneLegTwin(method) : method;
  return options.tripleJump ? tripleJump(base, prepare(method).order) : base;
}

/** The method that a run with these options takes its steps with. */
export function prepareVariant(method: Method, options: SolveOptions): Prepared {
  const variant = prepare(variantOf(method, options));
  return options.oneLeg ? asOneLeg(variant, method) : variant;
}
