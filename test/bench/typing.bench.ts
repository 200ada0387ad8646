import { readFileSync } from 'node:fs';
import { test, type Locator, type Page } from '@playwright/test';
import { openNotebook } from '../e2e/notebook.ts';
import { openOwn, sourceBox } from '../e2e/own-work.ts';
import { settled } from './gestures.ts';
import { longTasks, processorClock, stateLongTasks } from './main-thread.ts';
import { state } from './measure.ts';

const KEY_INTERVAL_MS = 120;
/** Long enough for the saving and the answers that follow the last key. */
const AFTERMATH_MS = 400;

async function typeInto(page: Page, name: string, box: Locator, text: string) {
  await box.focus();
  await box.press('End');
  await page.waitForTimeout(AFTERMATH_MS);
  await settled(page);
  const clock = await processorClock(page);
  const start = await clock();
  const tasks = await longTasks(page, async () => {
    await page.keyboard.type(text, { delay: KEY_INTERVAL_MS });
    await page.waitForTimeout(AFTERMATH_MS);
  });
  stateLongTasks(`while typing in ${name}`, new Map([[name, tasks]]));
  state('  processor time of a key', ((await clock()) - start) / text.length, 'ms');
}

for (const id of ['rk4', 'prince-dormand-8-7', 'rkc1-64']) {
  test(id, async ({ page }) => {
    await page.goto(`./#/workbench/${id}`);
    await typeInto(page, id, page.getByLabel('A 2,1', { exact: true }), '+sqrt(2)/90');
  });
}

test('equations', async ({ page }) => {
  await openNotebook(
    page,
    `~~~{problem}\nid: p\nopen: true\nequations: "y' = -y\\ny(0) = 1"\n~~~\n\n~~~{solution}\nmethods: rk4\nproblem: p\n~~~\n`,
  );
  await page.locator('.chart-plot svg').first().waitFor();
  await typeInto(page, 'equations', page.getByLabel('Equations'), '+sin(t)/20');
});

test('the source of a lesson', async ({ page }) => {
  await openOwn(page, readFileSync('lessons/theta-method.md'));
  const box = await sourceBox(page);
  await box.press('Control+End');
  await typeInto(page, "a lesson's source", box, 'Let $h = 1$.');
});
