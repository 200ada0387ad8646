import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { addLinked, linkedWork } from '../../src/app/workbench/linked.ts';
import { mergeRecords } from '../../src/app/workbench/merge.ts';
import { migrate } from '../../src/app/workbench/migrate.ts';
import { PROBLEM_NEEDS } from '../../src/app/workbench/needs.ts';
import { notebookOf } from '../../src/app/workbench/notebook-store.ts';
import { methodIn } from '../../src/app/workbench/open.ts';
import { addMethod, addProblem, changeOwn, live, remove } from '../../src/app/workbench/own.ts';
import {
  NO_WORK,
  readWorkbench,
  writeWorkbench,
  type Work,
} from '../../src/app/workbench/record.ts';
import { createSession, opened } from '../../src/app/workbench/session.ts';
import { checkSettings } from '../../src/app/workbench/settings.ts';
import { WORKBENCH_VIEWS } from '../../src/app/workbench/views.ts';
import { optionsOf } from '../../src/cells/store.ts';
import { loadMethod } from '../../src/core/methods/catalogue.ts';
import { requireProblem } from '../../src/core/problems/catalogue.ts';
import { decodeLink } from '../../src/notebook/stored/link.ts';

const fixture = (name: string) => readFileSync(`test/fixtures/workbench/${name}`, 'utf8');
const read = (text: string) => readWorkbench(text) as Work;
const DECAY = "y' = -y\ny(0) = 1";

/** The work as cells see it, with a method open. */
async function bench(first: Work, id = first.method) {
  const session = createSession(opened(first, id));
  const method = await methodIn(first, id);
  if (method instanceof Error) throw method;
  const { store, connect } = notebookOf(session, method);
  connect();
  function cell(view: string) {
    if (view in WORKBENCH_VIEWS) session.getState().show(view);
    return optionsOf(store.getState(), view);
  }
  return { cell, update: store.getState().update, work: () => session.getState().work };
}

test('the example of each view meets its need', () => {
  for (const { problem } of Object.values(WORKBENCH_VIEWS)) {
    if (problem)
      expect(PROBLEM_NEEDS[problem.need].holds(requireProblem(problem.example))).toBe(true);
  }
});

test('a form picks the problem only until the reader has', async () => {
  expect((await bench(NO_WORK, 'rkn-gauss-1')).cell('equations')).toMatchObject({
    from: 'harmonic-oscillator',
  });
  const first = await bench(NO_WORK);
  first.update('equations', { equations: DECAY });
  first.update('solution', { steps: undefined, h: 0.25 });
  first.update('solution', { reduce: true });
  const next = await bench(read(writeWorkbench(first.work())), 'rkn-gauss-1');
  expect(next.cell('equations')).toMatchObject({ equations: DECAY });
  for (const view of ['solution', 'phase']) {
    expect(next.cell(view)).toMatchObject({ h: 0.25, reduce: true });
    expect(next.cell(view)).not.toHaveProperty('steps');
  }
  expect(next.cell('error')).not.toHaveProperty('h');
  expect(next.cell('steps')).toMatchObject({ tol: 1e-4 });
  expect(checkSettings(next.work().settings).lost).toBe(0);
});

test('a record of version 1 opens whole, and a later or broken one is told apart', async () => {
  const work = read(fixture('version-1.json'));
  expect(checkSettings(work.settings)).toEqual({ settings: work.settings, lost: 0 });
  const { cell } = await bench(work);
  expect(cell('method')).toMatchObject({ method: { name: 'Ralston', b: ['1/4', '3/4'] } });
  expect(cell('equations')).toMatchObject({ name: 'Decay', parameters: { k: { value: '3' } } });
  expect(cell('solution')).toMatchObject({
    methods: ['method', 'rk4'],
    solvers: ['gear-bdf'],
    steps: 25,
  });
  expect(readWorkbench('{"version":2}')).toBe('newer');
  expect(readWorkbench('{"version":1}')).toBe('damaged');
});

describe('a backup', () => {
  const text = fixture('version-1.json');

  test('adds nothing to itself, and all of itself to an empty workbench', () => {
    expect(mergeRecords(text, text)).toBe(text);
    expect(read(mergeRecords(writeWorkbench(NO_WORK), text))).toEqual(read(text));
  });

  test('keeps both versions of a problem, brings back a deleted method, and does so once', () => {
    const changed = changeOwn(read(text), 'problems', 'own-p', { equations: DECAY });
    const merged = mergeRecords(writeWorkbench(remove(changed, 'methods', 'own-m')), text);
    expect(read(merged).problems.map(({ equations }) => equations)).toEqual([
      DECAY,
      read(text).problems[0].equations,
    ]);
    expect(live(read(merged).methods)).toHaveLength(1);
    expect(mergeRecords(merged, text)).toBe(merged);
  });
});

test('the workbenches of single methods each open with all their edits', async () => {
  const stored = JSON.parse(fixture('single-methods.json')) as Record<string, { saved: number }>;
  const records = Object.entries(stored).map(([name, record]) => ({
    id: name.split('/')[2],
    mark: name,
    saved: record.saved,
    text: JSON.stringify(record),
  }));
  const work = read(writeWorkbench(await migrate(NO_WORK, records)));
  expect(work.method).toBe('radau-iia-2');
  expect((await bench(work)).cell('equations')).toMatchObject({
    equations: expect.stringContaining('-50 u'),
  });
  const rk4 = await bench(work, 'rk4');
  expect(rk4.cell('method')).toHaveProperty('method.A.1.0', '1/3');
  expect(rk4.cell('equations')).toMatchObject({
    equations: expect.stringContaining('-k y'),
    parameters: { k: { value: '3' } },
  });
  expect(rk4.cell('solution')).toMatchObject({ steps: 37, methods: ['method', 'bdf-2'] });
  expect(
    (await bench({ ...rk4.work(), arranged: true, problem: 'kepler' })).cell('invariants'),
  ).toMatchObject({ steps: 300 });
});

test('a link opens on the problem of its view, and adding it replaces nothing', async () => {
  const link = decodeLink(fixture('link-with-two-problems.txt').trim());
  if (link.kind !== 'workbench') throw new Error('The fixture is not a workbench.');
  const linked = linkedWork(await loadMethod(link.method), link.view, link.cells);
  const { cell } = await bench(linked);
  expect(cell('equations')).toMatchObject({ from: 'kepler' });
  expect(cell('invariants')).toMatchObject({ steps: 300, methods: ['method', 'bdf-2'] });

  const mine = addProblem(addMethod(NO_WORK, await loadMethod('heun-2')), DECAY);
  const both = addLinked(mine, linked);
  expect(both.problems.map(({ name }) => name)).toEqual([
    'Your own equations',
    'Your own equations 2',
  ]);
  expect((await bench(both)).cell('method')).toHaveProperty('method.A.1.0', '1/3');
  expect((await bench(both, 'rk4')).cell('method')).not.toHaveProperty('method');
});
