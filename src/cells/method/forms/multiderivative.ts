import { termsTex } from '../formula.ts';
import { indexedRows } from '../layout.ts';
import type { FormView } from './view.ts';

const derivative = (j: number) => ['y', "hy'", "h^2y''"][j] ?? `h^{${j}}y^{(${j})}`;

const side = (row: string[], n: string) =>
  termsTex(row.map((x, j) => [x, `${derivative(j)}_{${n}}`]));

export const multiderivativeView: FormView<'multiderivative'> = {
  blank: {
    id: 'new-multiderivative',
    name: 'New multiderivative method',
    form: 'multiderivative',
    p: ['1', '1'],
    q: ['1', '0'],
  },
  layout: ({ p, q }) => indexedRows({ p, q }, `${side(q, 'n+1')} = ${side(p, 'n')}`),
  isApproximation: true,
};
