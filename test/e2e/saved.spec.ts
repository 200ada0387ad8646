import { readFileSync } from 'node:fs';
import { expect, test, type Page } from '@playwright/test';
import { indexCourse } from '../../src/notebook/course/course.ts';
import { exercise, fence, FRONT, THETA } from '../notebook/samples.ts';
import { button } from './controls.ts';
import { openNotebook } from './notebook.ts';
import { choose, downloaded, openOwn, records, sourceBox } from './own-work.ts';

const asking = (answer: number, id = 'task') => exercise(`answer: ${answer}\nsolution: S`, id);
const cell = (page: Page, id: string) => page.locator(`[data-cell="${id}"]`);
const box = (page: Page, id = 'task') => cell(page, id).getByLabel('Your answer');

async function answer(page: Page, text: string, id = 'task'): Promise<void> {
  await box(page, id).fill(text);
  await box(page, id).press('Enter');
}

/** Serves the site in a folder of the host, as a course whose only lesson is `week-1`. */
async function host(page: Page, folder: string, lesson: string): Promise<void> {
  const body = FRONT + lesson;
  await page.route(`**/${folder}/**`, async (route) => {
    const url = route.request().url().replace(`/${folder}/`, '/');
    if (url.endsWith('index.json'))
      return route.fulfill({ json: indexCourse(['week-1.md'], () => body) });
    return url.endsWith('.md') ? route.fulfill({ body }) : route.continue({ url });
  });
}

test('two courses on a host keep their own work, and both open what they once shared', async ({
  page,
}) => {
  const shared = JSON.parse(readFileSync('test/fixtures/saved/storage-without-site.json', 'utf8'));
  await host(page, 'a', asking(2));
  await host(page, 'b', asking(5, 'other'));
  await page.goto('./b/#/notebooks');
  await page.evaluate((items) => void Object.assign(localStorage, items), shared);
  await page.goto('./b/#/lessons/week-1');
  await answer(page, '5', 'other');
  await expect(page.getByRole('alert')).toHaveCount(0);
  await page.goto('./b/#/notebooks');
  await button(page, 'Delete').click();

  await page.goto('./a/#/lessons/week-1');
  await expect(box(page)).toHaveValue('sqrt(4)');
  await expect(cell(page, 'task')).toContainText('Solved');
  await box(page).fill('3');
  await page.goto('./a/index.html#/lessons/week-1');
  await expect(box(page)).toHaveValue('3');
  expect(await records(page)).toMatchObject(shared);

  await page.goto('./a/#/notebooks');
  await page.getByText('Work from an earlier version').click();
  page.once('dialog', (dialog) => dialog.accept());
  await button(page, 'Keep it for this course alone').click();
  await expect(page.getByRole('link', { name: 'Untitled notebook' })).toBeVisible();
  expect(Object.keys(await records(page)).filter((key) => key in shared)).toEqual([]);
  await page.goto('./b/#/lessons/week-1');
  await expect(box(page, 'other')).toHaveValue('5');
});

