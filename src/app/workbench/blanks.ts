import type { NamedMethod } from '../../core/methods/catalogue.ts';

/** A place to start in each form. All are Euler's method, so that every view has something to show. */
// prettier-ignore
export const BLANKS: NamedMethod[] = [
  { id: 'new-runge-kutta', name: 'New Runge–Kutta method', form: 'runge-kutta', A: [['0', '0'], ['0', '0']], b: ['1', '0'] },
  { id: 'new-multistep', name: 'New multistep method', form: 'multistep', alpha: ['0', '-1', '1'], beta: ['0', '1', '0'] },
  { id: 'new-general-linear', name: 'New general linear method', form: 'general-linear', c: ['0'], A: [['0']], U: [['1']], B: [['1']], V: [['1']] },
  { id: 'new-multiderivative', name: 'New multiderivative method', form: 'multiderivative', p: ['1', '1'], q: ['1', '0'] },
];
