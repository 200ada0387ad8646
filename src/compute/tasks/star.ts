import type { Method } from '../../core/methods/method.ts';
import { orderStar } from '../../core/methods/star.ts';

export const run = ({ method, arrows }: { method: Method; arrows: boolean }) =>
  orderStar(method, arrows);
