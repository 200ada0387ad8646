import { expect, test } from '@playwright/test';
import { cell, consoleProblems, openNotebook } from './notebook.ts';

const typed = (...lines: string[]) =>
  cell('problem', `id: own\nopen: true\nequations: |\n  ${lines.join('\n  ')}`);

test('the error figure reaches the asymptotic range, and the reader can set its steps', async ({
  page,
}) => {
  await openNotebook(
    page,
    cell('convergence', 'methods: [forward-euler]\nproblem: kepler\ncontrols: [steps, components]'),
  );
  const [legend, chart] = [page.locator('.chart-legend'), page.locator('.chart-plot')];
  await expect(legend).toHaveText(/slope (0\.9|1\.0)\d$/);
  await expect(chart).toHaveAccessibleName(/largest error \(maximum norm\)/);
  await page.getByLabel('Most steps').selectOption('2048');
  await expect(legend).toContainText('not converging at these steps');
  await page.getByLabel('Most steps').selectOption('32768');
  await expect(legend).toContainText('not settled');
  await page.getByLabel('Automatic steps').check();
  await expect(legend).toHaveText(/slope (0\.9|1\.0)\d$/);
  await page.getByLabel('Variable').selectOption({ index: 1 });
  await expect(chart).toHaveAccessibleName(/The largest error in \S+ against h/);
});

test('a run that explodes shows where hλ left the region', async ({ page }) => {
  const problems = consoleProblems(page);
  await openNotebook(
    page,
    typed("y' = -t (y - cos(t))", 'y(0) = 1', 't in [0, 60]') +
      cell('solution', 'methods: [forward-euler]\nproblem: own\nh: 0.11'),
  );
  await expect(page.getByText('hλ left the stability region at t = 18.26')).toBeVisible();
  await expect(page.getByText('does not divide the interval')).toContainText('t = 59.95');
  await page.getByRole('button', { name: 'Show hλ there' }).click();
  await expect(page.locator('.runs-remarks')).toContainText(/t = 18\.26 .*the mode is unstable/);
  await page.getByRole('button', { name: 'Hide hλ' }).click();
  await expect(page.locator('.runs .chart')).toHaveCount(1);
  expect(problems).toEqual([]);
});

test('neither the numbers nor the zoom of a problem outlive it', async ({ page }) => {
  await openNotebook(
    page,
    typed("y' = -y", 'y(0) = 1', 't in [0, 1]') +
      cell('solution', 'methods: [rk4]\nproblem: own') +
      cell('phase', 'methods: [rk4]\nproblem: own'),
  );

  const solution = page.locator('.runs').first();
  await expect(solution).toContainText('largest error');
  const resets = page.locator('.runs').getByRole('button', { name: /reset/i, disabled: false });
  for (const k of [0, 1]) {
    const figure = page.locator('.runs').nth(k);
    await figure.scrollIntoViewIfNeeded();
    await figure.getByRole('button', { name: 'Zoom in' }).click();
  }
  await expect(resets).toHaveCount(2);

  await page.getByLabel('Equations').fill("y' = -q y\ny(0) = 1\nt in [0, 1]");
  await expect(solution).toContainText('The equations have a mistake in line 1.');
  await expect(solution).not.toContainText('largest error');
  await expect(solution.locator('.chart-plot')).toHaveAccessibleName(/out of date/);
  await page.getByLabel('Equations').fill("y' = -y^2\ny(0) = 1\nt in [0, 1]");
  await expect(solution).toContainText('largest error');
  await expect(resets).toHaveCount(0);
});

test('an explicit method is told what can run a DAE, and runs it reduced', async ({ page }) => {
  await openNotebook(
    page,
    cell('solution', 'methods: [rk4]\nproblem: pendulum-index3\ncontrols: [problem]'),
  );
  await expect(page.locator('.fault')).toContainText(/explicit method cannot.*Radau IIA.*can run/);
  await page.getByLabel('Reduce the index').check();
  await expect(page.locator('.chart-legend')).toContainText('largest error');
  await expect(page.locator('.fault')).toHaveCount(0);
  await page.getByLabel('Reduce the index').uncheck();
  await page.getByRole('combobox').selectOption('logistic');
  await expect(page.getByLabel('Reduce the index')).toHaveCount(0);
});

test('a refusal is a sentence, and is said once', async ({ page }) => {
  await openNotebook(
    page,
    cell('solution', 'methods: [rk4]\nproblem: logistic\nshow: [cobweb, iterations]') +
      cell('solution', 'methods: [rk4]\nproblem: logistic\nh: 1000'),
  );
  await expect(page.getByRole('alert')).toHaveText([/^The method is explicit.*\.$/]);
  await expect(page.locator('.fault')).toContainText(
    'the step size h is longer than the interval.',
  );
});
