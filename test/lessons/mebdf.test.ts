import { expect, test } from 'vitest';
import { analyze } from '../../src/core/index.ts';
import { extendedBdf } from '../../src/core/methods/designs/extended-bdf.ts';
import type { Method } from '../../src/core/methods/method.ts';
import { solve } from '../../src/core/solvers/solve.ts';
import { endError, method, system } from '../core/solvers/systems.ts';

const perturbed = (b: string[]) => extendedBdf.build({ modified: true, b }, new Map());
const published = ['0', '-25/163', '3/763', '447/880', '111/166', '371/729', '-5/401', '-17/21'];
const scaled = (theta: string) => perturbed(published.map((b) => `${b}*${theta}`));
const spiral = system('damped-rotation');
const error = (rule: Method, h: number) => endError(solve(rule, spiral, { steps: 50 / h }), spiral);

test('BDF6 fails in a window of step sizes', () => {
  expect([0.02, 0.1, 2].map((h) => error(method('bdf-6'), h) > 1)).toEqual([false, true, false]);
});

test('the perturbation turns growth into decay near 0.6', () => {
  expect(Math.log10(error(scaled('0'), 0.1))).toBeCloseTo(11, 0);
  expect(error(scaled('1/2'), 0.1)).toBeGreaterThan(0.1);
  expect(error(scaled('7/10'), 0.1)).toBeLessThan(1e-3);
});

test('the angle is paid for at infinity', () => {
  const [most, nearly, all] = ['9/10', '999/1000', '1'].map((theta) => analyze(scaled(theta)));
  expect(most.order).toBe(9);
  expect(most.alphaDegrees).toBeCloseTo(59.7, 1);
  expect(most.radiusAtInfinity).toBeCloseTo(0.99, 2);
  expect(nearly.alphaDegrees).toBeCloseTo(60.6, 1);
  expect(all.alphaDegrees).toBe(0);
});

test('the answers of the exercises', () => {
  expect(analyze(perturbed(['2'])).radiusAtInfinity).toBeCloseTo(1, 10);
  const bargain = analyze(perturbed(['0', '-27/100', '-7/5', '-3']));
  expect(bargain.alphaDegrees).toBeCloseTo(88.8, 1);
  expect(bargain.radiusAtInfinity).toBeCloseTo(0.46, 2);
});
