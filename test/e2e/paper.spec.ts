import { readdirSync, readFileSync } from 'node:fs';
import { expect, test, type Locator, type Page } from '@playwright/test';
import { isSlide } from '../../src/cells/present/slides.ts';
import { parseNotebook } from '../../src/notebook/parse.ts';
import { cell, consoleProblems, openNotebook } from './notebook.ts';
import { faultsOnPaper, measureSlide, prepared } from './paper.ts';

const button = (within: Page | Locator, name: string) =>
  within.getByRole('button', { name, exact: true }).first();

const finishPrinting = (page: Page) => page.evaluate(() => dispatchEvent(new Event('afterprint')));

const THETA = cell(
  'method',
  'id: theta\nform: runge-kutta\nparameters: { theta: { value: 0.25, min: 0, max: 1 } }\nA: [[theta]]\nb: [1]',
);
const REGION = cell('stability', 'id: region\nmethods: theta\ncaption: A region.');
const question = (id: string, prompt: string) =>
  cell('exercise', `id: ${id}\nprompt: ${prompt}\nanswer: 42\nsolution: It is six sevens.`);

test('a handout has none of the work on the screen, unless that is asked for', async ({ page }) => {
  await openNotebook(page, THETA + question('sum', 'How many?') + REGION);
  const [slider, answer] = [page.locator('[type="range"]'), page.getByLabel('Your answer')];
  async function expectWork(shown: boolean) {
    await expect(slider).toHaveValue(shown ? '1' : '0.25');
    await expect(answer).toHaveValue(shown ? '42' : '');
    await expect(page.getByText('✓ Solved')).toBeVisible({ visible: shown });
    await expect(page.getByText('six sevens')).toBeVisible({ visible: shown });
  }
  await slider.press('End');
  await answer.fill('42');
  await answer.press('Enter');
  await page.getByText('Worked solution').click();
  await expectWork(true);

  await prepared(page, () => button(page, 'Print').click());
  await expectWork(false);
  await finishPrinting(page);
  await expectWork(true);

  await prepared(page, () => button(page, 'Print with my work').click());
  await expectWork(true);
  await finishPrinting(page);

  // The browser's menu gives no time to draw the region again.
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  await expectWork(false);
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('.plane')).toBeHidden();
  await page.emulateMedia({ media: null });
  await finishPrinting(page);
  await page.reload();
  await expect(answer).toHaveValue('42');
});

test('steppers print their last picture, and a tall figure fits one page', async ({ page }) => {
  const stars = Array.from({ length: 6 }, (_, k) => `pade-${k + 1}-1`).join();
  await openNotebook(
    page,
    cell('structure', 'problem: pendulum-index3') +
      cell('phase', 'methods: rk4\nproblem: logistic\nh: 0.5\nstages: 1') +
      cell('order-star', `methods: [${stars}]\ncolumns: 1\ncaption: Tall.`),
  );
  await prepared(page);
  await expect(page.locator('.structure-description')).toHaveText(/^(\d\d?) of \1 /);
  await expect(page.getByLabel('Phase portrait')).toHaveAccessibleDescription(/Stage 4 of 4/);
  expect(await faultsOnPaper(page)).toEqual([]);
  await finishPrinting(page);
  await expect(page.locator('.structure-description')).toHaveText(/^1 of/);
});

test('a question is presented with what it refers to', async ({ page }) => {
  await openNotebook(
    page,
    `${THETA}${REGION}Look left.\n\n${question('follows', 'How wide is it?')}## Later\n\n` +
      ':::theorem{#claim}\nAll is well.\n:::\n\n' +
      question('cites', 'Does :ref[region] bear out :ref[claim]?') +
      question('alone', 'How many?'),
  );
  await button(page, 'Present').click();
  const stage = page.locator('.presentation-stage');
  await expect(stage).toBeFocused();
  for (const shows of [['theta', 'region', 'follows'], ['theta', 'region', 'cites'], ['alone']]) {
    await page.keyboard.press('PageDown');
    expect((await measureSlide(page)).shows).toEqual(shows);
    await expect(stage.getByText('Look left.')).toHaveCount(shows.includes('follows') ? 1 : 0);
    await expect(stage.getByText('All is well.')).toHaveCount(shows.includes('cites') ? 1 : 0);
  }
});

