import { expect, test } from 'vitest';
import { factorial, range } from '../../../src/core/algebra/field.ts';
import { loadMethod } from '../../../src/core/methods/catalogue.ts';
import { inputExpansion } from '../../../src/core/methods/expansion.ts';
import { bracketText, tallTree, treesOfOrder } from '../../../src/core/order/trees.ts';

test('the trees are counted right up to order 14', () => {
  const counts = range(14).map((k) => treesOfOrder(k + 1).length);
  expect(counts).toEqual([1, 1, 2, 4, 9, 20, 48, 115, 286, 719, 1842, 4766, 12486, 32973]);
});

test.each([3, 6, 10])('densities and symmetries count the labelled trees of order %i', (n) => {
  const total = (f) =>
    treesOfOrder(n).reduce((sum, tree) => sum + Number(factorial(n)) / f(tree), 0);
  expect(total((tree) => tree.symmetry)).toBe(n ** (n - 1));
  expect(total((tree) => tree.symmetry * tree.density)).toBe(Number(factorial(n - 1)));
  expect(tallTree(n).density).toBe(Number(factorial(n)));
});

test("the starting method of Dekker's method is found", async () => {
  const { W, corrections } = inputExpansion(await loadMethod('glm-dekker-4'));
  expect(W.map((row) => row.slice(0, 4))).toEqual([
    [1, 0, 11 / 24, 0],
    [0, 1, 0, 3 / 8],
  ]);
  expect(corrections.map(({ tree }) => bracketText(tree))).not.toContain('[τ,τ]');
});
