import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { QUIZ } from '../notebook/samples.ts';
import { consoleProblems, openNotebook } from './notebook.ts';

test('a student hands in answers, and a lecturer marks several files', async ({ page }) => {
  const problems = consoleProblems(page);
  await openNotebook(page, QUIZ);
  await page.getByRole('textbox', { name: 'Your answer' }).fill('0.03');
  await page.getByRole('textbox', { name: 'A 1,1' }).fill('1/2');
  await page.getByRole('link', { name: 'Hand in your answers' }).click();
  await page.getByLabel('Your name').fill('<b>Student B');
  const downloading = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Download my answers' }).click();
  const handedIn = readFileSync(await (await downloading).path());

  await page.evaluate(() => localStorage.clear());
  await page.reload();
  const file = (name: string, buffer: Buffer) => ({ name, buffer, mimeType: 'application/json' });
  await page
    .locator('[type="file"]')
    .setInputFiles([
      file('b.json', handedIn),
      file('cut.json', handedIn.subarray(0, 50)),
      file('a.json', readFileSync('test/fixtures/answers/version-1.json')),
    ]);
  await expect(page.locator('tbody tr')).toHaveText(['Student A22', '<b>Student B11'].sort());
  await expect(page.getByRole('alert')).toContainText('cut.json: this is not a file of answers');
  await page.getByText('from b.json').click();
  await expect(page.getByRole('listitem').filter({ hasText: '0.03' })).toContainText('Wrong');
  expect(problems).toEqual([]);
});

test('a method goes to the workbench with its edits, and saved work stays', async ({ page }) => {
  const entry = page.getByRole('textbox', { name: 'A 1,1' });
  await page.goto('./#/workbench/new-runge-kutta');
  await entry.fill('1/7');
  await openNotebook(page, QUIZ);
  await entry.fill('1/3');
  await page.getByRole('button', { name: 'Open in the workbench' }).click();
  await expect(page.locator('.workbench-name')).toHaveText('Mine');
  await expect(entry).toHaveValue('1/3');
  await entry.fill('1/5');
  await page.goto('./#/workbench/new-runge-kutta');
  await expect(entry).toHaveValue('1/7');
});
