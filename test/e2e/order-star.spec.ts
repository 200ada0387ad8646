import AxeBuilder from '@axe-core/playwright';
import { expect, test, type Locator } from '@playwright/test';
import { consoleProblems, openNotebook } from './notebook.ts';

const cell = (options: string) => `\`\`\`{order-star}\nid: star\n${options}\n\`\`\``;

const picture = (within: Locator) =>
  within
    .locator('canvas')
    .first()
    .evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());

test('a reader explores the sheets of BDF3', async ({ page }) => {
  const problems = consoleProblems(page);
  await openNotebook(page, cell('method: bdf-3'));
  const star = page.locator('[data-cell="star"]');
  await expect(star.getByRole('application')).toHaveAccessibleDescription(
    /Sectors: 4 \(1 right, 2 on the axis, 1 left\).*Fingers: 1 bounded.*Poles: 1\.83.*Sheets: 3.*Branch points: −0\.417\s±\s0\.433i.*0\W+<\W+y\W+<\W+1\.94.*not A-stable/,
  );
  const actions = [
    () => star.getByLabel('Order arrows').check(),
    () => star.getByLabel('Stability region').check(),
    () => star.getByRole('combobox', { name: 'Sheet' }).selectOption('2'),
    () => star.getByRole('application').press('+'),
  ];
  for (const act of actions) {
    const before = await picture(star);
    await act();
    await expect.poll(() => picture(star)).not.toBe(before);
  }
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  expect(problems).toEqual([]);
});

test('a grid marks the A-acceptable stars, and enlarges one, on a phone', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await openNotebook(page, cell('methods: [pade-1-3, pade-0-4, pade-10-10]\ncolumns: 3'));
  await expect(page.getByRole('button', { name: 'Padé [1/3] A-acceptable' })).toBeVisible();
  await expect(page.getByRole('button', { name: 'Padé [0/4] not A-acceptable' })).toBeVisible();
  await page.getByRole('button', { name: 'Padé [10/10]' }).click();
  await expect(page.getByRole('application')).toHaveAccessibleDescription(
    /Sectors: 21 .*Fingers: 10 bounded/,
  );
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(390);
});

test('a method with no star says why', async ({ page }) => {
  const method = '```{method}\nid: zero\nform: multistep\nalpha: [0, 1]\nbeta: [0, 1]\n```';
  await openNotebook(page, `${cell('method: zero')}\n\n${method}`);
  await expect(page.locator('[data-cell="star"]').getByRole('alert')).toContainText(
    'no order star',
  );
});
