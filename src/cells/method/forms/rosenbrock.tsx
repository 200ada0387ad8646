import {
  isAboveTriangle,
  isHalfExplicit,
  type Rosenbrock,
} from '../../../core/forms/rosenbrock/form.ts';
import type { Method } from '../../../core/methods/method.ts';
import { Tex } from '../../../figure/Tex.tsx';
import { matrixSlots, weightRows, type Layout, type Slot } from '../layout.ts';
import { fieldSwitch, type FormView, type Switch } from './view.ts';

/** α above Γ, as triangles: what must be 0 is shown only if it is not. */
function layout(method: Rosenbrock<string>): Layout {
  const { alpha, gamma, b, bHat } = method;
  const triangle = (field: string, label: string, rows: string[][]): Slot[][] =>
    matrixSlots(field, rows)
      .map((row) =>
        row.map((slot) =>
          slot && 'place' in slot && slot.text === '0' && isAboveTriangle(slot.place)
            ? undefined
            : slot,
        ),
      )
      .filter((row) => row.some(Boolean))
      .map((row, i) => [i === 0 ? { label } : undefined, ...row]);
  const [above, below] = [triangle('alpha', '\\alpha', alpha), triangle('gamma', '\\Gamma', gamma)];
  const step =
    'Mk_i = {hf(y + \\sum_{j<i} \\alpha_{ij}k_j)} + {hJ\\sum_{j \\le i} \\gamma_{ij}k_j}';
  const jacobian = isHalfExplicit(method)
    ? 'J = f_y \\text{ in the constraints, else } 0'
    : 'J = f_y';
  return {
    rows: [...above, ...below, ...weightRows(b, bHat)],
    rules: { rows: [above.length, above.length + below.length].filter(Boolean), columns: [1] },
    formula: `\\textstyle ${step}, \\quad \\allowbreak {${jacobian}}`,
  };
}

function switches(method: Method<'rosenbrock' | 'rosenbrock-half-explicit'>): Switch[] {
  const on = isHalfExplicit(method);
  const form = on ? 'rosenbrock' : 'rosenbrock-half-explicit';
  return [
    fieldSwitch(method, 'Embedded weights b̂', 'bHat', () => method.b),
    { label: 'Half-explicit', on, toggled: () => ({ ...method, form }) },
  ];
}

function conditionKey({ isDae }: { isDae: boolean }) {
  return (
    <>
      <Tex>{'B = \\alpha + \\Gamma'}</Tex> and <Tex>{'c = \\alpha\\mathbf 1'}</Tex>. Powers of
      vectors, and products with a dot, are taken entry by entry.
      {isDae && (
        <>
          {' '}
          A dot in a tree stands for <Tex>f</Tex> and a ring for the constraint <Tex>g</Tex>. Trees
          that would repeat a condition are left out.
        </>
      )}
    </>
  );
}

export const rosenbrockView: FormView<'rosenbrock'> = {
  blank: {
    id: 'new-rosenbrock',
    name: 'New Rosenbrock method',
    form: 'rosenbrock',
    alpha: [['0']],
    gamma: [['1']],
    b: ['1'],
  },
  layout,
  switches,
  conditionKey,
};

export const halfExplicitView: FormView<'rosenbrock-half-explicit'> = {
  blank: {
    ...rosenbrockView.blank,
    id: 'new-half-explicit',
    name: 'New half-explicit method',
    form: 'rosenbrock-half-explicit',
  },
  layout,
  switches,
  conditionKey,
};
