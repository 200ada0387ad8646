import { expect, test, type Locator, type Page } from '@playwright/test';
import { cell, consoleProblems, openNotebook } from './notebook.ts';

const verdicts = (page: Page) => page.locator('.verdict-strip');

async function boxOf(locator: Locator) {
  await locator.scrollIntoViewIfNeeded();
  const box = await locator.boundingBox();
  if (!box) throw new Error('not on the screen');
  return box;
}

async function dragBy(page: Page, handle: Locator, dx: number, dy: number) {
  const { x, y, width, height } = await boxOf(handle);
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + dx, y + height / 2 + dy, { steps: 4 });
  await page.mouse.up();
}

/** Clicks at these fractions of the width and the height, from the lower left corner. */
async function clickAt(locator: Locator, u: number, w = 0.5) {
  const { width, height } = await boxOf(locator);
  await locator.click({ position: { x: u * width, y: (1 - w) * height } });
}

test('a root dragged to the circle raises the order, and beyond it loses zero-stability', async ({
  page,
}) => {
  const problems = consoleProblems(page);
  await openNotebook(
    page,
    cell('method', 'id: m\ndesign: { kind: roots, roots: [0] }\nverdicts: [order, zeroStable]'),
  );
  await expect(verdicts(page)).toContainText('order 3');
  const root = page.getByRole('slider', { name: 'Root 2' });
  const unit = (await boxOf(page.locator('.plane-surface'))).height / 2.7;
  await dragBy(page, root, 2 - unit, 0);
  await expect(page.getByLabel('Value of root 2')).toHaveValue('-1');
  await expect(verdicts(page)).toContainText('order 4');
  await root.press('ArrowLeft');
  await expect(verdicts(page)).toContainText('not zero-stable');
  await page.getByRole('button', { name: '+ pair' }).click();
  await expect(verdicts(page)).toContainText('order 5');
  await page.getByRole('button', { name: 'explicit' }).click();
  await expect(verdicts(page)).toContainText('order 4');
  expect(problems).toEqual([]);
});

test('a dragged node snaps to where the order rises', async ({ page }) => {
  await openNotebook(
    page,
    cell('method', 'id: m\ndesign: { kind: collocation, nodes: [1/4, 1/2] }\nverdicts: [order]'),
  );
  const node = page.getByRole('slider', { name: 'Node 2' });
  const { width } = await boxOf(page.locator('.node-line'));
  await dragBy(page, node, width / 3 + 4, 0);
  await expect(page.getByLabel('Value of node 2')).toHaveValue('5/6');
  await expect(verdicts(page)).toContainText('order 3');
  await node.press('ArrowRight');
  await expect(verdicts(page)).toContainText('order 2');
  await node.press('ArrowLeft');
  await expect(verdicts(page)).toContainText('order 3');
  await page.getByLabel('Value of node 2').fill('1/4');
  await expect(page.getByText('repeats node 1')).toBeVisible();
});

test('the workbench opens a Gauss method by its nodes', async ({ page }) => {
  await page.goto('./#/workbench/gauss-2');
  await page.getByRole('button', { name: 'Form' }).click();
  await page.getByLabel('Design by collocation nodes').check();
  await page.keyboard.press('Escape');
  await expect(page.locator('[data-cell="verdicts"]')).toContainText('order 4');
  await page.getByRole('slider', { name: 'Node 1' }).press('ArrowLeft');
  await expect(page.locator('[data-cell="verdicts"]')).toContainText('order 2');
});

test('a click on the map of one parameter reaches an irrational jump of the order', async ({
  page,
}) => {
  const problems = consoleProblems(page);
  const method = `id: m
form: multiderivative
parameters: { g: { value: 0.2, min: 0, max: 2 } }
p: [1, 1 - 3g, 1/2 - 3g + 3g^2, 1/6 - 3g/2 + 3g^2 - g^3]
q: [1, -3g, 3g^2, -g^3]
edit: sliders
verdicts: [order, aStable, lStable]`;
  await openNotebook(page, cell('method', method) + cell('parameter-map', 'method: m'));
  await expect(page.locator('[data-property="aStable"]')).toContainText('1.068579');
  await clickAt(page.locator('[data-property="order"] .map-track'), 0.53);
  await expect(verdicts(page)).toContainText('order 4');
  await page.getByRole('slider', { name: 'g on the map' }).press('PageDown');
  await expect(page.getByLabel('Value of g')).toHaveValue(/^0\.4358665215/);
  await expect(verdicts(page)).toContainText('order 3');
  await expect(verdicts(page)).not.toContainText('not L-stable');
  expect(problems).toEqual([]);
});

test('a click on the map of two parameters lands on a curve or a point', async ({ page }) => {
  const method = `id: m
design: { kind: collocation, nodes: [a, b] }
parameters: { a: { value: 0.1, min: 0, max: 1 }, b: { value: 0.5, min: 0, max: 1 } }
edit: sliders
verdicts: [order]`;
  await openNotebook(
    page,
    cell('parameter-map', 'method: m\nproperties: [aStable]') + cell('method', method),
  );
  await expect(page.getByText('1/256 of each side')).toBeVisible();
  await clickAt(page.locator('.map-frame'), 0.1, 0.71);
  await expect(verdicts(page)).toContainText('order 3');
  await clickAt(page.locator('.map-frame'), 0.21, 0.79);
  await expect(page.getByLabel('Value of a')).toHaveValue('1/2 - sqrt(3)/6');
  await expect(verdicts(page)).toContainText('order 4');
});
