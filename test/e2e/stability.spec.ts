import { expect, test, type Locator, type Page } from '@playwright/test';
import { cell, consoleProblems, openNotebook } from './notebook.ts';

const planeOf = (page: Page) => page.getByRole('application', { name: 'Stability region' });

/** Where z is on the page, in a view about the origin that is 6 high. */
async function place(plane: Locator, re: number, im: number): Promise<[number, number]> {
  const { x, y, width, height } = (await plane.boundingBox()) ?? {
    x: 0,
    y: 0,
    width: 0,
    height: 0,
  };
  return [x + width / 2 + (re * height) / 6, y + height / 2 - (im * height) / 6];
}

const isShaded = (plane: Locator, re: number, im: number) =>
  plane.locator('canvas').evaluate(
    (canvas: HTMLCanvasElement, z) => {
      const { width, height } = canvas;
      const [x, y] = [width / 2 + (z.re * height) / 6, height / 2 - (z.im * height) / 6];
      return (canvas.getContext('2d')?.getImageData(x, y, 1, 1).data[3] ?? 0) > 0;
    },
    { re, im },
  );

const VIEW = 'view: { re: [-3, 3], im: [-3, 3] }';

test('the region follows an edit, and stays while the edit is half typed', async ({ page }) => {
  const problems = consoleProblems(page);
  await openNotebook(
    page,
    cell('method', 'id: m\nfrom: forward-euler') + cell('stability', `methods: m\n${VIEW}`),
  );
  const plane = planeOf(page);
  await expect(plane).toHaveAccessibleDescription(/real axis from −2 to 0/);
  expect([await isShaded(plane, -1.3, 0.3), await isShaded(plane, 2.7, 1.3)]).toEqual([
    true,
    false,
  ]);

  await page.getByLabel('A 1,1', { exact: true }).fill('1');
  await expect(plane).toHaveAccessibleDescription(/to 0 and from 2 to .*poles: 1/);
  expect([await isShaded(plane, 1.3, 0.7), await isShaded(plane, 2.7, 1.3)]).toEqual([false, true]);

  await page.getByLabel('A 1,1', { exact: true }).fill('1/');
  await expect(plane).toHaveAccessibleDescription(/poles: 1/);
  expect(problems.filter((text) => !text.includes('getImageData'))).toEqual([]);
});

test('z moves by pointer, keys and typing, and the verdict follows', async ({ page }) => {
  await openNotebook(page, cell('stability', `methods: forward-euler\nz: [-1, 0.5]\n${VIEW}`));
  const [plane, point] = [planeOf(page), page.getByRole('slider', { name: 'Point z' })];
  const verdict = page.getByRole('list', { name: 'Stability at z' });
  await expect(verdict).toHaveText('stable, |w| = 0.5');

  await page.mouse.move(...(await place(plane, -1, 0.5)));
  await page.mouse.down();
  await page.mouse.move(...(await place(plane, -2.5, 0.02)), { steps: 3 });
  await page.mouse.up();
  await expect(verdict).toHaveText('unstable, |w| = 1.5');
  await point.press('Shift+ArrowRight');
  await expect(verdict).toHaveText('stable, |w| = 0');

  await page.getByLabel('Re z').fill('1/');
  await expect(page.getByText('Re z must be a number')).toBeVisible();
  await page.getByLabel('Re z').fill('-41');
  await expect(verdict).toHaveText('unstable, |w| = 40');
  await expect(point).toBeInViewport();
});

test('the view pans, zooms and resets, and leaves the plain wheel to the page', async ({
  page,
}) => {
  await openNotebook(page, cell('stability', `methods: rk4\n${VIEW}`) + 'Text.\n\n'.repeat(40));
  const plane = planeOf(page);
  await plane.press('+');
  await expect(plane).toHaveAccessibleDescription(/− 2i to .* \+ 2i/);
  await page.getByRole('button', { name: 'Reset the view' }).click();
  await page.mouse.move(...(await place(plane, 0, 0)));
  await page.mouse.down();
  await page.mouse.move(...(await place(plane, 0, -1)), { steps: 2 });
  await page.mouse.up();
  await expect(plane).toHaveAccessibleDescription(/− 2i to .* \+ 4i/);
  await page.mouse.wheel(0, 60);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
  await expect(plane).toHaveAccessibleDescription(/− 2i to .* \+ 4i/);
});

test('the wedge, the root condition, and a large method from the worker', async ({ page }) => {
  await openNotebook(
    page,
    cell('stability', 'methods: unstable-order-3-explicit\nshow: roots') +
      cell('stability', 'methods: [bdf-3, rkc1-30-damping-0]\nwedge: true'),
  );
  await expect(
    page.getByRole('img', { name: /−5 \(outside the circle\) and 1 \(on the circle\)/ }),
  ).toBeVisible();
  await expect(page.getByText('α = 86.03°')).toBeVisible();
  await expect(planeOf(page)).toHaveAccessibleDescription(/from −1800 to/);
});
