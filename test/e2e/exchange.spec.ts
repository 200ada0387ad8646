import { readFile } from 'node:fs/promises';
import AxeBuilder from '@axe-core/playwright';
import { expect, test, type Locator, type Page } from '@playwright/test';
import { button, verdicts } from './controls.ts';
import { consoleProblems } from './notebook.ts';

async function saved(page: Page, trigger: Locator): Promise<Buffer> {
  const [download] = await Promise.all([page.waitForEvent('download'), trigger.click()]);
  return readFile(await download.path());
}

let problems: string[];
test.beforeEach(async ({ page }) => {
  problems = consoleProblems(page);
  await page.goto('./#/workbench/rk4');
  await expect(verdicts(page)).toContainText('order 4');
});
test.afterEach(() => expect(problems).toEqual([]));

test('a table pasted into the editor is shown before it replaces the method', async ({ page }) => {
  await page.getByRole('textbox', { name: 'A 2,1', exact: true }).evaluate((input) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', '0\n2/3\t2/3\n\t1/4\t3/4');
    input.dispatchEvent(
      new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
    );
  });
  await expect(page.getByRole('dialog')).toContainText('order 2');
  await expect(verdicts(page)).toContainText('order 4');
  await button(page, 'Use this method').click();
  await expect(verdicts(page)).toContainText('order 2');
  await button(page, 'Undo').click();
  await expect(verdicts(page)).toContainText('order 4');
});

test('a refusal names its line, and an ambiguity waits for a choice', async ({ page }) => {
  await button(page, 'Paste').click();
  const dialogue = page.getByRole('dialog');
  await dialogue.getByLabel('Open a file').setInputFiles('test/fixtures/typed/divide-by-zero.txt');
  await expect(dialogue).toContainText('line 2: a21 divides by zero');
  await dialogue.getByRole('textbox').fill('alpha = [1 -3 2]; beta = [0 0 2]');
  await expect(dialogue).toContainText('Which is meant?');
  await expect(button(page, 'Use this method')).toBeDisabled();
  await dialogue.getByRole('radio', { name: /from the newest/ }).check();
  expect((await new AxeBuilder({ page }).include('dialog').analyze()).violations).toEqual([]);
  await button(page, 'Use this method').click();
  await expect(page.getByRole('textbox', { name: 'alpha 2', exact: true })).toHaveValue('1');
});

test('an array that is not used is named, and several methods wait for a choice', async ({
  page,
}) => {
  await button(page, 'Paste').click();
  const dialogue = page.getByRole('dialog');
  const heun = 'class Heun(RK):\n  A = [[0, 0], [1, 0]]\n  b = [1/2, 1/2]\n  dense = [1, -1/2]\n';
  await dialogue.getByRole('textbox').fill(heun);
  await expect(dialogue.getByRole('status').first()).toContainText('Not used: dense.');
  await dialogue.getByRole('textbox').fill(`class Euler(RK):\n  A = [[0]]\n  b = [1]\n${heun}`);
  await expect(button(page, 'Use this method')).toBeDisabled();
  await dialogue.getByRole('radio', { name: 'Heun' }).check();
  await expect(dialogue).toContainText('Heun: Not used: dense.');
  await expect(dialogue).toContainText('order 2');
});

test('a method and its figure are exported, in light colours on a dark page', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await button(page, 'Export').click();
  await button(page, 'Julia').click();
  expect(String(await saved(page, button(page, 'Download')))).toContain(
    'b = [1//6, 1//3, 1//3, 1//6]',
  );
  await page.keyboard.press('Escape');

  const plane = page.locator('.plane').first();
  async function figure(name: string) {
    await button(plane, 'Save this figure').click();
    return saved(page, button(plane, name));
  }
  const svg = String(await figure('Figure as SVG'));
  expect(svg).toContain('fill="#1e1d1b"');
  expect(svg).toMatch(/<text[^>]*>[^<]*(Runge|RK)/);
  expect((await figure('Figure as PNG')).readUInt32BE(16)).toBe(2400);
  expect(String(await figure('Data as CSV'))).toMatch(/curve,x,y\r\n1,/);
});
