import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { expect, test } from '@playwright/test';
import { exercise, FRONT, THETA } from '../notebook/samples.ts';
import { button } from './controls.ts';
import { consoleProblems, openNotebook } from './notebook.ts';
import { choose, downloaded, openOwn, sourceBox } from './own-work.ts';

test('a notebook is written in place, reordered, undone and kept', async ({ page }) => {
  const problems = consoleProblems(page);
  await page.goto('./#/notebooks');
  await button(page, 'New notebook').click();
  await button(page, 'Add text').click();
  await page.keyboard.type('First.\n\nSecond.');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('group', { name: 'Block 2: text' })).toContainText('Second.');
  await button(page, 'Add a cell').click();
  await button(page, 'method').click();
  await page.getByLabel('from', { exact: true }).selectOption('backward-euler');
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  await button(page, 'Done').click();
  await page.keyboard.press('Alt+ArrowUp');
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('Delete');
  await expect(page.getByText('First.')).toHaveCount(0);
  await page.keyboard.press('Control+z');
  await expect(page.getByText('First.')).toBeVisible();
  await page.getByLabel('A 1,1').fill('3/4');
  await page.reload();
  await expect(page.getByLabel('A 1,1')).toHaveValue('3/4');
  expect(await downloaded(page, 'Download')).toMatch(
    /First\.\n\n```\{method\}[^`]*3\/4[^`]*```\n\nSecond\./,
  );
  expect(problems).toEqual([]);
});

test('a file from any editor comes back whole, and faulty text is saved', async ({ page }) => {
  const source = `${FRONT}<!-- θ -->\n\n${THETA.replace('\nA:', '\n# mine\nA:')}\n\`\`\`{later}\nx: 1\n\`\`\`\n`;
  await openOwn(page, Buffer.from(`\uFEFF${source.replaceAll('\n', '\r\n')}`, 'utf16le'));
  await page.getByLabel('b 2').fill('1/2');
  expect(await downloaded(page, 'Download')).toBe(
    source.replace('b: [1 - theta, theta]', 'b: [1 - theta, 1/2]'),
  );
  const box = await sourceBox(page);
  await expect(
    page.getByRole('button', { name: /Line 17: \{later\} is not a type/ }),
  ).toBeVisible();
  await box.fill('No front matter');
  await page.reload();
  await expect(box).toHaveValue('No front matter');
  await expect(page.getByRole('button', { name: /Line 1: a notebook starts/ })).toBeVisible();
});

test('a copy of a lesson has its edits, and is renamed, duplicated, deleted and brought back', async ({
  page,
}) => {
  await openNotebook(page, exercise('answer: 2\nsolution: S'));
  const answer = page.getByRole('textbox', { name: 'Your answer' });
  await answer.fill('7');
  await page.goto('./#/notebooks');
  await button(page, 'From a lesson').click();
  await button(page, 'Test').click();
  await expect(button(page, 'Source')).toBeVisible();
  await expect(answer).toHaveValue('7');
  await page.goBack();
  await button(page, 'Rename').click();
  await page.keyboard.type('Mine\n');
  await button(page, 'Duplicate').click();
  const links = page.getByRole('list', { name: 'Notebooks' }).getByRole('link');
  await expect(links).toHaveText(['Mine (copy)', 'Mine']);
  await button(page, 'Delete').last().click();
  await expect(links).toHaveCount(1);
  await button(page, 'Undo').click();
  await expect(links).toHaveCount(2);
  await button(page, 'From the workbench').click();
  await page.locator('.menu-items button:visible').click();
  await expect(page.getByLabel('A 2,1')).toHaveValue('1/2');
});

test('two tabs follow one another, and keep both versions when they clash', async ({
  page,
  context,
}) => {
  await openOwn(page, FRONT);
  const other = await context.newPage();
  await other.goto(page.url());
  const [here, there] = [await sourceBox(page), await sourceBox(other)];
  await there.fill(`${FRONT}One`);
  await expect(here).toHaveValue(`${FRONT}One`);
  // With its clock stopped, the other tab holds an edit that it has not yet saved.
  await other.evaluate(() => Object.assign(window, { setTimeout: () => 0 }));
  await there.fill(`${FRONT}Theirs`);
  await here.fill(`${FRONT}Ours`);
  await expect(other.getByRole('alert')).toContainText('kept as a copy');
  await expect(here).toHaveValue(`${FRONT}Theirs`);
  await page.goto('./#/notebooks');
  await page.getByRole('link', { name: 'Test (from another tab)' }).click();
  await expect(page.getByText('Ours', { exact: true })).toBeVisible();
});

test('with storage full the reader is warned, and can download the work', async ({ page }) => {
  await openOwn(page, FRONT);
  await page.evaluate(() => {
    for (let size = 2 ** 23, i = 0; size >= 1; size /= 2) {
      try {
        localStorage.setItem(`${i++}`, 'x'.repeat(size));
      } catch {
        // A smaller piece may still fit.
      }
    }
  });
  await (await sourceBox(page)).fill(`${FRONT}Far too precious to lose.`);
  await expect(page.getByRole('alert')).toContainText('blocked or full');
  expect(await downloaded(page, 'Download my work')).toContain('too precious');
});

test('a backup of version 1 is restored, and never replaces later work', async ({ page }) => {
  const backup = readFileSync('test/fixtures/saved/backup-version-1.json');
  await page.goto('./#/notebooks');
  await choose(page, 'Restore a backup', backup.subarray(0, 100));
  await expect(page.getByRole('status')).toContainText('cut off');
  await choose(page, 'Restore a backup', backup);
  await expect(page.getByRole('list', { name: 'Set aside' })).toContainText('damaged');
  expect(JSON.parse(await downloaded(page, 'Back up everything'))).toMatchObject({
    records: expect.arrayContaining(JSON.parse(String(backup)).records),
    setAside: JSON.parse(String(backup)).setAside,
  });
  await page.getByRole('link', { name: 'Kept' }).click();
  await (await sourceBox(page)).fill(`${FRONT}Later`);
  await page.goBack();
  await choose(page, 'Restore a backup', backup);
  await expect(page.getByRole('list', { name: 'Notebooks' }).getByRole('link')).toHaveText([
    'Kept (from the backup)',
    'Test',
  ]);
});
