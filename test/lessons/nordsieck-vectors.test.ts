import { expect, test } from 'vitest';
import { analyze } from '../../src/core/index.ts';
import type { Method } from '../../src/core/methods/method.ts';
import { solve } from '../../src/core/solvers/solve.ts';
import { convergence } from '../../src/core/studies/convergence.ts';
import { method, system } from '../core/solvers/systems.ts';

const uneven = (u: string, v: string): Method => ({
  form: 'general-linear',
  parameters: { u: { value: u }, v: { value: v } },
  c: ['0', '1/4'],
  A: [
    ['0', '0'],
    ['(1 + u)/4', '0'],
  ],
  U: [
    ['1', '0'],
    ['1', '-u/4'],
  ],
  B: [
    ['(1 + u - 3*v)/4', '3*(1 + v)/4'],
    ['0', '1'],
  ],
  V: [
    ['1', '-u/4'],
    ['0', '0'],
  ],
});

test.each([
  ['1/2', '1/2', 1],
  ['1/6', '3/2', 2],
])('on uneven steps, the weights %s and %s give order %d', (u, v, order) => {
  const { slope } = convergence(uneven(u, v), system('logistic'), {
    steps: [32, 64, 128, 256, 512],
    measure: 'largest',
  });
  expect(slope?.value).toBeCloseTo(order, 1);
});

test('a nudge keeps the order of an IRKS method, but not its Runge–Kutta stability', () => {
  const irks = method('irks-implicit-2') as Method & { form: 'general-linear' };
  const A = irks.A.with(1, ['124/27 + 1/10', '4/9', '0']);
  const U = irks.U.with(1, ['1', '-118/27 - 1/10', '-130/81 - 1/30']);
  expect(analyze(irks)).toMatchObject({ order: 2, rkStable: true });
  expect(analyze({ ...irks, A, U })).toMatchObject({ order: 2, rkStable: false });
});

test('the steps span powers of ten, and a tighter tolerance raises the order', () => {
  const [loose, tight] = [1e-4, 1e-8].map(
    (tol) => solve('irks', system('van-der-pol-stiff-2'), { tol }).trajectory,
  );
  const mean = (orders: Float64Array) => orders.slice(1).reduce((a, b) => a + b) / orders.length;
  const later = loose.h.filter((_, i) => loose.t[i] > 0.5);
  expect(Math.max(...later) / Math.min(...later)).toBeGreaterThan(1e4);
  expect(mean(Float64Array.from(tight.order))).toBeGreaterThan(
    mean(Float64Array.from(loose.order)),
  );
});
