import { test, type Page } from '@playwright/test';
import type { NamedMethod } from '../../src/core/methods/catalogue.ts';
import { listCoefficients, placeName } from '../../src/core/methods/method.ts';
import { characteristicOf, isQuickToExpand } from '../../src/core/methods/region.ts';
import { isQuickToTrace } from '../../src/core/stability/region/characteristic.ts';
import { drag, settled } from './gestures.ts';
import { longTasks, processorClock, stateLongTasks } from './main-thread.ts';
import { largest, percentile, record, state } from './measure.ts';
import { catalogue } from './site.ts';

/** A short drag: a third of a second. */
const MOVES = 20;
const SLOWDOWN = 4;
/** With the processor slowed, one method in so many is dragged. */
const SAMPLE = 16;

function coefficientOf(method: NamedMethod): string {
  if (method.design?.kind === 'angles') return 'Angle 1';
  const all = listCoefficients(method).filter(({ place }) => place.field !== 'c');
  return placeName(method.form, (all.find(({ entry }) => entry !== '0') ?? all[0]).place);
}

/** Opens each method in the workbench of one page, as a reader would, and drags it. */
async function dragEach(page: Page, methods: NamedMethod[], moves: number, slowdown = 1) {
  await page.goto('./#/workbench/rk4');
  await page.locator('.plane canvas').waitFor();
  const clock = await processorClock(page, slowdown);
  const times: number[] = [];
  const [tasks, costs] = [new Map<string, number[]>(), new Map<string, number>()];
  for (const method of methods) {
    await page.evaluate((id) => void (location.hash = `/workbench/${id}`), method.id);
    await page.waitForFunction((name) => document.title.startsWith(`${name} ·`), method.name, {
      timeout: 30_000,
    });
    await settled(page);
    const start = await clock();
    const action = async () => times.push(...(await drag(page, coefficientOf(method), moves)));
    tasks.set(method.id, await longTasks(page, action));
    costs.set(method.id, ((await clock()) - start) / moves);
  }
  return { times, tasks, costs };
}

test('every method', async ({ page }) => {
  test.setTimeout(900_000);
  const methods = catalogue();
  const { times, tasks, costs } = await dragEach(page, methods, MOVES);
  record(`Edit to paint, all ${methods.length} methods`, times, { percent: 95, ms: 16 });
  state('  processor time of a move, median', percentile([...costs.values()], 50), 'ms', {
    note: `most: ${largest(costs, 5)}`,
  });
  // Their first paint only dims the old region.
  const late = methods.filter((m) => !isQuickToExpand(m) || !isQuickToTrace(characteristicOf(m)));
  state('  methods whose region follows from a worker', late.length, '', {
    note: late.map(({ id }) => id).join(' '),
  });
  stateLongTasks('while dragging', tasks);
});

test('a sample, on a slow processor', async ({ page }) => {
  const methods = catalogue().filter((_, k) => k % SAMPLE === 0);
  const { times } = await dragEach(page, methods, MOVES, SLOWDOWN);
  record(`Edit to paint, ${methods.length} methods, ${SLOWDOWN} times slower`, times, {
    percent: 95,
    ms: 50,
  });
});
