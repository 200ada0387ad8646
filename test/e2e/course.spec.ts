import AxeBuilder from '@axe-core/playwright';
import { expect, test, type Page } from '@playwright/test';
import { consoleProblems, openNotebook } from './notebook.ts';

const violations = async (page: Page, selector: string) =>
  (await new AxeBuilder({ page }).include(selector).analyze()).violations.map(({ id }) => id);

test('a visitor drags the point without scrolling, and starts the course', async ({ page }) => {
  const problems = consoleProblems(page);
  await page.goto('./');
  const point = page.locator('.demo .plane-point');
  await expect(point).toBeInViewport({ ratio: 1 });
  const verdict = page.locator('.demo .stability-verdicts');
  const before = await verdict.innerText();
  const { x = 0, y = 0 } = (await point.boundingBox()) ?? {};
  await page.mouse.move(x + 18, y + 18);
  await page.mouse.down();
  await page.mouse.move(x + 170, y + 18, { steps: 3 });
  await page.mouse.up();
  await expect(verdict).not.toHaveText(before);
  await expect(page.getByText('After lesson 1', { exact: true }).first()).toBeVisible();
  await page.getByRole('link', { name: 'Start the course' }).click();
  await expect(page).toHaveURL(/#\/lessons\/euler$/);
  expect(problems).toEqual([]);
});

test('a reader follows terms, the contents and a reference to another lesson', async ({ page }) => {
  const problems = consoleProblems(page);
  await page.goto('./#/lessons/theta-method');
  const term = page.locator('.term').first();
  await term.hover();
  await expect(page.getByRole('note')).toContainText('In the glossary');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('note')).toBeHidden();
  await term.focus();
  await expect(page.getByRole('note')).toBeInViewport({ ratio: 1 });

  const section = page.getByRole('navigation', { name: 'In this lesson' }).getByText('Exercises');
  await section.click();
  await expect(page.getByRole('heading', { name: 'Exercises' })).toBeInViewport();
  await expect(section).toHaveAttribute('aria-current', 'location');

  await page.locator('[data-block="proof"] > summary').first().click();
  await page.getByRole('link', { name: 'Theorem 1.1' }).first().click();
  await expect(page.locator('[data-anchor="convergence"]')).toBeInViewport();
  await expect(page.locator('[data-anchor="convergence"]')).toContainText('Theorem 1.1');
  expect(problems).toEqual([]);
});

test('the / key searches the glossary, the lessons and the methods', async ({ page }) => {
  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.goto('./#/glossary');
  await expect(page.getByRole('heading', { name: 'Notation' })).toBeVisible();
  expect(requests.filter((url) => url.endsWith('search.json'))).toEqual([]);
  await page.keyboard.type('/root condition');
  await expect(page.getByRole('region', { name: 'Lessons' })).toContainText('Definition: Root');
  expect(await violations(page, 'dialog')).toEqual([]);
  await page.keyboard.press('Enter');
  await expect(page.locator('[data-anchor="zero-stability"]')).toBeInViewport();
  await page.keyboard.type('/radau');
  await page.getByRole('region', { name: 'Methods' }).getByRole('link').first().click();
  await expect(page).toHaveURL(/#\/workbench\/.*radau/);
});

const THETA = `
\`\`\`{method}
id: theta
name: My theta
form: runge-kutta
parameters: { theta: { value: 0.25, min: 0, max: 1 } }
A: [[theta]]
b: [1]
\`\`\`
`;
const REGION = '\n```{stability}\nmethods: [theta, rk4]\ncaption: A region.\n```\n';
const CHART = '\n```{solution}\nmethods: rk4\nproblem: logistic\ncaption: A run.\n```\n';

test('a lecturer presents by keys alone', async ({ page }) => {
  const problems = consoleProblems(page);
  await openNotebook(page, THETA + REGION + CHART);
  await page.getByRole('button', { name: 'Present' }).first().press('Enter');
  const slide = page.getByRole('dialog', { name: 'Presentation' });
  await expect(slide).toContainText('Figure 1.1');
  await slide.getByRole('slider').press('End');
  await page.keyboard.press('ArrowRight');
  await expect(slide).toContainText('1 of 2');
  await page.keyboard.press('PageDown');
  await expect(slide).toContainText('A run.');
  await page.keyboard.press('ArrowLeft');
  await expect(slide).toContainText('A region.');
  await page.keyboard.press('Escape');
  await expect(slide).toBeHidden();
  await expect(page.locator('[data-cell="theta"]').getByRole('slider')).toHaveValue('1');
  expect(problems).toEqual([]);
});

test('cells compute as they come near, and all before printing', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  const stars = '```{order-star}\nmethods: [pade-1-3, pade-6-6]\n```\n';
  await openNotebook(page, `${THETA}${REGION.repeat(6)}\n${stars}\n:::proof\nPlain.\n${CHART}:::`);
  await expect(page.locator('.plane').first()).toBeVisible();
  expect(await page.locator('.cell-reserved').count()).toBeGreaterThan(2);
  const printed = page.evaluate(
    () =>
      new Promise((resolve) => {
        const count = (selector: string) => document.querySelectorAll(selector).length;
        window.print = () =>
          resolve(
            ['.plane', '.fold[open] .chart-plot .point', '[data-theme="light"]']
              .map(count)
              .map(Boolean)
              .concat(count('.cell-reserved') === 0, count('.star-tile[data-stable]') === 2),
          );
      }),
  );
  await page.keyboard.press('Control+p');
  expect(await printed).toEqual([true, true, true, true, true]);
  await page.emulateMedia({ media: 'print' });
  await expect(
    page.locator(':is(button:not(.star-tile), [type="range"], [type="checkbox"]):visible'),
  ).toHaveCount(0);
  await page.emulateMedia({ media: 'screen' });
  await page.evaluate(() => dispatchEvent(new Event('afterprint')));
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await expect(page.getByText('Plain.')).toBeHidden();
});
