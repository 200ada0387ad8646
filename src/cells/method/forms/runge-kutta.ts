import { setField } from '../../../core/methods/edit.ts';
import { rowSums } from '../../../core/methods/lower.ts';
import { matrixSlots, vectorSlots, weightRows } from '../layout.ts';
import { shownRowSums } from '../row-sums.ts';
import { fieldSwitch, type FormView } from './view.ts';

export const rungeKuttaView: FormView<'runge-kutta'> = {
  blank: {
    id: 'new-runge-kutta',
    name: 'New Runge–Kutta method',
    form: 'runge-kutta',
    A: [
      ['0', '0'],
      ['0', '0'],
    ],
    b: ['1', '0'],
  },
  layout(method) {
    const { A, b, c = shownRowSums(method), bHat } = method;
    const nodes = vectorSlots('c', c);
    const weights = bHat ? weightRows(b, bHat) : [[undefined, ...vectorSlots('b', b)]];
    return {
      rows: [...matrixSlots('A', A, true).map((row, i) => [nodes[i], ...row]), ...weights],
      rules: { rows: [A.length], columns: [1] },
    };
  },
  switches: (method) => [
    { ...fieldSwitch(method, 'c follows the row sums', 'c', () => rowSums(method)), on: !method.c },
    fieldSwitch(method, 'Embedded weights b̂', 'bHat', () => method.b),
  ],
  withField: (method, field) =>
    field === 'c' && !method.c ? setField(method, 'c', rowSums(method)) : method,
  conditionKey: () => 'Powers of vectors, and products with a dot, are taken entry by entry.',
  weightSymbol: '\\Phi',
};
