import * as v from 'valibot';
import { doubles } from '../algebra/doubles.ts';
import { sum } from '../algebra/field.ts';
import { isRungeKutta } from '../forms/runge-kutta/form.ts';
import { findMethod } from '../methods/catalogue.ts';
import type { Method } from '../methods/method.ts';
import { readMethod, readShape, text } from '../methods/schema.ts';
import { texts } from '../methods/text-arithmetic.ts';
import { numberOf } from '../methods/values.ts';
import { Refusal } from '../refusal.ts';

const list = v.array(text, 'must be a list');
const ESTIMATOR = v.object(
  {
    base: v.string('must be the id of a method'),
    yPrevious: text,
    stagesPrevious: list,
    slopesPrevious: list,
    yCurrent: text,
    stagesCurrent: list,
    slopesCurrent: list,
  },
  'is missing',
);

/** The coefficients are published to 14 decimals. */
const ROUNDING = 1e-10;

/**
 * A combination of the values, stages and slopes of two equal steps of a Runge–Kutta method is
 * itself a Runge–Kutta method, with twice the stages and twice the step.
 */
export function readTwoStepEstimator(data: object): Method {
  const { base: id, yPrevious, yCurrent, ...lists } = readShape(ESTIMATOR, data);
  const base = findMethod(id);
  if (!base || !isRungeKutta(base)) {
    throw new Refusal('must be the id of a Runge–Kutta method in the catalogue', 'base');
  }
  const { A, b } = base;
  for (const [field, { length }] of Object.entries(lists)) {
    if (length !== b.length) throw new Refusal(`needs ${b.length} entries, one a stage`, field);
  }
  const later = [yCurrent, ...lists.stagesCurrent];
  const values = [yPrevious, ...lists.stagesPrevious, ...later].map((entry) => numberOf(entry));
  if (Math.abs(sum(doubles, values) - 1) > ROUNDING) {
    throw new Refusal('the weights of the values and stages must add up to 1');
  }
  const weights = (stages: string[], slopes: string[]) =>
    slopes.map((x, j) => sum(texts, [x, ...stages.map((w, i) => texts.mul(w, A[i][j]))]));
  const previous = weights(lists.stagesPrevious, lists.slopesPrevious).map((x, j) =>
    texts.add(x, texts.mul(sum(texts, later), b[j])),
  );
  const halved = (row: string[]) => row.map((x) => texts.div(x, '2'));
  return readMethod({
    ...data,
    form: 'runge-kutta',
    A: [...A.map((row) => [...row, ...b.map(() => '0')]), ...A.map((row) => [...b, ...row])].map(
      halved,
    ),
    b: halved([...previous, ...weights(lists.stagesCurrent, lists.slopesCurrent)]),
  });
}
