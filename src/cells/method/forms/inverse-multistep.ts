import { newestFirst, termsTex } from '../formula.ts';
import { indexedRows } from '../layout.ts';
import type { FormView } from './view.ts';

export const inverseMultistepView: FormView<'inverse-multistep'> = {
  blank: {
    id: 'new-inverse-multistep',
    name: 'New inverse multistep method',
    form: 'inverse-multistep',
    design: { kind: 'inverse', roots: ['0', '0', '0'] },
    alpha: ['3/2', '-4', '5/2', '0'],
    beta: ['0', '0', '0', '1'],
  },
  layout: ({ alpha, beta }) =>
    indexedRows(
      { alpha, beta },
      `${termsTex(newestFirst(beta, 'hf'))} = ${termsTex(newestFirst(alpha, 'y'))}`,
    ),
  // An inverse method opens on a stiff problem, and is itself the correction in the dominant space.
  opening: {
    region: { z: [-30, 5] },
    solution: { steps: 200 },
    equations: { from: 'ilmm-cosine' },
    dominant: { methods: ['adams-bashforth-4'], inverse: 'method' },
  },
};
