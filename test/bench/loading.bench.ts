import { test, type Browser } from '@playwright/test';
import {
  BUDGETS,
  gzipKilobytes,
  isWorkers,
  ON_DEMAND,
  REGION,
  scriptsUntil,
  TEXT,
} from '../e2e/scripts.ts';
import { largest, state } from './measure.ts';
import { lessons } from './site.ts';

/** Each lesson takes a first visit, with an empty cache. */
const LESSONS = 6;

async function firstVisit(browser: Browser, route: string, selector: string) {
  const page = await browser.newPage({ baseURL: test.info().project.use.baseURL });
  const { before } = await scriptsUntil(page, route, selector);
  await page.close();
  return before;
}

function stateScript(name: string, visits: Map<string, string[]>, most: number) {
  const sizes = (counts: (file: string) => boolean) =>
    new Map([...visits].map(([route, files]) => [route, gzipKilobytes(files.filter(counts))]));
  const [own, workers] = [sizes((file) => !isWorkers(file)), sizes(isWorkers)];
  state(`${name}, gzip`, Math.max(...own.values()), 'kB', { most, note: largest(own) });
  state('  besides, in workers', Math.max(...workers.values()), 'kB');
}

test("before a lesson's text", async ({ browser }) => {
  const visits = new Map<string, string[]>();
  for (const { slug } of lessons().slice(0, LESSONS))
    visits.set(slug, await firstVisit(browser, `/lessons/${slug}`, TEXT));
  stateScript("Script before a lesson's text", visits, BUDGETS.text);
  const early = [...visits.values()].flat().filter((file) => ON_DEMAND.test(file));
  state('  files of Plotly, source editor or specialist methods', early.length, '', { most: 0 });
});

test("before a lesson's first region", async ({ browser }) => {
  const visits = new Map<string, string[]>();
  for (const { slug, cells } of lessons()) {
    const first = cells.find((cell) => cell.type === 'stability' && cell.options.show === 'region');
    if (first && visits.size < LESSONS)
      visits.set(slug, await firstVisit(browser, `/lessons/${slug}/${first.id}`, REGION));
  }
  stateScript('Script before a lesson opened at its first region', visits, BUDGETS.region);
});

test('before the region of the landing page and the workbench', async ({ browser }) => {
  const visits = new Map<string, string[]>();
  for (const route of ['/', '/workbench/rk4'])
    visits.set(route, await firstVisit(browser, route, REGION));
  stateScript('Script before the region of a page', visits, BUDGETS.region);
  const early = [...visits.values()].flat().filter((file) => ON_DEMAND.test(file));
  state('  files of Plotly, source editor or specialist methods', early.length, '', { most: 0 });
});
