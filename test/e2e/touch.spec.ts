import { expect, test, type Locator, type Page } from '@playwright/test';
import { openNotebook } from './notebook.ts';

test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

/** Real touch events, which the browser may take for scrolling. Each finger goes from x by dx. */
async function swipe(
  page: Page,
  target: Locator,
  ...fingers: [x: number, dx: number, dy: number][]
) {
  await target.evaluate((element) => element.scrollIntoView({ block: 'center' }));
  const box = await target.boundingBox();
  if (!box) throw new Error('not on the screen');
  const session = await page.context().newCDPSession(page);
  for (const part of [0, 0.25, 0.5, 0.75, 1, 1]) {
    const touchPoints = fingers.map(([x, dx, dy], id) => ({
      id,
      x: box.x + box.width / 2 + x + part * dx,
      y: box.y + box.height / 2 + part * dy,
    }));
    await session.send('Input.dispatchTouchEvent', {
      type: part ? 'touchMove' : 'touchStart',
      touchPoints,
    });
  }
  await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
}

const valueOf = async (slider: Locator) => Number(await slider.getAttribute('aria-valuenow'));

/** A finger takes the handle to the right, and then a key takes it back a little. */
async function movesByTouchAndKey(page: Page, handle: Locator, dx = 40) {
  const start = await valueOf(handle);
  await swipe(page, handle, [0, dx, 0]);
  await expect.poll(() => valueOf(handle)).toBeGreaterThan(start);
  const moved = await valueOf(handle);
  await handle.press('ArrowLeft');
  await expect.poll(() => valueOf(handle)).toBeLessThan(moved);
}

test('a coefficient, z and the plane follow a finger and the keys', async ({ page }) => {
  await page.goto('./#/workbench/rk4');
  const entry = page.getByLabel('A 2,1');
  await entry.tap();
  await swipe(page, entry, [0, 0, -31]);
  await expect(entry).toHaveValue('0.6');
  await entry.press('Alt+ArrowDown');
  await expect(entry).toHaveValue('0.59');

  const z = page.locator('.plane-point');
  await movesByTouchAndKey(page, z);

  const plane = page.getByRole('application').first();
  const ends = async () =>
    [await z.getAttribute('aria-valuemin'), await z.getAttribute('aria-valuemax')].map(Number);
  const [left, right] = await ends();
  await swipe(page, plane, [-150, 50, 0]);
  const [panned] = await ends();
  expect(panned).toBeLessThan(left);
  await plane.press('ArrowRight');
  expect((await ends())[0]).toBeGreaterThan(panned);
  await swipe(page, plane, [-100, -30, 0], [120, 30, 0]);
  const [low, high] = await ends();
  expect(high - low).toBeLessThan(0.9 * (right - left));
});

test('roots, nodes, maps, sliders and an initial value follow a finger and the keys', async ({
  page,
}) => {
  const cells = [
    ['method', 'id: r\ndesign: { kind: roots, roots: [0] }'],
    ['method', 'id: n\ndesign: { kind: collocation, nodes: [1/4, 1/2] }'],
    [
      'method',
      'id: t\nform: runge-kutta\nparameters: { a: { value: 0.5, min: 0, max: 1 } }\nA: [[a]]\nb: [1]',
    ],
    ['parameter-map', 'method: t'],
    ['phase', 'id: p\nmethods: [rk4]\nproblem: pendulum\nsteps: 50'],
  ];
  await openNotebook(
    page,
    cells.map(([type, body]) => `\`\`\`{${type}}\n${body}\n\`\`\`\n`).join('\n'),
  );
  await movesByTouchAndKey(page, page.getByRole('slider', { name: 'Root 2' }));
  await movesByTouchAndKey(page, page.getByRole('slider', { name: 'Node 2' }));
  await swipe(page, page.locator('[data-cell="t"] [type="range"]'), [0, -30, 0]);
  expect(Number(await page.getByLabel('Value of a').inputValue())).toBeLessThan(0.5);
  const onMap = page.getByRole('slider', { name: 'a on the map' });
  await movesByTouchAndKey(page, onMap);
  await page.locator('[data-cell="p"]').scrollIntoViewIfNeeded();
  await movesByTouchAndKey(page, page.locator('[data-cell="p"] .plane-point'), 20);
});
