import { test } from '@playwright/test';
import { record, timesOf } from './measure.ts';

const TARGETS = { 'dormand-prince-5-4': 10, 'prince-dormand-8-7': 100 };
const LIBRARY = new URL('../../dist/node/index.js', import.meta.url).href;

for (const [id, ms] of Object.entries(TARGETS)) {
  test(id, async () => {
    const { analyze, loadMethod }: typeof import('../../src/core/index.ts') = await import(LIBRARY);
    const method = loadMethod(id);
    record(
      `Full report, ${id}`,
      timesOf(() => analyze(method), 40),
      { percent: 50, ms },
    );
  });
}
