import { expect, test } from '@playwright/test';
import { consoleProblems, openNotebook } from './notebook.ts';

const cell = (type: string, options: string) => `\`\`\`{${type}}\nid: figure\n${options}\n\`\`\``;

test('the reduction is stepped through by keys', async ({ page }) => {
  const problems = consoleProblems(page);
  await openNotebook(page, cell('structure', 'problem: pendulum-index3'));
  const description = page.locator('[data-cell="figure"]').getByRole('status');
  await page.getByRole('button', { name: 'Next' }).click();
  await expect(description).toContainText('A match for (1)');
  for (let k = 0; k < 4; k++) await page.keyboard.press('ArrowRight');
  await expect(description).toContainText('No match for (5)');
  await expect(page.getByRole('rowheader', { name: /marked/ })).toHaveCount(1);
  await page.keyboard.press('End');
  await expect(description).toContainText('The reduced system');
  await expect(page.getByRole('img', { name: 'matched' })).toHaveCount(9);
  expect(problems).toEqual([]);
});

test('the pendulums wait to be played, and a cure is added', async ({ page }) => {
  const problems = consoleProblems(page);
  await openNotebook(
    page,
    cell('drift', 'problem: pendulum-large-swing\ncures: dummy\ncontrols: cures'),
  );
  const bob = page.getByRole('img', { name: /^Dummy derivatives: x/ });
  await expect(bob).toHaveAccessibleName(/x = −0\.4\d*, y = −0\.8/);
  await page.getByRole('button', { name: 'Play' }).click();
  await expect(bob).toHaveAccessibleName(/x = 0\./);
  await page.getByRole('button', { name: 'Pause' }).click();
  await page.getByRole('slider', { name: 'Time' }).fill('0');
  await expect(bob).toHaveAccessibleName(/x = 1, y = 0/);
  await page.getByLabel('Baumgarte').check();
  await expect(page.getByRole('img', { name: /largest violation.*Baumgarte/ })).toBeVisible();
  expect(problems).toEqual([]);
});
