import { test } from '@playwright/test';
import { record, timesOf } from './measure.ts';

const LIBRARY = new URL('../../dist/node/index.js', import.meta.url).href;

for (const id of ['radau-iia-3', 'gear-bdf']) {
  test(`transistor amplifier, ${id}`, async () => {
    const { solve }: typeof import('../../src/core/index.ts') = await import(LIBRARY);
    record(
      `Transistor amplifier to 1e-6, ${id}`,
      timesOf(() => solve(id, 'transistor-amplifier', { tol: 1e-6 }), 20),
      { percent: 50, ms: 100 },
    );
  });
}
