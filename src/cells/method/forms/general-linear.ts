import { identity } from '../../../core/algebra/matrix.ts';
import type { Method } from '../../../core/methods/method.ts';
import { texts } from '../../../core/methods/text-arithmetic.ts';
import { blockLayout, matrixSlots, stepTex, vectorSlots, type Layout } from '../layout.ts';
import { fieldSwitch, type FormView } from './view.ts';

/** For algebraic stability, D stands beneath the stages and G beneath the values. */
function layout(method: Method<'general-linear'>): Layout {
  const { c, G = [], D } = method;
  const { rows, rules, formula } = blockLayout(
    method,
    stepTex((X) => `h${X}F`),
  );
  const gaps = c.map(() => undefined);
  const weights = D ? [[{ label: 'D' }, ...vectorSlots('D', D)]] : [];
  const norm = matrixSlots('G', G).map((row, i) => [
    i ? undefined : { label: 'G' },
    ...gaps,
    ...row,
  ]);
  const starts = [weights.length && rows.length, norm.length && rows.length + weights.length];
  return {
    rows: [...rows, ...weights, ...norm],
    rules: { ...rules, rows: [...rules.rows, ...starts.filter(Boolean)] },
    formula,
  };
}

export const generalLinearView: FormView<'general-linear'> = {
  blank: {
    id: 'new-general-linear',
    name: 'New general linear method',
    form: 'general-linear',
    c: ['0'],
    A: [['0']],
    U: [['1']],
    B: [['1']],
    V: [['1']],
  },
  layout,
  switches(method) {
    const { G, D, B, V } = method;
    const norm = fieldSwitch(method, 'Norm G, for algebraic stability', 'G', () =>
      identity(texts, V.length),
    );
    return G || D ? [norm, fieldSwitch(method, 'Stage weights D', 'D', () => B[0])] : [norm];
  },
};
