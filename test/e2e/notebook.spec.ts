import AxeBuilder from '@axe-core/playwright';
import { expect, test, type Page } from '@playwright/test';
import { exercise, fence, THETA } from '../notebook/samples.ts';
import { consoleProblems, openNotebook } from './notebook.ts';

const KEY = 'orderstar:site:/:work:/lessons/test';
const NUMBER = exercise(
  'answer: { method: rk4, value: realStabilityInterval }\nsolution: S',
  'number',
);
const CHOICE = exercise(
  'choices: [{ text: Halved, correct: true }, { text: Quartered, feedback: That is $h^2$. }]\nhints: Count steps.\nsolution: S',
  'choice',
);
const EDIT = exercise(
  'require: { method: theta, order: 2, aStable: true }\nsolution: { text: S, edit: { parameters: { theta: 1/2 } } }',
  'edit',
);

const cell = (page: Page, id: string) => page.locator(`[data-cell="${id}"]`);
const input = (page: Page) => page.getByRole('textbox', { name: 'Your answer' });
const stored = (page: Page) => page.evaluate(() => ({ ...localStorage }) as Record<string, string>);

async function answer(page: Page, text: string) {
  await input(page).fill(text);
  await input(page).press('Enter');
}

test('a reader solves exercises, and finds them solved after a reload', async ({ page }) => {
  const problems = consoleProblems(page);
  await openNotebook(
    page,
    `${NUMBER}${CHOICE}:::theorem[Euler]\nIt *converges*.\n:::\n\n:::proof\nBy $x$.\n:::`,
  );
  const status = cell(page, 'number').getByRole('status');
  await answer(page, '2/');
  await expect(status).toContainText('a value is missing');
  await answer(page, '-2.785');
  await expect(status).toContainText('check the sign');
  await answer(page, '2 + 0.785');
  await expect(status).toContainText('Correct');

  await expect(page.getByText('Count steps.')).toBeHidden();
  await page.getByText('Hint').click();
  await expect(page.getByText('Count steps.')).toBeVisible();
  await page.getByLabel('Quartered').check();
  await cell(page, 'choice').getByRole('button', { name: 'Check' }).click();
  await expect(cell(page, 'choice').getByRole('status')).toContainText('Not this one. That is');
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  }

  await page.reload();
  await expect(input(page)).toHaveValue('2 + 0.785');
  await cell(page, 'number').getByRole('button', { name: 'Reset' }).click();
  await expect(input(page)).toHaveValue('');
  await page.getByRole('button', { name: 'Undo the reset' }).click();
  await expect(input(page)).toHaveValue('2 + 0.785');
  await page.getByRole('link', { name: 'Course', exact: true }).click();
  await expect(page.getByRole('main')).toContainText('1 of 2 exercises solved');
  expect(problems).toEqual([]);
});

test('requirements and live values follow a method through edits and undo', async ({ page }) => {
  await openNotebook(page, `Order :value[theta order].\n\n${THETA}${EDIT}`);
  const order = page.locator('[data-value="order"] annotation');
  const unmet = cell(page, 'edit').locator('[data-met="false"]');
  await expect(order).toHaveText('1');
  await expect(unmet).toHaveText([/A-stable|Order 2/, /A-stable|Order 2/]);
  await page.getByText('Worked solution').click();
  await page.getByRole('button', { name: 'Put this solution in the editor' }).click();
  await expect(order).toHaveText('2');
  await expect(cell(page, 'edit').getByRole('status')).toContainText('Correct');
  await page.keyboard.press('Control+z');
  await expect(unmet).toHaveCount(2);
  await expect(cell(page, 'edit')).toContainText('Solved');
});

test('bad cells and unsafe text leave the page alive, and far cells wait', async ({ page }) => {
  const problems = consoleProblems(page);
  const unknown = exercise('require: { method: nothing, order: 1 }\nsolution: S', 'unknown');
  await openNotebook(
    page,
    `${fence('method', 'frm: rk4')}${unknown}<b>raw</b> [link](javascript:void(0))\n\n${'Text.\n\n'.repeat(80)}${NUMBER}`,
  );
  await expect(page.getByRole('alert')).toHaveText([/line 6: frm: is not an option/, /nothing/]);
  await expect(page.getByText('<b>raw</b> [link](javascript:void(0))')).toBeVisible();
  await expect(input(page)).toHaveCount(0);
  await cell(page, 'number').scrollIntoViewIfNeeded();
  await expect(input(page)).toBeVisible();
  await page.goto('./#/lessons/absent');
  await expect(page.getByRole('heading')).toHaveText('There is no such page');
  expect(problems).toEqual([]);
});

test('two tabs follow one another', async ({ page, context }) => {
  const other = await context.newPage();
  await openNotebook(page, NUMBER);
  await openNotebook(other, NUMBER);
  await input(other).fill('3');
  await expect(input(page)).toHaveValue('3');
});

test('a damaged record is set aside, and a newer one is left alone', async ({ page }) => {
  await openNotebook(page, NUMBER);
  await page.evaluate((key) => localStorage.setItem(key, '{"version":1,'), KEY);
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('set aside');
  await expect
    .poll(async () => Object.entries(await stored(page)))
    .toContainEqual([expect.stringContaining('set-aside'), '{"version":1,']);

  await page.evaluate((key) => localStorage.setItem(key, '{"version":2}'), KEY);
  await page.reload();
  await input(page).fill('3');
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('newer Orderstar');
  expect((await stored(page))[KEY]).toBe('{"version":2}');
});

test('with storage blocked the reader is warned, and work lasts from page to page', async ({
  page,
}) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Blocked', 'SecurityError');
      },
    }),
  );
  await openNotebook(page, NUMBER);
  await expect(page.getByRole('alert')).toContainText('blocked or full');
  await input(page).fill('3');
  await page.getByRole('button', { name: 'Dark theme' }).click();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await page.getByRole('link', { name: 'Course', exact: true }).click();
  await page.getByRole('link', { name: 'Start the course' }).click();
  await expect(input(page)).toHaveValue('3');
  await expect(page.getByRole('alert')).toContainText('blocked or full');
});
