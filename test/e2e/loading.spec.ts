import { expect, test } from '@playwright/test';
import {
  BUDGETS,
  gzipKilobytes,
  isWorkers,
  ON_DEMAND,
  REGION,
  scriptsUntil,
  TEXT,
} from './scripts.ts';

test("a lesson's text needs no more script than its budget", async ({ page }) => {
  const { before } = await scriptsUntil(page, '/lessons/theta-method', TEXT);
  expect(before.join()).toContain('LessonPage');
  expect(gzipKilobytes(before), before.join(' ')).toBeLessThanOrEqual(BUDGETS.text);
});

for (const route of ['/', '/workbench/rk4']) {
  test(`${route} shows a region within the budget, and loads nothing that is on demand`, async ({
    page,
  }) => {
    const { all } = await scriptsUntil(page, route, REGION);
    await expect(page.locator('[aria-busy="true"]')).toHaveCount(0);
    const own = all().filter((file) => !isWorkers(file));
    expect(own.join()).toContain('StabilityCell');
    expect(gzipKilobytes(own), own.join(' ')).toBeLessThanOrEqual(BUDGETS.region);
    expect(all().filter((file) => ON_DEMAND.test(file))).toEqual([]);
  });
}

test('a specialist method brings the rest of the catalogue', async ({ page }) => {
  const { before } = await scriptsUntil(page, '/workbench/dimsim-type2-p4', REGION);
  expect(before.filter((file) => ON_DEMAND.test(file))).toContainEqual(
    expect.stringMatching(/^specialist/),
  );
});
