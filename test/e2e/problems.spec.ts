import { expect, test } from '@playwright/test';
import { cell, consoleProblems, openNotebook } from './notebook.ts';

test('a problem is typed in x, with a matrix, with a doubt and as code', async ({ page }) => {
  const problems = consoleProblems(page);
  await openNotebook(
    page,
    cell('problem', 'id: own\nfrom: logistic\nopen: true') +
      cell('solution', 'methods: [rk4]\nproblem: own\nsteps: 20'),
  );
  const type = (text: string) => page.getByLabel('Equations').fill(text);
  const [statement, warnings] = [page.locator('.problem'), page.locator('.equation-warning')];

  await type('dy/dx = x - y\ny(0) = 2\n0 <= x <= 2');
  await expect(statement).toContainText('x∈');
  await expect(page.locator('.xtitle')).toHaveText('x');
  await expect(warnings).toHaveCount(0);

  await type("y' = A y\nA = [0  1\n    -k 0]\nk = 4\ny(0) = [1, 0]");
  await expect(page.locator('.ytitle')).toHaveText('y1, y2');
  await expect(page.locator('.xtitle')).toHaveText('t');

  await type("y' = e^-2t - y\ny(0) = 1\nh = 0.1");
  await expect(warnings).toHaveText([/line 1: .*e\^\(-2\*t\)/, /line 3: .*step size is set/]);
  await page.getByRole('button', { name: 'Done' }).click();
  await expect(warnings).toHaveCount(2);

  await page.getByRole('button', { name: 'Edit', exact: true }).first().click();
  await type('def f(t, u):\n    x, v = u\n    return [v, -x]\nsolve_ivp(f, (0, 6), [1, 0])');
  await expect(page.locator('.ytitle')).toHaveText('x, v');
  expect(problems).toEqual([]);
});

test('typed problems stay on offer when one of the catalogue is picked', async ({ page }) => {
  await openNotebook(page, cell('problem', 'id: own\nfrom: logistic\nopen: true\nchoose: true'));
  const text = page.getByLabel('Equations', { exact: true });
  const picker = page.getByRole('combobox', { name: 'Problem' });
  const rates = ["y' = -3*y", "y' = sni(t)"];
  for (const rate of rates) {
    await text.fill(`${rate}\ny(0) = 1`);
    await picker.selectOption('logistic');
    await expect(text).toHaveValue(/1 - y/);
  }
  await page.reload();
  for (const rate of rates) {
    await picker.selectOption({ label: `Your own equations: ${rate}` });
    await expect(text).toHaveValue(`${rate}\ny(0) = 1`);
  }
});