test('answers outlast a correction and an absence, and are marked again', async ({ page }) => {
  await openNotebook(page, asking(2) + asking(4, 'far'));
  await answer(page, '2');
  await answer(page, '5', 'far');
  await expect(cell(page, 'task')).toContainText('Solved');
  await openNotebook(page, asking(1, 'other'));
  await box(page, 'other').fill('7');
  await openNotebook(page, `${asking(3)}${'Text.\n\n'.repeat(150)}${asking(5, 'far')}`);
  await expect(page.getByRole('alert')).toContainText('marked again');
  await expect(box(page)).toHaveValue('2');
  await expect(cell(page, 'task')).toContainText('Not yet');
  await expect(cell(page, 'task')).not.toContainText('Solved');
  await expect(page.getByRole('article')).toContainText('1 of 2');
  await page.reload();
  await expect(box(page)).toHaveValue('2');
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('a backup is merged cell by cell, and brings a new title', async ({ page }) => {
  await openOwn(page, FRONT);
  await page.goBack();
  const earlier = await records(page);
  await button(page, 'Rename').click();
  await page.keyboard.type('Renamed\n');
  const lesson = asking(2) + asking(4, 'other');
  await openNotebook(page, lesson);
  await box(page).fill('2');
  await page.goto('./#/notebooks');
  const backup = Buffer.from(await downloaded(page, 'Back up everything'));

  await page.evaluate(() => localStorage.clear());
  await page.evaluate((items) => void Object.assign(localStorage, items), earlier);
  await openNotebook(page, lesson);
  await box(page, 'other').fill('4');
  await page.goto('./#/notebooks');
  await choose(page, 'Restore a backup', backup);
  await expect(page.getByRole('status')).toHaveText('Records in the backup: 2 restored.');
  await expect(page.getByRole('list', { name: 'Notebooks' }).getByRole('link')).toHaveText([
    'Renamed',
  ]);
  await choose(page, 'Restore a backup', backup);
  await expect(page.getByRole('status')).toContainText('2 already here');
  await page.goBack();
  await expect(box(page)).toHaveValue('2');
  await expect(box(page, 'other')).toHaveValue('4');
});

test('Ctrl+Z in a text field undoes that field and no other', async ({ page }) => {
  await openNotebook(page, THETA + asking(2) + asking(4, 'other'));
  const undo = () => page.keyboard.press('Control+z');
  const entry = page.getByLabel('A 1,1');
  await entry.fill('1/4');
  await box(page).pressSequentially('12');
  await box(page, 'other').pressSequentially('34');
  await undo();
  await undo();
  await expect(box(page, 'other')).toHaveValue('');
  await page.keyboard.press('Control+Shift+z');
  await expect(box(page, 'other')).toHaveValue('34');

  for (const name of ['Search', 'Paste']) {
    await page.getByRole('button', { name }).first().click();
    const field = page.getByRole('dialog').locator('input, textarea').first();
    await field.pressSequentially('euler');
    await undo();
    await undo();
    await expect(field).toHaveValue('');
    await page.keyboard.press('Escape');
  }
  await expect(box(page)).toHaveValue('12');
  await expect(box(page, 'other')).toHaveValue('34');
  await entry.fill('1/8');
  await undo();
  await expect(entry).toHaveValue('1/4');
});

test('a lesson is reset with undo, and the reader is reminded of backups', async ({ page }) => {
  await page.addInitScript(() => {
    navigator.storage.persist = async () => ((document.body.dataset.asked = 'yes'), false);
  });
  await openNotebook(page, asking(2));
  await expect(box(page)).toBeVisible();
  await expect(page.locator('body')).not.toHaveAttribute('data-asked');
  await expect(button(page, 'Download a backup')).toHaveCount(0);
  await answer(page, '2');
  await expect(page.locator('body')).toHaveAttribute('data-asked');
  expect(await downloaded(page, 'Download a backup')).toContain('/lessons/test');
  await expect(button(page, 'Download a backup')).toHaveCount(0);

  await button(page, 'Reset the lesson').click();
  await expect(box(page)).toHaveValue('');
  await expect(cell(page, 'task')).not.toContainText('Solved');
  await button(page, 'Bring my work back').click();
  await expect(box(page)).toHaveValue('2');
  await button(page, 'Reset the lesson').click();
  await page.goto('./#/notebooks');
  await button(page, 'Put back').click();
  await page.goBack();
  await expect(cell(page, 'task')).toContainText('Solved');
});

test('a renamed cell takes its references and its progress along', async ({ page }) => {
  const source = (method: string, task: string) =>
    `${FRONT}\nOrder :value[${method} order], see :ref[${task}].\n\n` +
    `${fence('method', `id: ${method}\nfrom: rk4`)}\n` +
    exercise(`require: { method: ${method}, order: 4 }\nsolution: S`, task);
  await openOwn(page, source('mine', 'task'));
  await page.getByRole('group', { name: 'Block 2: method' }).press('Enter');
  const id = page.getByLabel('id', { exact: true });
  await id.fill('task');
  await expect(page.getByText('already called task')).toBeVisible();
  await id.fill('');
  await expect(page.getByText('so it needs an id')).toBeVisible();
  await id.fill('classic');
  await button(page, 'Done').click();
  await cell(page, 'task').scrollIntoViewIfNeeded();
  await expect(cell(page, 'task')).toContainText('Solved');
  const text = await sourceBox(page);
  await expect(text).toHaveValue(source('classic', 'task'));
  await button(page, 'Undo').click();
  await expect(text).toHaveValue(source('mine', 'task'));

  await text.fill(source('mine', 'task').replace('id: task', 'id: first'));
  await text.blur();
  await expect(text).toHaveValue(source('mine', 'first'));
  const saved = async () => Object.values(await records(page)).join();
  await expect.poll(saved).toContain('"solved":["first"]');
  await text.fill(source('mine', 'first').replace('order: 4', 'order: 5'));
  await expect.poll(saved).toContain('"solved":[]');
});

test('the workbench is in a backup, and goes from there into a notebook', async ({ page }) => {
  await page.goto('./#/workbench/rk4');
  await page.getByLabel('A 2,1').fill('1/3');
  await page.goto('./#/notebooks');
  const backup = Buffer.from(await downloaded(page, 'Back up everything'));
  await page.evaluate(() => localStorage.clear());
  await page.goto('./#/workbench/backward-euler');
  await page.getByLabel('A 1,1').fill('3/4');
  await page.goto('./#/notebooks');
  await choose(page, 'Restore a backup', backup);
  await button(page, 'From the workbench').click();
  await expect(page.getByRole('button', { name: /as you left it/ })).toHaveCount(2);
  await page.getByRole('button', { name: /Runge–Kutta.*as you left it/ }).click();
  await expect(page.getByLabel('A 2,1')).toHaveValue('1/3');
});
