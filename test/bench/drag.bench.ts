import { expect, test } from '@playwright/test';
import { openNotebook } from '../e2e/notebook.ts';
import { denseMethod, drag, settled } from './gestures.ts';
import { processorClock } from './main-thread.ts';
import { record } from './measure.ts';

/** Each method, and the coefficient that is dragged. */
const METHODS = {
  rk4: 'A 3,2',
  'dormand-prince-5-4': 'A 3,2',
  'radau-iia-3': 'A 2,2',
  'bdf-5': 'beta 4',
  'dimsim-type2-p4': 'A 2,1',
};

/** A drag of one second. */
const MOVES = 60;

for (const [tab, ms] of [
  ['Region', 16],
  ['Order star', 33],
] as const) {
  test(tab, async ({ page }) => {
    const times = [];
    for (const [id, coefficient] of Object.entries(METHODS)) {
      await page.goto('about:blank');
      await page.goto(`./#/workbench/${id}`);
      await page.getByRole('tab', { name: tab }).click();
      await expect(page.getByRole('application', { name: tab })).toBeVisible();
      await settled(page);
      times.push(...(await drag(page, coefficient, MOVES)));
    }
    record(`Edit to paint, five methods: ${tab}`, times, { percent: 95, ms });
  });
}

test('a dial', async ({ page }) => {
  await page.goto('./#/workbench/gi-bdf5');
  await expect(page.locator('.plane canvas').first()).toBeAttached();
  await settled(page);
  const times = await drag(page, 'Angle 2', MOVES);
  record('Edit to paint, a dial of a five-step method', times, { percent: 95, ms: 16 });
});

test('8 stages and 8 values', async ({ page }) => {
  const method = JSON.stringify({ id: 'dense', ...denseMethod() });
  await openNotebook(page, `~~~{method}\n${method}\n~~~\n\n~~~{stability}\nmethods: dense\n~~~\n`);
  await expect(page.locator('.plane canvas')).toBeAttached();
  await settled(page);
  const clock = await processorClock(page);
  const start = await clock();
  const times = await drag(page, 'A 2,1', MOVES);
  record('Edit to paint, a full 8 × 8 general linear method', times, { percent: 95, ms: 16 });
  console.log(
    `  processor time of a move: ${(((await clock()) - start) / times.length).toFixed(1)} ms`,
  );
});
