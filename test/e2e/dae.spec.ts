import { expect, test } from '@playwright/test';
import { cell, consoleProblems, openNotebook } from './notebook.ts';

test('a typed DAE gets its index and consistent values, and is solved', async ({ page }) => {
  const problems = consoleProblems(page);
  await openNotebook(
    page,
    cell('problem', 'id: own\nfrom: logistic\nopen: true') +
      cell('solution', 'methods: [radau-iia-3, rk4]\nproblem: own\nsteps: 20'),
  );
  const type = (constraint: string) =>
    page
      .getByLabel('Equations')
      .fill(
        `x'' = -lam*x\ny'' = -lam*y - 1\n${constraint}\nx(0) = 1.2, y(0) = -1.6, x'(0) = 0, y'(0) = 0\nt in [0, 1]`,
      );
  await type('0 = x^2 + y^2 - 1');
  const facts = page.locator('.dae-facts');
  await expect(facts).toContainText('Index 3, with 2 degrees of freedom');
  await expect(facts).toContainText('0.6, not 1.2');
  await expect(page.locator('.chart-plot')).toHaveAccessibleName(/Radau.*20 steps, largest error/);
  await expect(page.getByText(/an explicit method cannot solve.*equation 3/)).toBeVisible();

  await type('0 = x^2 + y^2 + 1');
  await expect(facts).toContainText(/cannot be made consistent.*equation 3/);
  expect(problems).toEqual([]);
});
