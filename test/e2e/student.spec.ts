import { expect, test } from '@playwright/test';
import { consoleProblems } from './notebook.ts';

test('a student errs, succeeds, comes back and moves on', async ({ page }) => {
  const problems = consoleProblems(page);
  const cell = async (id: string) => {
    const found = page.locator(`[data-cell="${id}"]`);
    await found.evaluate((element) => element.scrollIntoView());
    return found;
  };
  const status = async (id: string) => (await cell(id)).getByRole('status');
  const answer = async (id: string, ...texts: string[]) => {
    const inputs = (await cell(id)).getByRole('textbox');
    for (const [i, text] of texts.entries()) await inputs.nth(i).fill(text);
    await inputs.last().press('Enter');
  };
  const choose = async (text: string) => {
    const exercise = await cell('backward-spring');
    await exercise.getByLabel(text).check();
    await exercise.getByRole('button', { name: 'Check' }).click();
  };
  const entry = async () => (await cell('one-slope')).getByRole('textbox', { name: /^a/i }).first();
  const title = page.getByRole('heading', { level: 1 });
  await page.goto('./#/lessons/theta-method');

  await choose('It keeps the amplitude');
  await expect(await status('backward-spring')).toContainText('Implicit does not mean exact');
  await choose('The amplitude shrinks');
  await answer('exact-step', '0.5');
  await expect(await status('exact-step')).toContainText('That is best as');
  await answer('exact-step', '1/(e - 1)');
  await answer('no-ringing', '0', '0.04');
  await expect(await status('no-ringing')).toContainText(/\w/);
  await expect(await status('no-ringing')).not.toContainText('Correct');
  await answer('no-ringing', '0', '0.08');
  await (await entry()).fill('1/4');
  await expect((await cell('longer-reach')).locator('[data-met="false"]')).toHaveCount(1);
  await (await entry()).fill('2/5');
  await expect(await status('longer-reach')).toContainText('Correct');

  await page.reload();
  for (const id of ['backward-spring', 'exact-step', 'no-ringing', 'longer-reach']) {
    await expect((await cell(id)).locator('[data-solved="true"]')).toBeVisible();
  }
  await expect(await entry()).toHaveValue('2/5');
  await (await cell('one-slope')).getByRole('button', { name: 'Reset' }).click();
  await expect(await entry()).toHaveValue('0');

  await page.locator('a[rel="next"]').click();
  await expect(title).not.toHaveText('The theta method');
  await page.locator('a[rel="prev"]').click();
  await expect(title).toHaveText('The theta method');
  expect(problems).toEqual([]);
});
