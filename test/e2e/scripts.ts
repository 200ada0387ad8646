import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import type { Page } from '@playwright/test';

/** In kB of gzip. */
export const BUDGETS = { text: 260, region: 400 };

export const TEXT = 'article.lesson p';
export const REGION = '.stability-region canvas';

/** Script that few visits need, by the names of its files. */
export const ON_DEMAND = /^(worker-)?(plotly|SourceView|specialist-methods)-/;

export const isWorkers = (file: string) => file.startsWith('worker-');

export const gzipKilobytes = (files: string[]) =>
  files.reduce((sum, file) => sum + gzipSync(readFileSync(`dist/site/assets/${file}`)).length, 0) /
  1000;

/**
 * Opens a route in a new page. Gives the scripts, the workers' too, that had arrived when the
 * selector first matched, and a way to ask for all that have arrived.
 */
export async function scriptsUntil(page: Page, route: string, selector: string) {
  const arrivals = new Map<string, number>();
  page.context().on('requestfinished', (request) => {
    const [, file] = /\/assets\/(.*\.js)$/.exec(request.url()) ?? [];
    const { startTime, responseEnd } = request.timing();
    if (file && !arrivals.has(file)) arrivals.set(file, startTime + responseEnd);
  });
  await page.addInitScript((wanted) => {
    new MutationObserver((_, observer) => {
      if (!document.querySelector(wanted)) return;
      document.documentElement.dataset.shown = String(Date.now());
      observer.disconnect();
    }).observe(document, { childList: true, subtree: true });
  }, selector);
  await page.goto(`./#${route}`);
  const shown = Number(await page.locator('html[data-shown]').getAttribute('data-shown'));
  return {
    before: [...arrivals].filter(([, time]) => time <= shown).map(([file]) => file),
    all: () => [...arrivals.keys()],
  };
}
