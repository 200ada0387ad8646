import { expect, test } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { decodeLink, encodeLink } from '../../src/notebook/stored/link.ts';
import { FRONT } from '../notebook/samples.ts';
import { button } from './controls.ts';
import { consoleProblems } from './notebook.ts';
import { records } from './own-work.ts';

const LINKS = JSON.parse(readFileSync('test/fixtures/links/version-1.json', 'utf8')) as Record<
  string,
  string
>;

test('a link reopens a workbench, and leaves saved work alone', async ({ page }) => {
  const problems = consoleProblems(page);
  const entry = page.getByLabel('A 2,1');
  await page.goto('./#/workbench/rk4');
  await entry.fill('1/3');
  await page.getByRole('tab', { name: 'Order star' }).click();
  await page.getByRole('button', { name: 'Zoom in' }).click();
  await button(page, 'Share').click();
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  expect(decodeLink(link.split('/shared/')[1])).toHaveProperty('cells.1.options.view.re');
  await page.keyboard.press('Escape');
  await entry.fill('1/5');
  await page.goto(link);
  await expect(entry).toHaveValue('1/3');
  await expect(page.getByRole('tab', { selected: true })).toHaveText('Order star');
  const before = await records(page);
  await entry.fill('1/7');
  await button(page, 'Keep a copy').click();
  await expect(button(page, 'Source')).toBeVisible();
  await expect(entry).toHaveValue('1/7');
  expect(await records(page)).toMatchObject(before);
  await page.goto(`./#/shared/${LINKS.workbench}`);
  await expect(page.getByRole('list', { name: 'Compared methods' })).toContainText('BDF');
  expect(problems).toEqual([]);
});

test('a stranger’s notebook is only data, and a bad link is explained', async ({ page }) => {
  const problems = consoleProblems(page);
  const source = `${FRONT}<img src=x onerror=alert(1)>\n\n[a](javascript:alert(1)) ![b](https://example.invalid/b.png) &amp;`;
  const link = encodeLink({ kind: 'notebook', source });
  await page.goto(`./#/shared/${link}`);
  await expect(page.getByRole('article')).toContainText('<img src=x');
  await expect(page.locator('article :is(a, img)')).toHaveCount(0);
  await expect(page.locator('meta[http-equiv]')).toHaveAttribute('content', /default-src 'self';/);
  expect(await records(page)).toEqual({});
  await page.goto(`./#/shared/${link.slice(0, -20)}`);
  await expect(page.getByRole('alert')).toContainText('cut off');
  await page.goto(`./#/shared/2${link.slice(1)}`);
  await expect(page.getByRole('alert')).toContainText('newer Orderstar');
  expect(problems).toEqual([]);
});

test('a figure is embedded, also in a frame with no origin and no storage', async ({ page }) => {
  await page.goto('./#/workbench/rk4');
  await page.getByRole('tab', { name: 'Report' }).click();
  await button(page, 'Share').click();
  await page.getByText('Embed a figure').click();
  const code = await page.getByRole('textbox', { name: 'Embed code' }).inputValue();
  for (const frame of [code, code.replace('allow-same-origin', '')]) {
    await page.goto('./lessons/index.json');
    await page.setContent(frame);
    // The report comes from a worker.
    await expect(page.frameLocator('iframe').getByRole('figure')).toContainText('2.785');
    await expect(page.frameLocator('iframe').getByRole('navigation')).toHaveCount(0);
  }
});
