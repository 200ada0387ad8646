import { describe, expect, it } from 'vitest';
import { findMethod, loadCatalogue, loadMethod } from '../../../src/core/methods/catalogue.ts';
import { coefficientErrors } from '../../../src/core/methods/values.ts';
import { referenceMethods } from '../../fixtures/methods.ts';

describe('the catalogue', () => {
  it('resolves every stored id to a method whose coefficients all have values', async () => {
    for (const { method } of referenceMethods()) {
      expect(await loadMethod(method.id)).toEqual(method);
      expect(coefficientErrors(method)).toEqual([]);
    }
  });

  it('lists no method and no name twice, and starts with Euler', async () => {
    const methods = (await loadCatalogue()).map(({ method }) => method);
    expect(methods[0].id).toBe('forward-euler');
    expect(new Set(methods.map(({ name }) => name)).size).toBe(methods.length);
    expect(methods.map(({ id }) => id)).not.toContain('gi-bdf2');
  });

  it('gives the same object for the same generated id', () => {
    expect(findMethod('gauss-5')?.name).toBe('Gauss–Legendre, 5 stages');
    expect(findMethod('gauss-5')).toBe(findMethod('gauss-5'));
  });

  it.each([
    ['RK4', 'did you mean rk4?'],
    ['bdf9', 'did you mean bdf-9?'],
    ['gaus-7', 'did you mean gauss-7?'],
    ['dormand-prince', 'did you mean dormand-prince-5-4?'],
    ['constructor', /no method "constructor" in the catalogue$/],
    ['gauss-65', 'gauss-65: stages: must be a whole number from 1 to 64'],
    ['lobatto-iiic-1', 'from 2 to 64'],
    ['rkc1-5-damping--1', 'damping: must be from 0'],
    ['collocation-at-0_0.5_1over2', 'node 3: repeats node 2'],
    ['collocation-at-0_1over0', 'node 2: division by zero'],
    ['collocation-at-', 'node 1: empty'],
  ])('refuses %s', async (id, message) => {
    expect(findMethod(id)).toBeUndefined();
    await expect(loadMethod(id)).rejects.toThrow(message);
  });
});
