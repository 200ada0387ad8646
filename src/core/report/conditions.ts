import type { Method } from '../methods/method.ts';
import { computeOrder } from '../methods/order.ts';
import type { Conditions, Page, Weights } from '../properties/conditions.ts';
import { Refusal } from '../refusal.ts';

const EVERY: Page = { from: 0, count: Infinity };

function listed(conditions: Conditions | undefined, order: number, weights: Weights, page: Page) {
  if (conditions && order > conditions.highest) {
    throw new Refusal(`the conditions are listed up to order ${conditions.highest}`);
  }
  return conditions?.list(order, weights, page) ?? [];
}

/** The conditions that this order adds. */
export const orderConditions = (
  method: Method,
  order: number,
  weights: Weights = 'b',
  page = EVERY,
) => listed(computeOrder(method).conditions, order, weights, page);

/** The conditions that this order adds on DAEs of index 1, for a form that has its own. */
export const daeConditions = (
  method: Method,
  order: number,
  weights: Weights = 'b',
  page = EVERY,
) => listed(computeOrder(method).daeConditions, order, weights, page);
