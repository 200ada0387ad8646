import AxeBuilder from '@axe-core/playwright';
import { expect, test, type Page } from '@playwright/test';
import { CELL_TYPES } from '../../src/notebook/cells/registry.ts';
import type { CellType } from '../../src/notebook/cell.ts';
import { starterCell } from '../../src/notebook/form-fields.ts';
import { button } from './controls.ts';
import { consoleProblems, openNotebook } from './notebook.ts';

const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

test.use({ viewport: { width: 390, height: 844 } });

async function violations(axe: AxeBuilder): Promise<string[]> {
  const { violations } = await axe.setLegacyMode().analyze();
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

/** Every rule in the light theme, and the one that a theme can change in the dark. */
async function audit(page: Page): Promise<void> {
  await expect(page.locator('.cell-reserved, [aria-busy="true"], .stale')).toHaveCount(0);
  const axe = () => new AxeBuilder({ page }).options({ resultTypes: ['violations'] });
  expect(await violations(axe().withTags(WCAG_22_AA))).toEqual([]);
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  expect(await violations(axe().withRules('color-contrast'))).toEqual([]);
  await page.emulateMedia({ colorScheme: 'light' });
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'light');
  const sideways = await page
    .locator('html')
    .evaluate((html) => html.scrollWidth - html.clientWidth);
  expect(sideways).toBeLessThanOrEqual(0);
}

test('every kind of page is accessible on a phone', async ({ page }) => {
  const problems = consoleProblems(page);
  // A course of one lesson keeps the contents and the glossary short.
  await openNotebook(page, 'A step of size $h$.');
  const heading = page.getByRole('heading', { level: 1 });
  for (const route of ['glossary', '', 'answers', 'shared/1x', 'notebooks']) {
    const before = await heading.innerText();
    await page.goto(`./#/${route}`);
    await expect(heading).not.toHaveText(before);
    await audit(page);
  }
  await button(page, 'New notebook').click();
  await button(page, 'Add a cell').click();
  await button(page, 'stability').click();
  await expect(page.getByText('what to look at')).toBeVisible();
  await expect(page.getByRole('application').first()).toBeVisible();
  await audit(page);
  await page.goto('./#/methods');
  await page.getByRole('searchbox').fill('radau iia');
  await audit(page);
  expect(problems).toEqual([]);
});

test('the workbench keeps its tabs to one line, and its view over a reload', async ({ page }) => {
  const problems = consoleProblems(page);
  await page.goto('./#/workbench/bdf-2');
  await expect(page.getByRole('list', { name: 'Verdicts' })).toBeVisible();
  await button(page, 'More').click();
  await audit(page);
  await page.getByRole('group', { name: 'The method' }).getByText('Parameter map').click();
  await page.reload();
  await expect(button(page, 'More: Parameter map')).toBeVisible();
  for (const width of [1280, 1024, 390]) {
    await page.setViewportSize({ width, height: 844 });
    const row = page.locator('.workbench-tabs');
    await expect
      .poll(() => row.evaluate((r) => [r.clientHeight, r.scrollWidth - r.clientWidth]))
      .toEqual([40, 0]);
  }
  await button(page, 'Share').click();
  await expect(page.getByRole('textbox', { name: 'Link' })).toBeVisible();
  await audit(page);
  expect(problems).toEqual([]);
});

test('every type of cell is accessible on a phone, and on a slide', async ({ page }) => {
  const problems = consoleProblems(page);
  const types = Object.keys(CELL_TYPES) as CellType[];
  await openNotebook(page, types.map((type) => starterCell(type, [])).join(''));
  for (const type of types) {
    const cell = page.locator(`[data-cell="${type}-1"]`);
    await cell.evaluate((element) => element.scrollIntoView());
    await expect(cell.locator('.cell-reserved, [aria-busy="true"]')).toHaveCount(0);
  }
  await audit(page);
  await expect(page.locator('.katex:not(:has(math)), .failure')).toHaveCount(0);

  const tick = '[data-cell="solution-1"] .xtick text, [data-slide="solution-1"] .xtick text';
  const size = () =>
    page
      .locator(tick)
      .last()
      .evaluate((text) => parseFloat(getComputedStyle(text).fontSize));
  const usual = await size();
  await page.setViewportSize({ width: 1280, height: 720 });
  await page.locator('[data-cell="solution-1"] .present').click();
  await expect.poll(size).toBeGreaterThan(1.25 * usual);
  expect(
    await violations(new AxeBuilder({ page }).include('.presentation').withTags(WCAG_22_AA)),
  ).toEqual([]);
  expect(problems).toEqual([]);
});
