import AxeBuilder from '@axe-core/playwright';
import { expect, test } from '@playwright/test';
import { cell, consoleProblems, openNotebook } from './notebook.ts';

test('a typed problem is solved as it is edited, and a fault leaves the picture', async ({
  page,
}) => {
  const problems = consoleProblems(page);
  await openNotebook(
    page,
    cell(
      'problem',
      "id: own\nequations: |\n  y' = k y\n  y(0) = 1, t in [0, 1]\n  k = 1\n  exact y = exp(k t)",
    ) + cell('solution', 'methods: forward-euler\nproblem: own\nsteps: 10'),
  );
  const chart = page.locator('.chart-plot');
  // e − 1.1¹⁰
  await expect(chart).toHaveAccessibleName(/exact solution.*10 steps, largest error 0\.125/);
  await expect(chart.locator('.point')).toHaveCount(11);
  await page.getByLabel('Number of steps', { exact: true }).press('ArrowRight');
  await expect(chart.locator('.point')).toHaveCount(12);
  await page.getByLabel('Number of steps, typed').fill('100');
  await expect(chart).toHaveAccessibleName(/largest error 0\.0135/);
  await page.getByLabel('Value of k').fill('-1');
  await expect(chart).toHaveAccessibleName(/largest error 0\.00185/);

  await page.getByRole('button', { name: 'Edit' }).click();
  await page.getByLabel('Equations').fill("y(0) = 1\ny' = q y^2");
  await expect(page.getByText('line 2: unknown name "q"')).toBeVisible();
  await expect(chart).toHaveAttribute('data-stale');
  expect(
    (await new AxeBuilder({ page }).exclude('.stale').exclude('[data-stale]').analyze()).violations,
  ).toEqual([]);

  await page.getByLabel('Equations').fill("y(0) = 1\ny' = y^2\nt in [0, 2]");
  await expect(
    page.getByText(/Euler stopped at t = 1\.\d+: the solution overflowed/),
  ).toBeVisible();
  await expect(page.getByText(/The reference run stopped at t = (1|0\.9999\d*):/)).toBeVisible();
  await expect(chart.getByText('▲')).toBeVisible();
  expect(problems).toEqual([]);
});

test('the legend gives measured slopes, and a name is never markup', async ({ page }) => {
  const name = '<a href="https://example.org">x</a>';
  await openNotebook(
    page,
    cell(
      'convergence',
      'methods: [mine, trapezoidal, rk4]\nproblem: forced-decay\ncontrols: problem',
    ) + cell('method', `id: mine\nfrom: forward-euler\nname: '${name}'`),
  );
  const legend = page.getByRole('list', { name: 'Legend' }).getByRole('listitem');
  const slopes = [/<\/a>: slope (1\.0|0\.9)\d/, /slope (2\.0|1\.9)\d/, /slope (4\.0|3\.9)\d/];
  await expect(legend).toHaveText(slopes);
  await page.getByLabel('Problem').selectOption('damped-pendulum');
  await expect(page.getByText('against a reference run')).toBeVisible();
  await expect(legend).toHaveText(slopes);
  // The chart is redrawn a moment after its legend, which clears the label.
  await expect(async () => {
    await page.mouse.move(0, 0);
    await page.locator('.scatterlayer .point').first().hover({ force: true });
    await expect(page.locator('.hoverlayer')).toContainText(name, { timeout: 1000 });
  }).toPass();
  await expect(page.locator('.chart a')).toHaveCount(0);
});

test('a long run can be cancelled, and holds up no other figure', async ({ page }) => {
  await openNotebook(
    page,
    cell(
      'solution',
      'id: long\nmethods: rk4\nproblem: heat\nparameters: { N: 500 }\nsteps: 10000000',
    ) + cell('solution', 'id: short\nmethods: rk4\nproblem: logistic'),
  );
  const long = page.locator('[data-cell="long"]');
  await expect(page.locator('[data-cell="short"] .chart-plot')).toHaveAccessibleName(/20 steps/);
  await expect(long.getByRole('progressbar')).toHaveAttribute('value', /^0\.\d+/);
  await long.getByRole('button', { name: 'Cancel' }).click();
  await expect(long.getByText('Cancelled')).toBeVisible();
  await long.getByLabel('Number of steps, typed').fill('10');
  await expect(long.locator('.chart-plot')).toHaveAccessibleName(/10 steps/);
});

test('a figure says how it stepped, and Settings offer what would act on it', async ({ page }) => {
  const figure = (lines: string) =>
    cell('solution', `problem: logistic\ntol: 1e-6\ncontrols: [settings]\n${lines}`);
  await openNotebook(
    page,
    figure('methods: rk4\niteration: newton') + figure('methods: radau-iia-3'),
  );
  const [explicit, implicit] = [0, 1].map((k) => page.locator('.runs').nth(k));
  await expect(explicit.getByText('estimator: step doubling · controller: PI')).toBeVisible();
  await expect(explicit.getByText('“iteration” has no effect')).toBeVisible();
  await explicit.getByRole('button', { name: 'Settings' }).click();
  await expect(explicit.getByLabel('Estimator').getByRole('option')).toHaveCount(3);
  await expect(explicit.getByLabel('DIMSIM stages')).toHaveCount(0);
  await explicit.getByLabel('Iteration').selectOption('automatic');
  await expect(explicit.getByText('has no effect')).toHaveCount(0);
  await expect(explicit.getByLabel('Iteration')).toHaveCount(0);

  await implicit.getByRole('button', { name: 'Settings' }).click();
  await expect(implicit.getByText('scheme: Radau IIA')).toBeVisible();
  await implicit.getByLabel('Iteration').selectOption('newton');
  await expect(implicit.getByText('also changes the scheme and the estimator')).toBeVisible();
});

test('a figure says how many switches a run located, and gives its warnings', async ({ page }) => {
  await openNotebook(
    page,
    cell(
      'problem',
      "id: own\nequations: |\n  y' = -500 (y - floor(t))\n  z' = 1e-9\n  y(0) = 1, z(0) = 0, t in [0, 3]",
    ) + cell('solution', 'methods: [dormand-prince-5-4, radau-iia-3]\nproblem: own\ntol: 1e-5'),
  );
  const remarks = page.locator('.runs-remarks');
  await expect(remarks).toContainText('located 2 switches of f.');
  await expect(remarks).toContainText(/Warning: .* The component z stayed below/);
  await expect(remarks.getByText('The problem is stiff')).not.toContainText('Radau IIA');
});
