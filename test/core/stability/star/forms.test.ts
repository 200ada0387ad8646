import { expect, test } from 'vitest';
import { loadMethod } from '../../../../src/core/methods/catalogue.ts';
import { starFacts, starSurface } from '../../../../src/core/methods/star.ts';
import { orderArrows } from '../../../../src/core/stability/star/arrows.ts';
import { referenceMethods } from '../../../fixtures/methods.ts';

// From cosh z − cosh(ln w): z⁴/24 for Störmer and −z⁶/480 for Numerov, each over sinh z.
test.each([
  ['stormer', 2, 1 / 24],
  ['numerov', 4, -1 / 480],
  ['rkn-gauss-2', 4, 1 / 720],
])('on y″ = λ²y, %s has e^z − w = C z^(%d + 1)', async (id, order, C) => {
  const { centre } = starSurface(await loadMethod(id));
  expect(centre).toMatchObject({ order, paired: true });
  expect(centre?.errorConstant).toBeCloseTo(C, 12);
});

test('Gauss as a Nyström method has the fingers and arrows of Gauss', async () => {
  const methods = [await loadMethod('rkn-gauss-2'), await loadMethod('gauss-2')];
  const [nystrom, gauss] = methods.map((method) => ({
    fingers: starFacts(method).star,
    ends: orderArrows(starSurface(method)).map(({ end }) => end),
  }));
  expect(nystrom).toEqual(gauss);
});

test.each([
  ['nystrom', 0],
  ['inverse-multistep', 1],
])('the star of each %s method shows at least its order + %d', (file, gain) => {
  const consistent = referenceMethods([file]).filter(({ expected }) => expected.order);
  expect(consistent.length).toBeGreaterThan(3);
  for (const { method, expected } of consistent) {
    const { centre } = starSurface(method);
    expect(centre?.order, method.id).toBeGreaterThanOrEqual(expected.order + gain);
  }
});
