import { readFileSync } from 'node:fs';
import { expect, test, type Page } from '@playwright/test';
import { button, verdicts } from './controls.ts';
import { consoleProblems } from './notebook.ts';

const MINE = "y' = -3 y + sin(t)\ny(0) = 2\nt in [0, 4]";

const tab = (page: Page, name: string) => page.getByRole('tab', { name, exact: true }).click();
const text = (page: Page) => page.getByRole('textbox', { name: 'Equations' });
const problem = (page: Page) => page.getByRole('combobox', { name: 'Problem' });
const chosen = (page: Page) => problem(page).locator(':checked');
const heading = (page: Page) => page.locator('.workbench-name');
const chart = (page: Page) => page.locator('.chart-plot').first();
const entry = (page: Page, name: string) => page.getByRole('textbox', { name, exact: true });

async function pick(page: Page, query: string, name: RegExp) {
  await page.getByRole('combobox', { name: 'Search the methods' }).fill(query);
  await page.getByRole('dialog').getByRole('option', { name }).first().click();
}

async function problemMenu(page: Page, item: string) {
  await button(page, 'New, rename, duplicate or delete').click();
  await button(page, item).click();
}

let problems: string[];
test.beforeEach(({ page }) => void (problems = consoleProblems(page)));
test.afterEach(() => expect(problems).toEqual([]));

test('an equation is typed and tried with three methods, and nothing loses it', async ({
  page,
}) => {
  await page.goto('./#/workbench');
  await tab(page, 'Solution');
  await button(page, 'Edit').click();
  await text(page).fill("y' = -3 y + sin(t\ny(0) = 2");
  await expect(page.getByRole('tabpanel')).toContainText('The equations have a mistake');
  await text(page).fill(`${MINE}\nh = 0.1`);
  await expect(page.locator('.equation-warning')).toContainText('h is not used');
  await expect(page.getByLabel('Value of h')).toHaveCount(0);
  await text(page).fill(MINE);
  await page.getByLabel('Number of steps, typed').fill('25');

  await button(page, '+ compare').click();
  await pick(page, 'forward euler', /Euler/);
  await heading(page).click();
  await pick(page, 'radau-iia-2', /Radau/);
  await expect(chart(page)).toHaveAccessibleName(/Radau.*25 steps.*Euler.*25 steps/);
  await page.goBack();
  await expect(chart(page)).toHaveAccessibleName(/Classical.*25 steps.*Euler/);
  await page.goForward();
  await expect(heading(page)).toContainText('Radau');

  await problem(page).selectOption('logistic');
  await problem(page).selectOption({ label: 'Your own equations' });
  await page.goto('./#/methods');
  await expect(page.getByRole('heading', { name: 'Methods', exact: true })).toBeVisible();
  await page.goto('./#/workbench');
  await expect(heading(page)).toContainText('Radau');
  await page.reload();
  await expect(chart(page)).toHaveAccessibleName(/Radau.*25 steps.*Euler.*25 steps/);

  await button(page, 'More').click();
  await expect(button(page, 'Drift')).toHaveAccessibleDescription('needs a DAE');
  await button(page, 'Index reduction').click();
  await expect(page.getByRole('tabpanel')).toContainText('Index reduction needs a DAE');
  await button(page, /^Open the example/).click();
  await expect(button(page, 'Next')).toBeVisible();
  await button(page, 'Back to “Your own equations”').click();
  await button(page, 'Show it anyway').click();
  await expect(button(page, 'Next')).toBeVisible();
  await tab(page, 'Equations');
  await expect(text(page)).toHaveValue(MINE);
});

test('own methods and problems are named, compared, deleted, put back and shared', async ({
  page,
}) => {
  await page.goto('./#/workbench/rk4');
  await button(page, 'Paste').click();
  await page.getByRole('dialog').getByRole('textbox').fill('0\n2/3\t2/3\n\t1/4\t3/4');
  await button(page, 'Use this method').click();
  await expect(heading(page)).toHaveText('Pasted method');
  await heading(page).click();
  await button(page, 'Rename').click();
  await entry(page, 'Name of the method').fill('Ralston');
  await page.keyboard.press('Enter');
  await button(page, 'Delete').click();
  await expect(verdicts(page)).toContainText('order 4');
  await button(page, 'Undo delete').click();
  await expect(heading(page)).toHaveText('Ralston');

  for (const name of ['My method', 'My method 2']) {
    await heading(page).click();
    await button(page, 'New Runge–Kutta method').click();
    await expect(heading(page)).toHaveText(name);
    await expect(entry(page, 'A 1,1')).toHaveValue('0');
    await entry(page, 'A 1,1').fill('1/2');
  }
  for (const [query, name] of [
    ['ralston', /^Ralston$/],
    ['stormer verlet', /Verlet/],
  ] as const) {
    await button(page, '+ compare').click();
    await pick(page, query, name);
  }

  await tab(page, 'Solution');
  await problemMenu(page, 'New problem');
  await expect(text(page)).toHaveValue('');
  await text(page).fill("x'' = -x\nx(0) = 1, x'(0) = 0\nt in [0, 2]");
  await problemMenu(page, 'Rename');
  await entry(page, 'Name of the problem').fill('Spring');
  await page.keyboard.press('Enter');
  await problemMenu(page, 'Duplicate');
  await problemMenu(page, 'Delete');
  await button(page, 'Undo delete').click();
  await expect(chosen(page)).toHaveText('Spring (copy)');

  await button(page, 'Share').click();
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  await page.goto(link);
  await page.evaluate(() => localStorage.clear());
  await button(page, 'Add to my workbench').click();
  await expect(page).toHaveURL(/workbench\/own-/);
  await expect(chart(page)).toHaveAccessibleName(/My method 2.*Ralston.*Verlet/);
  await expect(chosen(page)).toHaveText('Spring (copy)');
  await expect(entry(page, 'A 1,1')).toHaveValue('1/2');
});

test('workbenches that were saved one for each method open whole', async ({ page }) => {
  const records = readFileSync('test/fixtures/workbench/single-methods.json', 'utf8');
  await page.goto('./lessons/index.json');
  await page.evaluate((json) => {
    for (const [name, record] of Object.entries(JSON.parse(json) as object))
      localStorage.setItem(`orderstar:work:${name}`, JSON.stringify(record));
  }, records);
  await page.goto('./#/workbench/rk4');
  await expect(entry(page, 'A 2,1')).toHaveValue('1/3');
  await tab(page, 'Solution');
  await expect(chart(page)).toHaveAccessibleName(/edited.*37 steps.*BDF/);
  await page.getByLabel('Number of steps, typed').fill('50');
  await page.goto('./#/workbench/radau-iia-2');
  await expect(chart(page)).toHaveAccessibleName(/Radau.*50 steps.*BDF/);
  await button(page, 'Open it').click();
  await tab(page, 'Equations');
  await expect(text(page)).toHaveValue(/u' = -50 u/);
});
