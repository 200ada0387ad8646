import AxeBuilder from '@axe-core/playwright';
import { expect, test, type Page } from '@playwright/test';
import { button, verdicts } from './controls.ts';
import { consoleProblems, openNotebook } from './notebook.ts';

const entry = (page: Page, name: string) => page.getByRole('textbox', { name, exact: true });
const editor = (page: Page) => page.locator('[data-cell="method"]');

let problems: string[];
test.beforeEach(({ page }) => void (problems = consoleProblems(page)));
test.afterEach(() => expect(problems).toEqual([]));

test('a mistyped coefficient is traced to its row and its tree, and survives a reload', async ({
  page,
}) => {
  await page.goto('./#/workbench/rk4');
  await expect(verdicts(page)).toContainText('order 4 (exact)');
  await expect(verdicts(page)).toBeInViewport({ ratio: 1 });
  await expect(page.getByRole('tabpanel').locator('canvas').first()).toBeInViewport({ ratio: 1 });

  await entry(page, 'A 3,2').fill('1/3');
  await expect(editor(page)).toContainText('Row 3 of A sums to 1/3');
  await expect(editor(page).locator('.marked input')).toHaveCount(3);
  await button(page, /why not 2/).click();
  await expect(page.getByRole('row', { name: /first failure/ })).toContainText('4/9');
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

  await page.reload();
  await expect(entry(page, 'A 3,2')).toHaveValue('1/3');
  await button(page, 'reset').click();
  await expect(verdicts(page)).toContainText('order 4 (exact)');
  await button(page, 'not A-stable: why?').click();
  await expect(page.getByText(/At z = .*, \|R\(z\)\| is/)).toBeVisible();
});

test('keys move between entries and change them; a drag is undone as one', async ({ page }) => {
  await page.goto('./#/workbench/rk4');
  await entry(page, 'A 2,1').click();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('ArrowRight');
  await expect(entry(page, 'A 3,2')).toBeFocused();
  await page.keyboard.type('14');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.type('/');
  await page.keyboard.press('Alt+ArrowUp');
  await expect(entry(page, 'A 3,2')).toHaveValue('0.26');
  await page.keyboard.press('Enter');
  await expect(entry(page, 'A 3,3')).toBeFocused();

  await entry(page, 'b 1').hover();
  const { x = 0, y = 0, height = 0 } = (await entry(page, 'b 1').boundingBox()) ?? {};
  await page.mouse.down();
  await page.mouse.move(x + 20, y + height / 2 - 31, { steps: 5 });
  await page.mouse.up();
  await expect(entry(page, 'b 1')).toHaveValue('1/6 + 0.1');
  await expect(verdicts(page)).toContainText('inconsistent');
  await page.keyboard.press('Control+z');
  await expect(entry(page, 'b 1')).toHaveValue('1/6');
  await button(page, 'Redo').click();
  await expect(entry(page, 'b 1')).toHaveValue('1/6 + 0.1');
});

test('a free name becomes a slider, also in the general linear form', async ({ page }) => {
  await page.goto('./#/workbench/new-multistep');
  const sliders = editor(page).getByRole('slider');
  await entry(page, 'beta 2').clear();
  await page.keyboard.type('sqrt(0)');
  await expect(sliders).toHaveCount(0);
  await entry(page, 'beta 2').fill('theta');
  await entry(page, 'beta 1').fill('1 - theta');
  await expect(verdicts(page)).toContainText('order 2');
  await sliders.press('ArrowLeft');
  await expect(entry(page, 'Value of theta')).toHaveValue('0.49');
  await expect(verdicts(page)).toContainText('not A-stable');
  await entry(page, 'Right end of theta').fill('3');
  await expect(sliders).toHaveAttribute('max', '3');

  await button(page, 'Form').click();
  await page.getByLabel('Show the general linear form').check();
  await button(page, 'Edit in this form').click();
  await expect(entry(page, 'A 1,1')).toHaveValue('theta');
  await entry(page, 'Value of theta').fill('2/4');
  await expect(verdicts(page)).toContainText('order 2');
});