async function save(page: Page, id: string, item: string): Promise<string> {
  const figure = page.locator(`[data-cell="${id}"]`);
  await figure.scrollIntoViewIfNeeded();
  await button(figure, 'Save this figure').click();
  const [file] = await Promise.all([page.waitForEvent('download'), button(figure, item).click()]);
  return readFileSync(await file.path(), 'utf8');
}

test('a saved comparison has titles and no probe, and shades only what is stable for all', async ({
  page,
}) => {
  const methods = 'methods: [rk4, forward-euler]\nview: { re: [-4, 2], im: [-3, 3] }';
  await openNotebook(page, cell('stability', `id: both\n${methods}\nz: [-1, 2]`));
  await expect(page.getByText('stable for all')).toBeVisible();
  const svg = await save(page, 'both', 'Figure as SVG');
  for (const words of ['Real part of z = hλ', 'Imaginary part of z = hλ', 'stable for all'])
    expect(svg).toContain(words);
  expect(svg).not.toContain('>z</text>');

  // The view is centred on −1, and is 6 high.
  const isShaded = (re: number, im: number) =>
    page.locator('.plane canvas').evaluate(
      (canvas: HTMLCanvasElement, [x, y]) => {
        const unit = canvas.height / 6;
        const at = [canvas.width / 2 + (x + 1) * unit, canvas.height / 2 - y * unit] as const;
        return canvas.getContext('2d')?.getImageData(...at, 1, 1).data[3] !== 0;
      },
      [re, im],
    );
  expect([await isShaded(-1.3, 0.3), await isShaded(-1.3, 1.3)]).toEqual([true, false]);

  const rows = (await save(page, 'both', 'Data as CSV')).trim().split('\r\n').slice(1);
  const euler = rows.map((row) => row.split(',')).filter((row) => row[3] === 'Forward Euler');
  expect(euler.length).toBeGreaterThan(20);
  for (const [x, y] of euler.map((row) => row.slice(-2).map(Number)))
    expect(Math.hypot(1 + x, y)).toBeCloseTo(1, 5);
});

test('a parameter map is saved as a picture and as its intervals', async ({ page }) => {
  await openNotebook(page, THETA + cell('parameter-map', 'id: map\nmethod: theta'));
  expect(await save(page, 'map', 'Figure as SVG')).toMatch(/order 2 at 0\.5[^]*A-stable[^]*>θ</);
  expect(await save(page, 'map', 'Data as CSV')).toContain('\r\nA-stable,0.5,1,included,');
});

test.describe('on a projector', () => {
  test.use({ viewport: { width: 1920, height: 1080 } });

  for (const file of readdirSync('lessons').filter((name) => name.endsWith('.md'))) {
    test(`the slides of ${file} fit and fill, and Ctrl+P prints its handout`, async ({ page }) => {
      const { cells } = parseNotebook(readFileSync(`lessons/${file}`, 'utf8'));
      const problems = consoleProblems(page);
      await page.goto(`./#/lessons/${file.replace(/\.md$/, '')}`);
      await button(page, 'Present').click();
      await expect(page.locator('.presentation-stage')).toBeFocused();
      for (const { id, options } of cells.filter(isSlide)) {
        const slide = await measureSlide(page);
        expect(slide.id).toBe(id);
        expect.soft(slide.overflow, `overflow of ${id}`).toBeLessThanOrEqual(1);
        expect.soft(slide.zoom, `magnification of ${id}`).toBeGreaterThan(0.7);
        expect.soft(Math.max(slide.width, slide.height), `extent of ${id}`).toBeGreaterThan(0.85);
        expect.soft(Math.min(slide.width, slide.height), `extent of ${id}`).toBeGreaterThan(0.4);
        const prompt = 'prompt' in options ? options.prompt : '';
        const cited = cells.filter((other) => prompt.includes(`:ref[${other.id}]`));
        expect.soft(slide.shows).toEqual(expect.arrayContaining(cited.map((other) => other.id)));
        await page.keyboard.press('PageDown');
      }
      await prepared(page);
      expect(await faultsOnPaper(page)).toEqual([]);
      expect(problems).toEqual([]);
    });
  }
});
