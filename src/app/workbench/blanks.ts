import type { NamedMethod } from '../../core/methods/catalogue.ts';

/** A place to start in each form. Those without a design are of Euler's kind, so that every view has something to show. */
// prettier-ignore
export const BLANKS: NamedMethod[] = [
  { id: 'new-runge-kutta', name: 'New Runge–Kutta method', form: 'runge-kutta', A: [['0', '0'], ['0', '0']], b: ['1', '0'] },
  { id: 'new-multistep', name: 'New multistep method', form: 'multistep', alpha: ['0', '-1', '1'], beta: ['0', '1', '0'] },
  { id: 'new-general-linear', name: 'New general linear method', form: 'general-linear', c: ['0'], A: [['0']], U: [['1']], B: [['1']], V: [['1']] },
  { id: 'new-second-derivative', name: 'New second-derivative method', form: 'second-derivative', c: ['0'], A: [['0']], Abar: [['0']], U: [['1']], B: [['1']], Bbar: [['0']], V: [['1']] },
  { id: 'new-nystrom', name: 'New Nyström method', form: 'nystrom', c: ['0'], A: [['0']], U: [['1', '0']], B: [['1'], ['1']], V: [['1', '1'], ['0', '1']] },
  { id: 'new-rosenbrock', name: 'New Rosenbrock method', form: 'rosenbrock', alpha: [['0']], gamma: [['1']], b: ['1'] },
  { id: 'new-half-explicit', name: 'New half-explicit method', form: 'rosenbrock-half-explicit', alpha: [['0']], gamma: [['1']], b: ['1'] },
  { id: 'new-multiderivative', name: 'New multiderivative method', form: 'multiderivative', p: ['1', '1'], q: ['1', '0'] },
  { id: 'new-by-roots', name: 'New method by roots', form: 'multistep', design: { kind: 'roots', roots: [['0', '1/2']] }, alpha: ['-1/4', '1/4', '-1', '1'], beta: ['13/96', '-1/96', '71/96', '37/96'] },
  { id: 'new-by-angles', name: 'New method by angles', form: 'multistep', design: { kind: 'angles', type: 'I+', tanTheta: ['2/3'] }, alpha: ['1/3', '-4/3', '1'], beta: ['-2/9', '4/9', '4/9'] },
  { id: 'new-inverse-multistep', name: 'New inverse multistep method', form: 'inverse-multistep', design: { kind: 'inverse', roots: ['0', '0', '0'] }, alpha: ['3/2', '-4', '5/2', '0'], beta: ['0', '0', '0', '1'] },
  { id: 'new-by-nodes', name: 'New method by nodes', form: 'runge-kutta', design: { kind: 'collocation', nodes: ['1/4', '3/4'] }, A: [['5/16', '-1/16'], ['9/16', '3/16']], b: ['1/2', '1/2'] },
];
