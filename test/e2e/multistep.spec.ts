import { expect, test } from '@playwright/test';
import { consoleProblems, openNotebook } from './notebook.ts';

test('a dial turns a method, and a singular angle is named', async ({ page }) => {
  await page.goto('./#/workbench/gi-dcbdf2');
  const verdicts = page.getByRole('list', { name: 'Verdicts' });
  const tangent = page.getByRole('textbox', { name: 'Tangent of angle 1' });
  await expect(verdicts).toContainText('(−12, 0]');
  await page.getByRole('slider', { name: 'Angle 1' }).press('End');
  await expect(tangent).toHaveValue('inf');
  await expect(verdicts).toContainText('(−6, 0]');
  await tangent.fill('0');
  await page.getByLabel('Growing steps').check();
  await page.getByRole('slider', { name: 'Step ratio' }).fill('2.1');
  await expect(page.getByText('errors grow')).toBeVisible();
  await tangent.fill('5/12');
  await expect(page.getByText(/these angles give a singular system/).first()).toBeVisible();
  await page.getByRole('slider', { name: 'Step ratio' }).fill('1');
  await expect(page.getByText('The angles give no method here.')).toBeVisible();
});

test('an inverse method is edited and judged', async ({ page }) => {
  await page.goto('./#/workbench/ilmm-3');
  const verdicts = page.getByRole('list', { name: 'Verdicts' });
  await expect(verdicts).toContainText('real instability interval [−8, 0]');
  await page.getByRole('button', { name: 'More' }).click();
  await page.getByRole('button', { name: 'Dominant space' }).click();
  await expect(page.getByRole('tabpanel')).toContainText('the correction holds hλ = −1000');
  await page.getByRole('textbox', { name: 'beta 2' }).fill('2');
  await expect(verdicts).toContainText('not infinite-stable');
});

test('a typed problem is corrected in its dominant space', async ({ page }) => {
  const problems = consoleProblems(page);
  const fence = '```';
  await openNotebook(
    page,
    `${fence}{problem}
id: mine
equations: |
  u' = -5000(u - v)
  v' = -v
  u(0) = 0, v(0) = 1, t in [0, 2]
${fence}

${fence}{solution}
methods: [adams-bashforth-3]
problem: mine
show: [error-parts, eigenvalues]
controls: [correction]
${fence}`,
  );
  await expect(page.getByText(/1 of 2 modes is unstable/).first()).toBeAttached();
  await page.getByLabel('Dominant space').selectOption('inverse');
  await expect(page.getByText(/the correction holds hλ = −500/).first()).toBeAttached();
  expect(problems).toEqual([]);
});
