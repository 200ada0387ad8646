import { expect, test } from '@playwright/test';
import { cell, consoleProblems, openNotebook } from './notebook.ts';

const product = (n: number) => `$\\def\\p{${'x+'.repeat(n)}}\\def\\q{${'\\p'.repeat(n)}}\\q$\n\n`;

test('a formula, and a page of them, are bounded with a message', async ({ page }) => {
  await openNotebook(page, product(100) + product(20).repeat(200));
  await expect(page.getByText('This formula is not shown: its macros expand')).toBeVisible();
  await expect(page.getByText('the page has too many formulas')).toBeVisible();
  expect(await page.locator('article *').count()).toBeLessThan(31_000);
});

test('no formula covers the text round it, or widens the page', async ({ page }) => {
  const rule = '\\rule{20em}{20em}';
  const formulas = [
    `\\smash{\\Huge${rule}}`,
    '\\smash{\\rule{9em}{9em}}',
    `\\kern-20em\\smash{\\raisebox{5em}{${rule}}}`,
    `{${'\\rule{9em}{1em}'.repeat(30)}}`,
    `$\\smash{${rule}}$`,
  ];
  await openNotebook(page, formulas.map((tex) => `Above\n\nBetween\n\n$${tex}$\n\n`).join(''));
  for (const paragraph of await page.getByText('Above').all()) {
    const isCovered = await paragraph.evaluate((element) => {
      element.scrollIntoView({ block: 'center' });
      const { x, y } = element.getBoundingClientRect();
      return document.elementFromPoint(x + 20, y + 10) !== element;
    });
    expect(isCovered).toBe(false);
  }
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(1280);
});

test('a logarithmic chart keeps a few ticks however far it is zoomed', async ({ page }) => {
  const problems = consoleProblems(page);
  await openNotebook(page, cell('convergence', 'methods: rk4\nproblem: logistic'));
  const ticks = page.locator('.ytick');
  await expect(ticks.first()).toBeAttached();
  for (const [name, times] of [
    ['Zoom out', 40],
    ['Zoom in', 60],
  ] as const) {
    await page.getByRole('button', { name }).focus();
    for (let k = 0; k < times; k++) await page.keyboard.press('Enter');
    await expect(ticks.first()).toBeAttached();
    expect(await ticks.count()).toBeLessThan(20);
  }
  expect(problems).toEqual([]);
});

test('a chart is drawn whatever its range, and a plane at the limits of its view', async ({
  page,
}) => {
  const problems = consoleProblems(page);
  const run = 'methods: rk4\nproblem: logistic\n';
  const cells = [
    cell('solution', `${run}range: [-1.7e308, 1.7e308]`),
    cell('solution', `${run}range: [0, 1e-320]`),
    cell('convergence', `${run}range: [1e-320, 1e308]`),
    cell('phase', `${run}view: { x: [-1e100, 1e100], y: [0, 1e-99] }`),
    cell('phase', `${run}view: { x: [0, 1e-99], y: [-1e100, 1e100] }`),
  ];
  await openNotebook(page, cells.join(''));
  for (const k of cells.keys()) {
    const figure = page.locator('.cell').nth(k);
    await figure.scrollIntoViewIfNeeded();
    await expect(figure.locator('.ytick, canvas').first()).toBeAttached();
  }
  expect(problems).toEqual([]);
});
