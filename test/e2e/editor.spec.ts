import { expect, test } from '@playwright/test';

const entry = (page, name) => page.getByRole('textbox', { name, exact: true });

test('the entry that is being typed never covers its neighbour', async ({ page }) => {
  await page.goto('#/workbench/theta-one-third');
  await entry(page, 'b 1').click();
  await entry(page, 'b 1').fill('1 - theta + 0*theta');
  const [own, next] = await Promise.all(
    ['b 1', 'b 2'].map((name) => entry(page, name).boundingBox()),
  );
  expect(own.x + own.width).toBeLessThanOrEqual(next.x);
  await page.mouse.click(next.x + 4, next.y + next.height / 2);
  await expect(entry(page, 'b 2')).toBeFocused();
});

test('the Paste dialog keeps its verdict and button in sight, and marks what is at fault', async ({
  page,
}) => {
  await page.goto('#/workbench/rk4');
  await page.getByRole('button', { name: 'Paste' }).click();
  const dialog = page.getByRole('dialog');
  const rows = Array.from({ length: 13 }, (_, i) => `${i}/13 | ${'1/13 '.repeat(i)}`);
  const tableau = (lines) => [...lines, '---', `| ${'1/13 '.repeat(13)}`].join('\n');
  await dialog.getByRole('textbox').fill(tableau(rows.with(2, '3/13 | 1/13 1/13')));
  await expect(dialog.getByText('Row 3 of A sums to 2/13')).toBeInViewport({ ratio: 1 });
  await expect(dialog.getByRole('button', { name: 'Use this method' })).toBeInViewport({
    ratio: 1,
  });
  await expect(dialog.getByRole('img', { name: 'c 3:' })).toHaveClass(/marked/);
  await dialog
    .getByRole('textbox')
    .fill(tableau(rows.with(10, rows[10].replace('| 1/13', '| 1/0'))));
  await expect(dialog.getByRole('textbox')).toHaveAttribute('data-faulty-line', '11');
});

test('a view that widened for a far witness can be reset', async ({ page }) => {
  await page.goto('#/workbench/trapezoidal');
  const plane = page.getByRole('application', { name: 'Stability region' });
  const reset = page.getByRole('button', { name: 'Reset the view' }).first();
  await page.getByRole('button', { name: /not L-stable: why/ }).click();
  await expect(plane).toHaveAccessibleDescription(/from −1\d\d/);
  await expect(reset).toHaveAttribute('aria-disabled', 'false');
  await reset.click();
  await expect(plane).toHaveAccessibleDescription(/The view runs from −\d(\.\d+)? /);
  await expect(reset).toHaveAttribute('aria-disabled', 'true');
});
