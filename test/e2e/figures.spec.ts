import AxeBuilder from '@axe-core/playwright';
import { expect, test, type Page } from '@playwright/test';
import { cell, consoleProblems, openNotebook } from './notebook.ts';

async function more(page: Page, view: string) {
  await page.getByRole('region', { name: 'Views' }).getByRole('button', { name: 'More' }).click();
  await page.getByRole('button', { name: view, exact: true }).click();
}

test('typed equations reach every view, where hλ crosses the boundary at h = 2/50', async ({
  page,
}) => {
  const problems = consoleProblems(page);
  await page.goto('./#/workbench/forward-euler');
  await page.getByRole('tab', { name: 'Equations' }).click();
  await page
    .getByRole('textbox', { name: 'Equations' })
    .fill("y' = -50(y - cos(t))\ny(0) = 0\nt in [0, 1]");
  await more(page, 'Eigenvalues');
  const plane = page.getByLabel('Eigenvalues on the stability region');
  await page.getByLabel('Number of steps, typed').fill('26');
  await expect(plane).toHaveAccessibleDescription(/h = 0.0385: every hλ lies in the region/);
  await page.getByLabel('Number of steps, typed').fill('24');
  await expect(plane).toHaveAccessibleDescription(/the mode is unstable, growing by 8.33% a step/);
  await expect(page.getByText('against a reference run')).toBeVisible();
  await page.getByLabel('Time', { exact: true }).press('End');
  await expect(plane).toHaveAccessibleDescription(/at t = 1 with/);
  await page.getByRole('button', { name: 'Settings' }).click();
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

  await page.getByLabel('Problem').selectOption('harmonic-oscillator');
  await more(page, 'Work–precision');
  await expect(page.getByLabel('Problem')).toHaveValue('harmonic-oscillator');
  expect(problems).toEqual([]);
});

test('the initial value follows the pointer and the keys', async ({ page }) => {
  await openNotebook(
    page,
    cell(
      'phase',
      'methods: rk4\nproblem: logistic\ninitial: { y: 0.2 }\nview: { x: [-1, 10], y: [0, 2] }',
    ),
  );
  const [point, plane] = [page.getByLabel('Initial value'), page.getByLabel('Phase portrait')];
  await expect(plane).toHaveAccessibleDescription(/from t = 0, y = 0.2\./);
  const { x = 0, y = 0, height = 0 } = (await plane.boundingBox()) ?? {};
  await point.hover();
  await page.mouse.down();
  await page.mouse.move(x + 200, y + height / 4, { steps: 4 });
  await page.mouse.up();
  await expect(plane).toHaveAccessibleDescription(/from t = 0, y = 1\.(5|49)/);
  await point.press('Shift+ArrowUp');
  await expect(plane).toHaveAccessibleDescription(/from t = 0, y = 1\.[6-9]/);
});

test('a step is taken stage by stage, and failures give their cause and time', async ({ page }) => {
  await openNotebook(
    page,
    cell('problem', "id: own\nequations: |\n  y' = y^2\n  y(0) = 1\n  t in [0, 2]") +
      cell('phase', 'methods: rk4\nproblem: own\nh: 0.5\nstages: 1') +
      cell('solution', 'methods: backward-euler\nproblem: own\nh: 0.5') +
      cell('solution', 'methods: rk4\nproblem: own\ntol: 1e-6\nshow: steps'),
  );
  await expect(page.getByLabel('Phase portrait')).toHaveAccessibleDescription(/Stage 1 of 4/);
  await page.getByLabel('Stage', { exact: true }).press('ArrowRight');
  await expect(
    page.getByRole('status').getByText("Stage 2 of 4 is at t = 0.25, y = 1.25, where y' = 1.5625."),
  ).toBeVisible();
  await page.locator('.cell').last().scrollIntoViewIfNeeded();
  await expect(page.getByText(/Euler stopped at t = 0: the (iteration|matrix)/)).toBeVisible();
  await expect(page.locator('.fault').last()).toHaveText(/stopped at t = (1|0\.9999).*blows up/);
});

test('a chart is zoomed by a drag, and reset by a button', async ({ page }) => {
  await openNotebook(page, cell('solution', 'methods: rk4\nproblem: logistic'));
  const tick = page.locator('.xtick text').first();
  await expect(tick).toHaveText('0');
  const { x = 0, y = 0 } = (await page.locator('.chart-plot').boundingBox()) ?? {};
  await page.mouse.move(x + 300, y + 60);
  await page.mouse.down();
  await page.mouse.move(x + 500, y + 200, { steps: 3 });
  await page.mouse.up();
  await expect(tick).not.toHaveText('0');
  await page.getByRole('button', { name: 'Reset the view' }).click();
  await expect(tick).toHaveText('0');
});

test('a long system is read in a worker, and its fault is found', async ({ page }) => {
  await openNotebook(page, cell('problem', 'id: own\nfrom: logistic\nopen: true'));
  const lines = Array.from({ length: 300 }, (_, k) => `y${k}' = -y${k}, y${k}(0) = 1`);
  await page.getByLabel('Equations').fill([...lines, "z' = q, z(0) = 0"].join('\n'));
  await expect(page.getByText('line 301: unknown name "q"')).toBeVisible();
});
