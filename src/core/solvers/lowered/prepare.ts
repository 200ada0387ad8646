import QuickLRU from 'quick-lru';
import { doubles } from '../../algebra/doubles.ts';
import { range, taylorTerm } from '../../algebra/field.ts';
import { characteristicPolynomial } from '../../algebra/matrix.ts';
import type { RosenbrockFacts } from '../../forms/analysis.ts';
import type { Stepping } from '../../forms/form.ts';
import { pastValues, type PastValue } from '../../forms/multistep/form.ts';
import { formOf } from '../../forms/registry.ts';
import { inputExpansion, type InputExpansion } from '../../methods/expansion.ts';
import { lower } from '../../methods/lower.ts';
import { embeddedWeights, type Method } from '../../methods/method.ts';
import { computeOrder } from '../../methods/order.ts';
import { valuesIn } from '../../methods/values.ts';
import type { Lowered } from '../../order/lowered.ts';
import { Refusal } from '../../refusal.ts';
import { nystromZeroStability } from '../../stability/oscillation.ts';
import { zeroStability } from '../../stability/verdicts.ts';
import { nordsieckFormula, type NordsieckFormula } from '../schemes/nordsieck-glm/formula.ts';
import { planRosenbrock } from '../schemes/rosenbrock/plan.ts';
import { planSteps, sparseRow, type Plan, type Row } from './plan.ts';

export const steppingOf = (method: Method): Stepping =>
  formOf(method).stepping?.(valuesIn(doubles, method)) ?? {};

/** All that a run needs to know of a method, whatever the problem. */
export interface Prepared extends InputExpansion, Stepping {
  lowered: Lowered<number>;
  plan: Plan;
  /** What the values are, if they are simply y and its derivatives at past grid points. */
  past?: PastValue[];
  /** Whether the only value is y itself, or the two of a Nyström method are y and hy′. */
  isOneStep: boolean;
  /** The weights b − bHat of the embedded estimate. */
  embedded?: Row;
  rosenbrock?: RosenbrockFacts;
  isZeroStable(): boolean;
  /** Refuses a method that cannot be run in Nordsieck form. */
  nordsieck(): NordsieckFormula;
}

/** The first `columns` entries of the row of W that belongs to a past value. */
export const pastRow = ({ derivative, age }: PastValue, columns: number): number[] =>
  range(columns).map((k) => taylorTerm(doubles, -age, k - derivative));

/** W is computed from coefficients that may have been rounded to about this. */
export const CLOSE = 1e-7;

/** Recognises a multistep or predictor–corrector method that is written as a general linear one. */
function recognisePast({ W, corrections }: InputExpansion, implicit: boolean) {
  const order = W[0].length - 1;
  // The last column is O(h^p), which changes no order.
  const columns = order >= 3 ? order : order + 1;
  const past = W.map((row) => {
    const derivative = Math.abs(row[0]) < CLOSE ? 1 : 0;
    return { derivative, age: Math.round(-(row[derivative + 1] ?? 0)) + 0 };
  });
  const fits = (value: PastValue, i: number) =>
    value.age >= 0 &&
    value.age <= 2 * W.length &&
    pastRow(value, columns).every((x, k) => Math.abs(x - W[i][k]) <= CLOSE * (1 + Math.abs(x)));
  // An implicit method in Nordsieck form must not take hy′ from inside a stiff transient.
  const isNordsieck = past.every(({ age }) => age === 0) && past.length > 1;
  const holdsY = past.some(({ derivative, age }) => derivative === 0 && age === 0);
  const recognised = corrections.length === 0 && holdsY && past.every(fits);
  return recognised && !(implicit && isNordsieck) ? past : undefined;
}

function decideZeroStability(typed: Method, { secondOrder }: Stepping): boolean {
  const { F, method } = computeOrder(typed);
  const { V } = lower(F, method);
  const phi = characteristicPolynomial(F, V).map((x) => [x]);
  return (secondOrder ? nystromZeroStability : zeroStability)(F, phi, V) === 'holds';
}

function compute(method: Method): Prepared {
  const values = valuesIn(doubles, method);
  const lowered = lower(doubles, values);
  const facts = steppingOf(method);
  const { secondOrder, linearlyImplicit, multistep } = facts;
  const plan = linearlyImplicit
    ? planRosenbrock(linearlyImplicit)
    : secondOrder
      ? planSteps({ ...secondOrder, higher: [] }, 2)
      : planSteps(lowered);
  const expansion = inputExpansion(method);
  const past = multistep ? pastValues(doubles, multistep) : recognisePast(expansion, plan.implicit);
  const bHat = embeddedWeights(values);
  let zeroStable: boolean | undefined;
  let formula: NordsieckFormula | undefined;
  return {
    ...expansion,
    ...facts,
    lowered,
    plan,
    past,
    isOneStep: expansion.nystrom?.isOneStep ?? past?.length === 1,
    embedded: bHat && sparseRow(bHat.map((x, j) => lowered.B[0][j] - x)),
    rosenbrock: linearlyImplicit && computeOrder(method).rosenbrockFacts?.(),
    isZeroStable: () => (zeroStable ??= decideZeroStability(method, facts)),
    nordsieck: () => (formula ??= nordsieckFormula(computeOrder(method))),
  };
}

/** Finding the order is exact work, far slower than a short run. Workers get copies, so the key is text. */
const cache = new QuickLRU<string, Prepared>({ maxSize: 32 });
const keys = new WeakMap<Method, string>();

export function prepare(method: Method): Prepared {
  const key = keys.get(method) ?? JSON.stringify(method);
  keys.set(method, key);
  const prepared = cache.get(key) ?? compute(method);
  cache.set(key, prepared);
  return prepared;
}

/** Refuses a method for y″ = f(t, y), on behalf of the views that lay open one step. */
export function firstOrder(method: Method): Method {
  if (!steppingOf(method).secondOrder) return method;
  throw new Refusal(
    'this view lays open a step for y′ = f(t, y), and so cannot show a Nyström method',
  );
}
