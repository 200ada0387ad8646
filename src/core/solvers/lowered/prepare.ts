import { doubles } from '../../algebra/doubles.ts';
import { range, taylorTerm } from '../../algebra/field.ts';
import { characteristicPolynomial } from '../../algebra/matrix.ts';
import { lower, pastValues, type Lowered, type PastValue } from '../../methods/lower.ts';
import { embeddedWeights, isRosenbrock, type Method } from '../../methods/method.ts';
import { valuesIn } from '../../methods/values.ts';
import { inputExpansion, type InputExpansion } from '../../order/expansion.ts';
import { judge } from '../../order/order.ts';
import { nystromZeroStability } from '../../stability/oscillation.ts';
import { Refusal } from '../../refusal.ts';
import { zeroStability } from '../../stability/verdicts.ts';
import { nordsieckFormula, type NordsieckFormula } from '../schemes/nordsieck-glm/formula.ts';
import {
  planRosenbrock,
  rosenbrockFacts,
  type RosenbrockFacts,
} from '../schemes/rosenbrock/plan.ts';
import { planSteps, sparseRow, type Plan, type Row } from './plan.ts';

/** All that a run needs to know of a method, whatever the problem. */
export interface Prepared extends InputExpansion {
  lowered: Lowered<number>;
  plan: Plan;
  /** What the values are, if they are simply y and its derivatives at past grid points. */
  past?: PastValue[];
  /** Whether the only value is y itself, or the two of a Nyström method are y and hy′. */
  isOneStep: boolean;
  /** b − bHat */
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

function decideZeroStability(typed: Method): boolean {
  const { F, method } = judge(typed);
  const { V } = lower(F, method);
  const phi = characteristicPolynomial(F, V).map((x) => [x]);
  return (method.form === 'nystrom' ? nystromZeroStability : zeroStability)(F, phi, V) === 'holds';
}

function compute(method: Method): Prepared {
  const values = valuesIn(doubles, method);
  const lowered = lower(doubles, values);
  const plan =
    values.form === 'nystrom'
      ? planSteps({ ...values, higher: [] }, 2)
      : isRosenbrock(values)
        ? planRosenbrock(values)
        : planSteps(lowered);
  const expansion = inputExpansion(method);
  const past =
    values.form === 'multistep'
      ? pastValues(doubles, values)
      : recognisePast(expansion, plan.implicit);
  const bHat = embeddedWeights(values);
  const embedded = bHat && sparseRow(bHat.map((x, j) => lowered.B[0][j] - x));
  let zeroStable: boolean | undefined;
  const isZeroStable = () => (zeroStable ??= decideZeroStability(method));
  let formula: NordsieckFormula | undefined;
  const nordsieck = () => (formula ??= nordsieckFormula(judge(method)));
  const isOneStep = expansion.nystrom?.isOneStep ?? past?.length === 1;
  const rosenbrock = plan.rosenbrock && rosenbrockFacts(judge(method));
  return {
    ...expansion,
    rosenbrock,
    lowered,
    plan,
    past,
    isOneStep,
    embedded,
    isZeroStable,
    nordsieck,
  };
}

/** Finding the order is exact work, far slower than a short run. Workers get copies, hence text. */
const recent = new Map<string, Prepared>();
const REMEMBERED = 32;

const texts = new WeakMap<Method, string>();

export function prepare(method: Method): Prepared {
  const key = texts.get(method) ?? JSON.stringify(method);
  texts.set(method, key);
  const prepared = recent.get(key) ?? compute(method);
  recent.delete(key);
  recent.set(key, prepared);
  for (const oldest of recent.keys()) {
    if (recent.size <= REMEMBERED) break;
    recent.delete(oldest);
  }
  return prepared;
}

/** For the views that lay open a step of y′ = f(t, y). */
export function firstOrder(method: Method): Method {
  if (method.form === 'nystrom')
    throw new Refusal(
      'this view lays open a step for y′ = f(t, y), and so cannot show a Nyström method',
    );
  return method;
}