test('bad input is named at its place, and nothing is lost', async ({ page }) => {
  await page.goto('./#/workbench/radau-iia-2');
  for (const [text, cause] of [
    ['', 'empty'],
    ['1/0', 'division by zero'],
    ['foo(2)', 'unknown function "foo"'],
    ['9^9^9^9', 'the number is too large'],
  ]) {
    await entry(page, 'A 1,2').fill(text);
    await expect(entry(page, 'A 1,2')).toHaveAccessibleDescription(new RegExp(`A 1,2: ${cause}`));
    await expect(entry(page, 'A 1,2')).toHaveValue(text);
    await expect(verdicts(page)).toContainText('order 3');
  }
  // Two equal rows: A is singular.
  await entry(page, 'A 1,1').fill('3/4');
  await entry(page, 'A 1,2').fill('1/4');
  await expect(verdicts(page)).toContainText('order 1');
  await entry(page, 'b 1').fill('1');
  await expect(editor(page)).toContainText('The weights b sum to 5/4');
});

test('sizes change up to the limit', async ({ page }) => {
  await page.goto('./#/workbench/adams-bashforth-2');
  await button(page, 'Add step').click();
  await expect(entry(page, 'alpha 3')).toHaveValue('1');
  const zeros = Array(64).fill(0);
  const method = { id: 'big', form: 'runge-kutta', A: zeros.map(() => zeros), b: zeros };
  await openNotebook(page, '```{method}\n' + JSON.stringify(method) + '\n```');
  await page.locator('[aria-label="Add stage"]').click();
  await expect(page.locator('[role=alert]')).toHaveText('a method may have at most 64 stages');
});

test('methods are searched for, compared, and taken as typed; an unknown id is refused', async ({
  page,
}) => {
  await page.goto('./#/workbench/rk44');
  await expect(page.getByRole('alert')).toContainText('there is no method "rk44"');
  await button(page, 'Choose another').click();
  await page.getByRole('combobox').fill('tsitouras');
  await page.getByRole('option').click();
  await expect(verdicts(page)).toContainText(/order 5, to \de−\d+/);
  await page.getByLabel('Take exactly as typed').check();
  await expect(verdicts(page)).toContainText(/order [0-4] \(exact\)/);

  await button(page, '+ compare').click();
  await page.getByRole('combobox', { name: 'Search' }).fill('gauss-7');
  await expect(page.getByRole('option', { name: /Gauss.*7 stages/ })).toBeVisible();
  await page.keyboard.press('Enter');
  await expect(page.getByRole('tabpanel')).toContainText('Gauss–Legendre, 7 stages');
});

test('a lesson can limit the editor and choose the verdicts', async ({ page }) => {
  await openNotebook(
    page,
    `
\`\`\`{method}
id: theta
form: multistep
parameters: { theta: 0.3 }
alpha: [-1, 1]
beta: [1 - theta, theta]
edit: sliders
verdicts: [aStable]
\`\`\``,
  );
  await expect(verdicts(page)).toHaveText(/^not A-stable/);
  await expect(page.getByRole('textbox')).toHaveCount(1);
  await page.getByRole('slider').fill('0.5');
  await expect(verdicts(page)).toHaveText('A-stable');
});

test('a coefficient beside 1/2 shows both readings, and a tolerance chooses the other', async ({
  page,
}) => {
  await page.goto('#/workbench/implicit-midpoint');
  const verdicts = page.getByRole('list', { name: 'Verdicts' });
  await page.getByRole('textbox', { name: 'A 1,1' }).fill('0.4999999');
  await expect(verdicts).toContainText('not A-stable');
  await expect(page.getByText(/If the coefficients are rounded.* is A-stable/)).toBeVisible();
  const tolerance = page.getByRole('textbox', { name: 'Tolerance' });
  await tolerance.fill('tiny');
  await tolerance.press('Enter');
  await expect(page.getByRole('alert')).toContainText('The tolerance must be a number');
  await tolerance.fill('1e-6');
  await tolerance.press('Enter');
  await expect(verdicts).toContainText('order 2, to 1e−7');
  await page.reload();
  await expect(tolerance).toHaveValue('1e-6');
  await expect(page.getByText(/Taken exactly as typed, the method has order 1/)).toBeVisible();
  await page.getByLabel('Take exactly as typed').check();
  await expect(verdicts).toContainText('not A-stable');
  await expect(tolerance).toHaveValue('');
});
