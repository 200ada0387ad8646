import { FORM_VIEWS } from '../../cells/method/forms/registry.ts';
import type { NamedMethod } from '../../core/methods/catalogue.ts';

/** A place to start in each form. Those without a design are of Euler's kind, so that every view has something to show. */
// prettier-ignore
const BY_DESIGN: NamedMethod[] = [
  { id: 'new-by-roots', name: 'New method by roots', form: 'multistep', design: { kind: 'roots', roots: [['0', '1/2']] }, alpha: ['-1/4', '1/4', '-1', '1'], beta: ['13/96', '-1/96', '71/96', '37/96'] },
  { id: 'new-by-angles', name: 'New method by angles', form: 'multistep', design: { kind: 'angles', type: 'I+', tanTheta: ['2/3'] }, alpha: ['1/3', '-4/3', '1'], beta: ['-2/9', '4/9', '4/9'] },
  { id: 'new-by-nodes', name: 'New method by nodes', form: 'runge-kutta', design: { kind: 'collocation', nodes: ['1/4', '3/4'] }, A: [['5/16', '-1/16'], ['9/16', '3/16']], b: ['1/2', '1/2'] },
  { id: 'new-dimsim', name: 'New DIMSIM', form: 'general-linear', c: ['0', '1'], A: [['0', '0'], ['2', '0']], U: [['1', '0'], ['0', '1']], B: [['5/4', '1/4'], ['3/4', '-1/4']], V: [['1/2', '1/2'], ['1/2', '1/2']], design: { kind: 'dimsim', c: ['0', '1'], A: [['0'], ['2', '0']], v: ['1/2'] } },
  { id: 'new-type-4', name: 'New type 4 DIMSIM', form: 'general-linear', c: ['-1', '0', '1'], A: [['6/5', '0', '0'], ['0', '6/5', '0'], ['0', '0', '6/5']], U: [['1', '-11/5', '17/10'], ['1', '-6/5', '0'], ['1', '-1/5', '-7/10']], B: [['-31/500', '78/125', '219/500'], ['32/25', '-64/25', '57/25'], ['11/10', '-16/5', '21/10']], V: [['1', '0', '0'], ['0', '0', '0'], ['0', '0', '0']], design: { kind: 'type-4', family: 'extra-stage', lambda: '1.2', c: ['-1', '0', '1'] } },
  { id: 'new-irks', name: 'New IRKS method', form: 'general-linear', c: ['1/3', '2/3', '1'], A: [['4/9', '0', '0'], ['124/27', '4/9', '0'], ['-40/81', '-4/27', '4/9']], U: [['1', '-1/9', '-5/54'], ['1', '-118/27', '-130/81'], ['1', '97/81', '155/486']], B: [['-40/81', '-4/27', '4/9'], ['0', '0', '1'], ['-21/4', '3/4', '9/4']], V: [['1', '97/81', '155/486'], ['0', '0', '0'], ['0', '9/4', '0']], design: { kind: 'irks', lambda: '4/9', c: ['1/3', '2/3', '1'] } },
  { id: 'new-extended-bdf', name: 'New extended BDF method', form: 'general-linear', c: ['1', '2', '1'], A: [['2/3', '0', '0'], ['8/9', '2/3', '0'], ['20/69', '-4/23', '2/3']], U: [['4/3', '-1/3'], ['13/9', '-4/9'], ['28/23', '-5/23']], B: [['20/69', '-4/23', '2/3'], ['0', '0', '0']], V: [['28/23', '-5/23'], ['1', '0']], design: { kind: 'extended-bdf', modified: true, b: ['0', '0'] } },
];

/** What "New" offers: a blank of each form, and then one of each design. */
export const BLANKS: NamedMethod[] = [
  ...Object.values(FORM_VIEWS).map(({ blank }) => blank),
  ...BY_DESIGN,
];
