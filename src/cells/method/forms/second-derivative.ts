import { blockLayout, stepTex } from '../layout.ts';
import type { FormView } from './view.ts';

export const secondDerivativeView: FormView<'second-derivative'> = {
  blank: {
    id: 'new-second-derivative',
    name: 'New second-derivative method',
    form: 'second-derivative',
    c: ['0'],
    A: [['0']],
    Abar: [['0']],
    U: [['1']],
    B: [['1']],
    Bbar: [['0']],
    V: [['1']],
  },
  layout: (method) =>
    blockLayout(
      method,
      stepTex((X) => `h${X}F + h^2\\bar ${X}G`),
      { A: method.Abar, B: method.Bbar },
    ),
};
