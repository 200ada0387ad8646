import { expect, test } from 'vitest';
import { analyze } from '../../src/core/index.ts';
import { dimsim } from '../../src/core/methods/designs/dimsim.ts';
import { method } from '../core/solvers/systems.ts';

const report = (d: string, a: string, v: string) =>
  analyze(dimsim.build({ c: ['0', '1'], A: [[d], [a, d]], v: [v] }, new Map()));
const parallel = (d: string) => report(d, '0', `2*(${d}) - 3/2`);

test('a moves the region and leaves the order', () => {
  const reports = ['0', '1', '2', '3'].map((a) => report('0', a, '1/2'));
  expect(reports.map(({ order }) => order)).toEqual([2, 2, 2, 2]);
  expect(reports[0].realStabilityInterval).toBeCloseTo(3 - Math.sqrt(5), 8);
  expect(reports[2].realStabilityInterval).toBeCloseTo(2, 8);
});

test('the interval is 1/v until the region breaks at v = 2 − √3', () => {
  expect(report('0', '2', '27/100').realStabilityInterval).toBeCloseTo(100 / 27, 8);
  expect(report('0', '2', '26/100').realStabilityInterval).toBeLessThan(3);
});

test('type 4 is A-stable from 1/2, L-stable at two points and of order 3 at two others', () => {
  expect(['49/100', '1/2', '1', '13/5'].map((d) => parallel(d).aStable)).toEqual([
    false,
    true,
    true,
    true,
  ]);
  for (const sign of '+-') {
    expect(parallel(`(3 ${sign} sqrt(3))/2`).lStable).toBe(true);
    expect(parallel(`(21 ${sign} sqrt(105))/24`).order).toBe(3);
  }
  expect(parallel('(21 + sqrt(105))/24').aStable).toBe(true);
  expect(parallel('2').radiusAtInfinity).toBeCloseTo(Math.sqrt(1 / 2) / 2, 8);
});

test('parallel stages cost a factor of six in the error constant', () => {
  const [two, four] = [analyze(method('dimsim-type2-p2')), parallel('(3 - sqrt(3))/2')];
  expect(Number(four.errorConstant) / Number(two.errorConstant)).toBeCloseTo(6, 0);
});
