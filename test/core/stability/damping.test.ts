import { describe, expect, it } from 'vitest';
import { loadMethod } from '../../../src/core/methods/catalogue.ts';
import { characteristicOf } from '../../../src/core/methods/region.ts';
import { numericalDamping } from '../../../src/core/stability/region/radius.ts';
import table from '../../fixtures/tables/damping.json';

const damping = async (id: string, sigmas: number[]) =>
  numericalDamping(characteristicOf(await loadMethod(id)), sigmas);

describe('numerical damping', () => {
  it.each(Object.entries(table.damping))('of %s is as tabulated', async (id, row) => {
    (await damping(id, table.sigma)).forEach((value, k) => expect(value).toBeCloseTo(row[k], 4));
  });

  it.each([
    ['radau-iia-3', 1],
    ['lobatto-iiic-3', 2],
    ['bdf-2', 1 / 2],
    ['bdf-3', 1 / 3],
    ['trapezoidal', 0],
    ['rk4', -4],
  ])('of %s grows like %f ln σ', async (id, d) => {
    const [near, far] = await damping(id, [1e5, 1e6]);
    expect((far - near) / Math.LN10).toBeCloseTo(d, 1);
  });

  it('has a spike at a real zero of R', async () => {
    expect((await damping('radau-iia-2', [3]))[0]).toBeGreaterThan(30);
  });
});
