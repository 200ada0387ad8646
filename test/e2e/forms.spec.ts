import { expect, test } from '@playwright/test';

test('a Nyström method is edited, judged on oscillations, and run', async ({ page }) => {
  await page.goto('./#/workbench/rkn-gauss-1');
  const verdicts = page.getByRole('list', { name: 'Verdicts' });
  await expect(verdicts.getByText('P-stable', { exact: true })).toBeVisible();
  await expect(page.getByText('z = iωh').first()).toBeVisible();
  await page.getByRole('textbox', { name: 'A 1,1' }).fill('0');
  await expect(verdicts).toContainText('periodicity interval (ωh)² < 4');
  await page.getByRole('tab', { name: 'Error', exact: true }).click();
  await expect(page.getByRole('tabpanel')).toContainText(/slope (1\.9|2)/);
});

test('a second-derivative method loses its order with one weight of h²G', async ({ page }) => {
  await page.goto('./#/workbench/two-derivative-rk4');
  const verdicts = page.getByRole('list', { name: 'Verdicts' });
  await expect(verdicts).toContainText('order 4');
  await page.getByRole('textbox', { name: 'Abar 2,1' }).fill('0');
  await expect(verdicts).toContainText('order 3');
});

test('a general linear method takes a norm G', async ({ page }) => {
  await page.goto('./#/workbench/glm-bdf2');
  await page.getByText('Form', { exact: true }).click();
  await page.getByLabel('Norm G').check();
  await page.keyboard.press('Escape');
  await page.getByRole('tab', { name: 'Report' }).click();
  await expect(page.getByRole('textbox', { name: 'G 1,1' })).toHaveValue('1');
  await expect(page.getByRole('row', { name: /^algebraically stable no/ })).toBeVisible();
});
