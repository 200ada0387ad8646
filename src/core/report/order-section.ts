import { lower } from '../methods/lower.ts';
import type { Method } from '../methods/method.ts';
import type { Judgement } from '../order/order.ts';
import { formulaSection } from './formula-order.ts';
import { multivalueSection } from './multivalue-order.ts';
import { nystromSection } from './nystrom-order.ts';
import type { OrderSection } from './report.ts';
import { rosenbrockSection } from './rosenbrock-order.ts';
import { tableauSection } from './tableau-order.ts';

export function orderSection<T>({ F, method, order }: Judgement<T>, typed: Method): OrderSection {
  switch (order.kind) {
    case 'tableau':
      return tableauSection(F, order);
    case 'formula':
      return formulaSection(F, order);
    case 'rosenbrock':
      return rosenbrockSection(F, order);
    case 'nystrom':
      return nystromSection(F, order);
    case 'multivalue':
      return multivalueSection(F, lower(F, method), order, typed.W?.[0].length);
  }
}
