import { range } from '../../../src/core/algebra/field.ts';
import { readTypedProblem } from '../../../src/core/formats/problem-file.ts';

export const typed = readTypedProblem;

export const PENDULUM = `x'' = -lambda x; y'' = -lambda y - g; x^2 + y^2 = 1
x(0) = 1, y(0) = 0, x'(0) = 0, y'(0) = -1; g = 1
invariant energy = (x'^2 + y'^2)/2 + g y`;

/** n pendulums, each hanging from the one before, released from the horizontal. */
export const chainOfPendulums = (n: number) =>
  range(n)
    .flatMap((i) => {
      const k = i + 1;
      const arm = (q: string, m: number) => (m > 1 ? `(${q}${m} - ${q}${m - 1})` : `${q}1`);
      const force = (q: string) =>
        `-l${k}*${arm(q, k)}${k < n ? ` + l${k + 1}*${arm(q, k + 1)}` : ''}`;
      return [
        `x${k}'' = ${force('x')}`,
        `y${k}'' = ${force('y')} - 1`,
        `${arm('x', k)}^2 + ${arm('y', k)}^2 = 1`,
        `x${k}(0) = ${k}, y${k}(0) = 0, x${k}'(0) = 0, y${k}'(0) = 0`,
      ];
    })
    .join('\n');
