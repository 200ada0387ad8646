import { expect, test } from 'vitest';
import { typeset } from '../../../src/core/expression/typeset.ts';
import { findMethod, loadMethod } from '../../../src/core/methods/catalogue.ts';
import { formulas } from '../../../src/core/report/analyze.ts';
import { orderConditions } from '../../../src/core/report/conditions.ts';
import { referenceMethods } from '../../fixtures/methods.ts';

test('R, ρ, σ, M and Φ read as in a textbook', () => {
  expect(formulas(findMethod('trapezoidal')).R).toBe(
    String.raw`R(z) = \dfrac{1 + \tfrac{1}{2}z}{1 - \tfrac{1}{2}z}`,
  );
  expect(formulas(findMethod('leapfrog'))).toMatchObject({
    rho: String.raw`\rho(w) = w^{2} - 1`,
    sigma: String.raw`\sigma(w) = 2w`,
    M: String.raw`M(z) = \begin{pmatrix} 0 & 1 & 2 \\[2pt] 1 & 0 & 0 \\[2pt] 0 & z & 2z \end{pmatrix}`,
    phi: String.raw`\Phi(w, z) = w^{2} - 2zw - 1`,
  });
});

test('a tiny coefficient has its power of ten', async () => {
  const { R } = formulas(await loadMethod('prince-dormand-8-7'));
  expect(R).toContain(String.raw`2.75213{\cdot}10^{-6}\,z^{9}`);
});

test('the formulas of the stored methods are valid TeX', () => {
  for (const { method } of referenceMethods().filter((_, i) => i % 7 === 0)) {
    for (const tex of Object.values(formulas(method)))
      if (tex) expect(typeset(tex)).toContain('<math');
  }
});

test('the conditions of order 4 are the classical ones', () => {
  const conditions = orderConditions(findMethod('rk4'), 4);
  expect(
    conditions.map(({ tex, target }) => `${tex.replace('^{\\mathsf T}', ' ')} = ${target}`).sort(),
  ).toEqual(['b (c \\cdot Ac) = 1/8', 'b A^{2}c = 1/24', 'b Ac^{2} = 1/12', 'b c^{3} = 1/4']);
});

test.each([
  ['rk4', 4],
  ['prince-dormand-8-7', 8],
  ['bdf-3', 3],
  ['glm-dekker-4', 4],
  ['dimsim-type2-p3', 3],
  ['pade-1-2', 3],
])('for %s the conditions of order %i hold, and the next do not', async (id, p) => {
  const method = await loadMethod(id);
  const holding = (order) => new Set(orderConditions(method, order).map(({ holds }) => holds));
  expect([...holding(p)]).toEqual([true]);
  expect(holding(p + 1)).toContain(false);
});
