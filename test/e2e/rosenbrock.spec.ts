import { expect, test } from '@playwright/test';
import { openNotebook } from './notebook.ts';

test('the witness of an order on DAEs opens its two-coloured tree', async ({ page }) => {
  await page.goto('./#/workbench/grk4t');
  const verdicts = page.getByRole('list', { name: 'Verdicts' });
  await verdicts
    .getByRole('listitem')
    .filter({ hasText: 'DAE order 2' })
    .getByRole('button')
    .click();
  const failure = page.getByRole('row', { name: /first failure/ });
  await expect(failure.getByRole('img', { name: 'The tree ⟨τ,τ⟩' })).toBeVisible();
});

test('a Rosenbrock method is edited, run, and made half-explicit', async ({ page }) => {
  await page.goto('./#/workbench/linearly-implicit-euler');
  const verdicts = page.getByRole('list', { name: 'Verdicts' });
  await page.getByRole('textbox', { name: 'gamma 1,1' }).fill('1/2');
  await expect(verdicts).toContainText('contraction number −1');
  await page.getByRole('tab', { name: 'Error', exact: true }).click();
  await expect(page.getByRole('tabpanel')).toContainText(/slope (1\.9|2)/);
  await page.getByText('Form', { exact: true }).click();
  await page.getByLabel('Half-explicit', { exact: true }).check();
  await expect(verdicts).toContainText('not A-stable');
});

test('a damping plot switches to the stiff end', async ({ page }) => {
  await openNotebook(
    page,
    '---\nformat: 1\ntitle: Damping\n---\n\n```{damping}\nmethods: backward-euler\n```\n',
  );
  await expect(page.getByRole('img', { name: /ends at 2\.4\./ })).toBeVisible();
  await page.getByRole('button', { name: 'logarithmic axis' }).click();
  await expect(page.getByRole('img', { name: /ends at 9\.21\./ })).toBeVisible();
});
