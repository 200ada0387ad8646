import { newestFirst, termsTex } from '../formula.ts';
import { indexedRows } from '../layout.ts';
import { fieldSwitch, type FormView } from './view.ts';

export const multistepView: FormView<'multistep'> = {
  blank: {
    id: 'new-multistep',
    name: 'New multistep method',
    form: 'multistep',
    alpha: ['0', '-1', '1'],
    beta: ['0', '1', '0'],
  },
  layout({ alpha, beta, gamma }) {
    const right = [...newestFirst(beta, 'hf'), ...newestFirst(gamma ?? [], "h^2y''")];
    const formula = `${termsTex(newestFirst(alpha, 'y'))} = ${termsTex(right)}`;
    return indexedRows({ alpha, beta, gamma }, formula);
  },
  switches: (method) => [
    fieldSwitch(method, 'Second derivatives γ', 'gamma', () => method.alpha.map(() => '0')),
  ],
};
