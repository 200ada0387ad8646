import { expect, test, type Locator, type Page } from '@playwright/test';
import { cell, openNotebook } from './notebook.ts';
import { openOwn } from './own-work.ts';

const topOf = (element: Locator) => element.evaluate((e) => e.getBoundingClientRect().top);

const scrollTo = (element: Locator, top: number) =>
  element.evaluate((e, top) => scrollBy(0, e.getBoundingClientRect().top - top), top);

/** Waits for the cells on the screen, and until the page has kept its height for some frames. */
const settled = (page: Page) =>
  page.evaluate(async () => {
    const isOnScreen = (element: Element) => {
      const { top, bottom } = element.getBoundingClientRect();
      return bottom > 0 && top < innerHeight;
    };
    for (let quiet = 0, height = 0; quiet < 15; height = document.body.offsetHeight) {
      await new Promise(requestAnimationFrame);
      const waiting = [...document.querySelectorAll('.cell-reserved, [aria-busy="true"]')];
      quiet = height === document.body.offsetHeight && !waiting.some(isOnScreen) ? quiet + 1 : 0;
    }
  });

async function expectAt(element: Locator, top: number): Promise<void> {
  await expect(element).toBeInViewport();
  await settled(element.page());
  await expect.poll(async () => Math.abs((await topOf(element)) - top)).toBeLessThan(2);
}

const paragraphs = (name: string, count: number) =>
  Array.from({ length: count }, (_, i) => `${name} paragraph ${i}.\n\n`).join('');

/** A report is far taller than the room that is kept for it. */
const REPORT = cell('report', 'method: rk4');
const LONG = [
  ':::theorem[Far]{#far}\nA statement.\n:::\n\n',
  paragraphs('Early', 40),
  REPORT,
  `:::proof\n${paragraphs('Folded', 5)}Recall :ref[far].\n:::\n\n`,
  paragraphs('Late', 40),
].join('');

for (const [kind, open] of [
  ['a lesson', openNotebook],
  ['an own notebook', (page: Page) => openOwn(page, `---\nformat: 1\ntitle: Own\n---\n${LONG}`)],
] as const) {
  test(`Back, Forward and reload return to the place in ${kind}`, async ({ page }) => {
    await open(page, LONG);
    const link = page.getByRole('link', { name: /^Theorem/ });
    await page.locator('summary', { hasText: 'Proof' }).click();
    await settled(page);
    await scrollTo(link, 400);
    await link.click();
    const theorem = page.locator('[data-anchor="far"]');
    await expectAt(theorem, 32);
    await page.goBack();
    await expectAt(link, 400);
    await page.reload();
    await expectAt(link, 400);
    await page.goForward();
    await expectAt(theorem, 32);

    const late = page.getByText('Late paragraph 10.');
    await scrollTo(late, 200);
    await settled(page);
    const top = await topOf(late);
    await page.evaluate(() => (location.hash = '/glossary'));
    await expect(page.getByRole('heading', { name: 'Glossary' })).toBeInViewport();
    await page.goBack();
    await expectAt(late, top);
  });
}

test('the list of methods comes back unfolded, and at the same card', async ({ page }) => {
  await page.goto('./#/methods');
  const group = page
    .locator('section', { has: page.getByRole('button', { name: /^Show/ }) })
    .last();
  await group.getByRole('button', { name: /^Show all/ }).click();
  const card = group.getByRole('listitem').nth(10);
  await scrollTo(card, 300);
  await settled(page);
  const top = await topOf(card);
  await card.getByRole('link').click();
  await expect(page.getByRole('tab').first()).toBeVisible();
  await page.goBack();
  await expectAt(card, top);
  await page.reload();
  await expectAt(card, top);
});

test('the search keeps an early Enter, and finds a numbered statement twice', async ({ page }) => {
  let deliver = () => {};
  const delivered = new Promise<void>((resolve) => (deliver = resolve));
  await page.route('**/search.json', (route) => delivered.then(() => route.continue()));
  await page.goto('./#/glossary');
  await expect(page.getByRole('heading', { name: 'Glossary' })).toBeVisible();
  await page.keyboard.type('/Theorem 4.4\n');
  deliver();
  const theorem = page.locator('.block', { has: page.locator('b', { hasText: /\s4\.4$/ }) });
  await expectAt(theorem, 32);
  await page.keyboard.press('Home');
  await page.waitForFunction(() => scrollY === 0);
  await page.keyboard.type('/thm 4.4\n');
  await expectAt(theorem, 32);
});

