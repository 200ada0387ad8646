import { expect, test } from 'vitest';
import { run } from '../../src/compute/tasks/conditions.ts';
import { loadMethod } from '../../src/core/methods/catalogue.ts';

test.each([
  ['rk4', 'b', 5, 9],
  ['dormand-prince-5-4', 'b', 6, 20],
  ['dormand-prince-5-4', 'bHat', 5, 9],
  ['gauss-4', 'b', 9, 286],
  ['bdf-3', 'b', 4, 0],
  ['adams-pece-2', 'b', 3, 2],
] as const)('the list of %s (%s) opens at its first failure', async (id, weights, order, trees) => {
  const listing = run({ method: await loadMethod(id), weights });
  expect(listing).toMatchObject({ order, trees });
  const first = listing.conditions.findIndex(({ holds }) => !holds);
  expect(listing.conditions[first].isFirstFailure).toBe(true);
  expect(listing.conditions.filter(({ isFirstFailure }) => isFirstFailure)).toHaveLength(1);
});

test('the 32,973 trees of order 14 come a page at a time', async () => {
  const listing = run({ method: await loadMethod('rk4'), weights: 'b', order: 14, page: 1648 });
  expect(listing).toMatchObject({ trees: 32973, pages: 1649, page: 1648 });
  expect(listing.conditions).toHaveLength(13);
});
