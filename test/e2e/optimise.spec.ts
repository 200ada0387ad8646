import { expect, test } from '@playwright/test';

test('a search finds the best parameter, and can be undone', async ({ page }) => {
  await page.goto('./#/workbench/forward-euler');
  await page.getByLabel('A 1,1', { exact: true }).fill('theta');
  const value = page.getByLabel('Value of theta');
  await value.fill('0.2');
  await page.getByText('Optimise', { exact: true }).click();
  await page.getByLabel('Goal').selectOption('errorConstant');
  await page.getByRole('button', { name: 'Search', exact: true }).last().click();
  await expect(value).toHaveValue('0.5');
  await expect(page.getByText('The error constant went from 0.3 to')).toBeVisible();
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(value).toHaveValue('0.2');
  await expect(page.getByText('The error constant went')).toBeHidden();
});
