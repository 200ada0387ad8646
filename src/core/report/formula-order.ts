import { sum } from '../algebra/field.ts';
import type { Numbers } from '../algebra/numbers.ts';
import type { Order } from '../order/order.ts';
import { superscript } from '../wording.ts';
import type { OrderSection } from './report.ts';
import { toValue, valueText } from './text.ts';

export function formulaSection<T>(
  F: Numbers<T>,
  { method, order, failure }: Order<T> & { kind: 'formula' },
): OrderSection {
  const constant = valueText(F, failure.constant);
  const isMultistep = method.form !== 'multiderivative';
  const causes = isMultistep
    ? [`the α sum to ${constant}`, `ρ′(1) − σ(1) is ${constant}`]
    : ['p 0 is not q 0', `R′(0) misses 1`];
  const text =
    failure.q < causes.length
      ? `The method is inconsistent: ${causes[failure.q]}${isMultistep ? ', not 0' : ''}.`
      : `Order ${order + 1} fails: the coefficient of h${superscript(failure.q)} in the residual is ${constant}, not 0.`;
  const sigma =
    method.form === 'multistep'
      ? F.div(sum(F, method.beta), method.alpha[method.alpha.length - 1])
      : F.zero;
  const hasConstant = failure.q > 0;
  return {
    order,
    linearOrder: method.form === 'inverse-multistep' ? undefined : order,
    errorConstant: hasConstant ? toValue(F, failure.constant) : undefined,
    scaledErrorConstant:
      hasConstant && F.sign(sigma) !== 0 ? toValue(F, F.div(failure.constant, sigma)) : undefined,
    witnesses: { order: { text } },
    warnings: order === 0 ? [{ text }] : [],
  };
}
