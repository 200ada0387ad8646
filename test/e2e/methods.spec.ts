import AxeBuilder from '@axe-core/playwright';
import { expect, test, type Page } from '@playwright/test';

const card = (page: Page, name: string) =>
  page.locator('.method-card', { has: page.getByRole('link', { name, exact: true }) });

test.beforeEach(({ page }) => page.goto('#/methods'));

test('shows computed properties, and opens a method in the workbench', async ({ page }) => {
  const rk4 = card(page, 'Classical Runge–Kutta 4');
  await expect(rk4).toContainText('order 4 · explicit · 4 stages');
  await expect(rk4).toContainText('stable on (−2.79, 0]');
  await expect(rk4.locator('svg, canvas')).toBeVisible();
  await page.getByRole('searchbox').fill('classical');
  await expect(page.locator('.method-card')).toHaveCount(2);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  await rk4.click();
  await expect(page).toHaveURL(/#\/workbench\/rk4$/);
  await page.goBack();
  await expect(page.getByRole('searchbox')).toHaveValue('classical');
});

test('searches by computed properties and unfolds a long group', async ({ page }) => {
  const group = page.getByRole('region', { name: 'Extended BDF' });
  await expect(group.getByRole('link')).toHaveCount(6);
  await group.getByRole('button', { name: 'Show all 26' }).click();
  await expect(group.getByRole('link')).toHaveCount(26);
  await page.getByRole('searchbox').fill('Cash A-stable order 4');
  await expect(page.locator('search').getByRole('status')).toHaveText('2 methods');
  await expect(page.locator('.method-card a')).toHaveText(['EBDF, 3 steps', 'MEBDF, 3 steps']);
});

test('builds a family member, and says what is wrong with its settings', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.getByRole('searchbox').fill('radau 5');
  await expect(card(page, 'Radau IIA, 5 stages')).toContainText('order 9');
  await page.getByRole('button', { name: 'Increase stages' }).click();
  await expect(card(page, 'Radau IIA, 6 stages')).toContainText('L-stable');
  await page.getByRole('spinbutton', { name: 'stages' }).fill('65');
  await expect(page.getByText('stages: must be a whole number from 1 to 64')).toBeVisible();

  await page.getByRole('searchbox').fill('collocation');
  await page.getByRole('textbox', { name: 'nodes' }).fill('1/3, 1');
  await expect(card(page, 'Collocation at 1/3, 1')).toContainText('order 3');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(390);
  await card(page, 'Collocation at 1/3, 1').click();
  await expect(page).toHaveURL(/#\/workbench\/collocation-at-1over3_1$/);
});
