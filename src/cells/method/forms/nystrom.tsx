import { Tex } from '../../../figure/Tex.tsx';
import { blockLayout, stepTex } from '../layout.ts';
import type { FormView } from './view.ts';

export const nystromView: FormView<'nystrom'> = {
  blank: {
    id: 'new-nystrom',
    name: 'New Nyström method',
    form: 'nystrom',
    c: ['0'],
    A: [['0']],
    U: [['1', '0']],
    B: [['1'], ['1']],
    V: [
      ['1', '1'],
      ['0', '1'],
    ],
  },
  layout: (method) =>
    blockLayout(
      method,
      `${stepTex((X) => `h^2${X}F`)} \\quad \\allowbreak {\\text{for } y'' = f(t, y)}`,
    ),
  conditionKey: ({ hasWeights }) =>
    hasWeights && (
      <>
        <Tex>{'\\bar b'}</Tex> and <Tex>b</Tex> are the rows of <Tex>B</Tex> for <Tex>y</Tex> and{' '}
        <Tex>hy'</Tex>. Powers, and products with a dot, are taken entry by entry.
      </>
    ),
  // A Nyström method opens on an oscillation, because it can run no first-order problem.
  opening: {
    region: { z: [0, 1] },
    solution: { steps: 40 },
    equations: { from: 'harmonic-oscillator' },
  },
};