test('the glossary leads to the definition', async ({ page }) => {
  await page.goto('./#/glossary/l-stability');
  await page.locator('[data-anchor="l-stability"]').getByRole('link').click();
  const word = page.locator('strong', { hasText: /^L-stable$/ });
  await expect(word).toBeFocused();
  await settled(page);
  await expect(word).toBeInViewport();
});

for (const viewport of [
  { width: 1280, height: 720 },
  { width: 390, height: 844 },
]) {
  test(`sliders join a far figure at ${viewport.width} px, and nothing shifts`, async ({
    page,
  }) => {
    await page.setViewportSize(viewport);
    const theta = 'form: runge-kutta\nparameters: { theta: 0.25 }\nA: [[theta]]\nb: [1]';
    await openNotebook(
      page,
      cell('method', `id: theta\n${theta}`) +
        cell('problem', "id: decay\nequations: |\n  y' = -k*y\n  y(0) = 1\n  k = 2") +
        paragraphs('Early', 40) +
        cell('solution', 'id: run\nmethods: theta\nproblem: decay') +
        'The order is :value[theta order].\n\n' +
        paragraphs('Late', 40),
    );
    const [slider, k] = ['theta', 'k'].map((name) =>
      page.getByRole('slider', { name, exact: true }),
    );
    await expect(k).toBeAttached();
    await settled(page);
    const figure = page.locator('[data-cell="run"]');
    const layout = () =>
      page.locator('.cell').evaluateAll((cells) => cells.map((e) => (e as HTMLElement).offsetTop));
    const before = await layout();

    await scrollTo(figure, 32);
    for (const part of [slider, k, figure]) await expect(part).toBeInViewport({ ratio: 1 });
    expect(await layout()).toEqual(before);
    await slider.fill('0.5');
    await expect(page.locator('[data-value="order"]')).toContainText('2');
    await k.click();
    await expect(figure).toBeInViewport({ ratio: 1 });

    await scrollTo(page.getByText('Late paragraph 5.'), 0);
    await expect(slider).not.toBeInViewport();
  });
}

const WAYS_TO_RETRY: Record<string, (page: Page) => Promise<unknown>> = {
  'by its button': (page) => page.getByRole('button', { name: 'Try again' }).click(),
  'when the network returns': (page) => page.evaluate(() => dispatchEvent(new Event('online'))),
  'on coming back': async (page) => {
    await page.goBack();
    await expect(page.getByRole('heading', { name: 'Glossary' })).toBeVisible();
    // After a lost script the site reloads on the new page, which may cut a step forward short.
    await expect(async () => {
      await page.goForward().catch(() => undefined);
      await expect(page).toHaveURL(/lessons/, { timeout: 1000 });
    }).toPass();
  },
};

for (const [way, retry] of Object.entries(WAYS_TO_RETRY)) {
  test(`a lesson whose text or script was lost loads ${way}`, async ({ page }) => {
    for (const lost of ['**/euler.md', '**/LessonPage-*.js']) {
      await page.goto('about:blank');
      await page.goto('./#/glossary');
      await page.route(lost, (route) => route.abort());
      await page
        .getByRole('link', { name: /^Lesson: Euler/ })
        .first()
        .click();
      await expect(page.getByRole('alert')).toContainText('did not arrive');
      await page.unroute(lost);
      await retry(page);
      await expect(page.locator('article.lesson')).toBeVisible();
    }
  });
}

test('a reference in an embedded figure has its number, and opens its lesson', async ({ page }) => {
  const figure = cell('stability', 'methods: rk4\ncaption: See :ref[far].');
  await openNotebook(page, `:::theorem{#far}\nA statement.\n:::\n\n${figure}`);
  await page.getByRole('button', { name: 'Embed' }).click();
  const code = await page.getByRole('textbox', { name: 'Embed code' }).inputValue();
  await page.goto('./lessons/search.json');
  await page.setContent(code);
  const link = page.frameLocator('iframe').getByRole('link', { name: /Theorem\s1\.1/ });
  const [tab] = await Promise.all([page.context().waitForEvent('page'), link.click()]);
  await expect(tab).toHaveURL(/#\/lessons\/test\/far$/);
  await expect(link).toBeVisible();
});
