import { afterEach, expect, it, vi } from 'vitest';
import { assignColour } from '../../src/cells/colours.ts';
import { createResolver } from '../../src/cells/resolver.ts';
import { createNotebookStore } from '../../src/cells/store.ts';
import type { Method } from '../../src/core/methods/method.ts';
import { Refusal } from '../../src/core/refusal.ts';
import { makeCell } from '../../src/notebook/cell.ts';
import { METHODS } from '../../src/notebook/kinds.ts';

const oneStage = (a: string): Method => ({ form: 'runge-kutta', A: [[a]], b: ['1'] });
const CELLS = [
  makeCell('method', { id: 'mine', ...oneStage('0') }),
  makeCell('method', { id: 'rk4', from: 'bdf-2' }),
];

function open(edits = new Map()) {
  const store = createNotebookStore(CELLS, { edits });
  const type = (a: string, gesture?: string) =>
    store.getState().update('mine', { method: oneStage(a) }, gesture);
  return { store, type, resolve: createResolver(METHODS, store), ...store.getState() };
}

afterEach(() => vi.useRealTimers());

it('undoes a drag as one step, and a later drag as another', () => {
  vi.useFakeTimers();
  const { store, type, resolve, undo, redo, reset } = open();
  for (const a of ['0.1', '0.2', '0.3']) type(a, 'drag');
  vi.advanceTimersByTime(2000);
  for (const a of ['0.4', '0.5']) type(a, 'drag');
  reset('mine');
  for (const [step, a] of [
    [undo, '0.5'],
    [undo, '0.3'],
    [undo, '0'],
    [undo, '0'],
    [redo, '0.3'],
  ] as const) {
    step();
    expect(resolve('mine')).toMatchObject({ value: oneStage(a) });
  }
  type('0');
  expect(store.getState()).toMatchObject({ edits: new Map(), future: [] });
});

it('gives the last good method while one is half typed, even straight from storage', () => {
  const { type, resolve } = open(new Map([['mine', { id: 'mine', method: oneStage('1/') }]]));
  expect(resolve('mine')).toMatchObject({
    stale: true,
    value: oneStage('0'),
    typed: oneStage('1/'),
  });
  type('1/2');
  expect(resolve('mine')).toMatchObject({ stale: false, value: oneStage('1/2') });
  type('1/0');
  expect(resolve('mine')).toMatchObject({ stale: true, value: oneStage('1/2') });
});

it('changes no reference but the edited one, and no colour', () => {
  const { type, resolve } = open();
  const before = ['rk4', 'bdf-3', 'mine'].map(resolve);
  expect(before).toMatchObject([
    { colour: 1, value: { form: 'multistep' } },
    { colour: 2 },
    { colour: 0 },
  ]);
  type('1');
  expect(['rk4', 'bdf-3', 'mine'].map((id, i) => resolve(id) === before[i])).toEqual([
    true,
    true,
    false,
  ]);
  expect(resolve('mine')).toMatchObject({ colour: 0 });
});

it('waits for the specialist entries before it refuses an id', async () => {
  const { resolve } = open();
  await resolve('no-such-thing');
  expect(resolve('no-such-thing')).toBeInstanceOf(Refusal);
});

it('gives neighbours different colours on a page with more methods than colours', () => {
  const groups = [[...'abcdefgh'], [...'abi']];
  const colours = new Map<string, number>();
  for (const id of groups.flat()) assignColour(colours, groups, id);
  expect(groups.map((group) => new Set(group.map((id) => colours.get(id))).size)).toEqual([8, 3]);
});
