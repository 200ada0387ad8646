import { expect, test, type Page } from '@playwright/test';
import { consoleProblems } from './notebook.ts';

const verdicts = (page: Page) => page.getByRole('list', { name: 'Verdicts' });
const value = (page: Page, name: string) =>
  page.getByLabel(`Design value ${name}`, { exact: true });
const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();

test('a dragged DIMSIM keeps its order, and a solve restores Runge–Kutta stability', async ({
  page,
}) => {
  const problems = consoleProblems(page);
  await page.goto('./#/workbench/new-dimsim');
  const a = value(page, 'a 2,1');
  await a.hover();
  await page.mouse.down();
  const box = await a.boundingBox();
  await page.mouse.move((box?.x ?? 0) + 30, (box?.y ?? 0) + 60, { steps: 3 });
  await page.mouse.up();
  await expect(a).toHaveValue(/^1\.8/);
  await expect(verdicts(page)).toContainText('order 2');
  await press(page, 'Solve for Runge–Kutta stability');
  await expect(a).toHaveValue('2');
  await value(page, 'a 1,1').fill('-1/2');
  await value(page, 'a 2,2').fill('-1/2');
  await press(page, 'Solve for Runge–Kutta stability');
  await expect(page.getByRole('alert')).toContainText('found no Runge–Kutta stability');
  expect(problems).toEqual([]);
});

test('a type 4 method changes its family, and then takes Nordsieck form', async ({ page }) => {
  await page.goto('./#/workbench/new-type-4');
  await press(page, 'rank 1');
  await press(page, '+ order');
  await press(page, '1.2101');
  await expect(verdicts(page)).toContainText(/order 3.*(?<!not )L-stable/);
  await press(page, 'Form');
  await press(page, 'Convert to Nordsieck form');
  await expect(value(page, 'λ')).toBeHidden();
  await expect(verdicts(page)).toContainText(/order 3.*(?<!not )L-stable/);
});

test('a catalogue IRKS method opens by its design', async ({ page }) => {
  await page.goto('./#/workbench/irks-implicit-2');
  await press(page, 'Form');
  await page.getByLabel('as an IRKS method').check();
  await page.keyboard.press('Escape');
  await expect(value(page, 'λ')).toHaveValue('4/9');
  await press(page, '+ order');
  await expect(verdicts(page)).toContainText('order 3');
});

test('a method without a Nordsieck form is told why', async ({ page }) => {
  await page.goto('./#/workbench/glm-dekker-4');
  await press(page, 'Form');
  await press(page, 'Convert to Nordsieck form');
  await expect(page.getByRole('alert')).toContainText('needs a stage order of at least 3');
});
