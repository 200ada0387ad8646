import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { createNotebookStore } from '../../src/cells/store.ts';
import { readOptions } from '../../src/notebook/cell.ts';
import { parseNotebook } from '../../src/notebook/parse.ts';
import { mergeRecords } from '../../src/notebook/stored/merge.ts';
import {
  readRecord,
  restore,
  writeRecord,
  type SavedRecord,
} from '../../src/notebook/stored/saved.ts';
import { exercise, fence, FRONT } from './samples.ts';

const VERSION_1 = readFileSync('test/fixtures/saved/version-1.json', 'utf8');
const LESSON =
  fence('method', 'id: mine\nfrom: rk4') + exercise('answer: 2\nsolution: S', 'interval');
const cellsOf = (body: string) => parseNotebook(FRONT + body).cells;

function reopen(body: string, text = VERSION_1) {
  const record = readRecord(text);
  if (typeof record === 'string') throw new Error(record);
  return restore(cellsOf(body), record);
}

it('reads a record of version 1, with its half-typed method, and writes it again', () => {
  const work = reopen(LESSON);
  expect(work.edits.get('mine')).toMatchObject({ method: { b: ['1/'] } });
  expect(work.edits.get('mine')).not.toHaveProperty('from');
  expect([work.lost, [...work.solved]]).toEqual([0, ['interval']]);
  expect(reopen(LESSON, writeRecord(cellsOf(LESSON), work))).toEqual(work);
});

it('keeps an edit when only prose has changed, and shows the new prose', () => {
  const { edits, lost } = reopen(LESSON.replace('Try it.', 'Reworded.\nhints: [New]'));
  expect(lost).toBe(0);
  expect(edits.get('interval')).toMatchObject({ prompt: 'Reworded.', response: ['sqrt(4)'] });
});

it('drops only the edit whose cell has changed or gone', () => {
  for (const changed of [LESSON.replace('rk4', 'bdf-2'), LESSON.replace('mine', 'other')]) {
    const { edits, lost } = reopen(changed);
    expect([[...edits.keys()], lost]).toEqual([['interval'], 1]);
  }
});

it('follows a cell without an id when another is put before it', () => {
  const body = fence('method', 'from: rk4');
  const edits = new Map([['method.1', readOptions('method', { from: 'bdf-3' })]]);
  const text = writeRecord(cellsOf(body), { edits, solved: new Set() });
  expect([...reopen(fence('method', 'from: bdf-2') + body, text).edits.keys()]).toEqual([
    'method.2',
  ]);
});

it('tells a damaged record from a newer one', () => {
  const texts = [VERSION_1.slice(0, 90), 'null', '{"version":1,"edits":3}', '{"version":2}'];
  expect(texts.map(readRecord)).toEqual(['damaged', 'damaged', 'damaged', 'newer']);
  expect(reopen(LESSON, VERSION_1.replace('["1/"]', '[]')).lost).toBe(1);
});

/** The record of a reader who makes these edits and solves these exercises. */
function worked(body: string, patches: Record<string, object>, solved: string[] = []): string {
  const store = createNotebookStore(cellsOf(body), { solved: new Set(solved) });
  for (const [id, patch] of Object.entries(patches)) store.getState().update(id, patch);
  return writeRecord(cellsOf(body), store.getState());
}

describe('a corrected exercise', () => {
  it.each(['answer: 3', 'answer: 2\ntolerance: 1e-9'])('keeps its answer under %j', (marking) => {
    const { edits, solved, corrected, lost } = reopen(LESSON.replace('answer: 2', marking));
    expect(edits.get('interval')).toMatchObject({ response: ['sqrt(4)'], checked: true });
    expect([[...solved], corrected, lost]).toEqual([[], ['interval'], 0]);
  });

  it('stays solved if it is only given a title', () => {
    const { solved, corrected } = reopen(LESSON.replace('answer: 2', 'answer: 2\ntitle: New'));
    expect([[...solved], corrected]).toEqual([['interval'], []]);
  });

  it('does not take a number for the number of a choice', () => {
    const choices = 'choices: [{ text: A }, { text: B, correct: true }]';
    const { edits, solved, lost } = reopen(LESSON.replace('answer: 2', choices));
    expect([edits.has('interval'), solved.size, lost]).toEqual([false, 0, 1]);
  });

  it('follows a choice that has moved, and keeps the number of one that is reworded', () => {
    const asking = (first: string, second: string) =>
      exercise(
        `choices: [{ text: A, correct: true }, { text: ${first} }, { text: ${second} }]\nsolution: S`,
      );
    const text = worked(asking('B', 'C'), { task: { response: ['2'] } });
    const chosen = (body: string) => reopen(body, text).edits.get('task');
    expect(chosen(asking('New', 'B'))).toMatchObject({ response: ['3'] });
    expect(chosen(asking('Reworded', 'C'))).toMatchObject({ response: ['2'] });
  });

  it('keeps the method that answers it, whether the requirement or the start has changed', () => {
    const body =
      fence('method', 'id: mine\nfrom: rk4') +
      exercise('require: { method: mine, order: 2 }\nsolution: S');
    const text = worked(body, { mine: { from: 'bdf-2' } }, ['task']);
    expect(reopen(body, text)).toMatchObject({ corrected: [], solved: new Set(['task']) });
    for (const changed of [body.replace('order: 2', 'order: 3'), body.replace('rk4', 'bdf-1')]) {
      const { edits, solved, corrected } = reopen(changed, text);
      expect([...edits]).toEqual([['mine', expect.objectContaining({ from: 'bdf-2' })]]);
      expect([solved.size, corrected]).toEqual([0, ['task']]);
    }
  });
});

it('keeps the edits of absent cells until the cells return', () => {
  const other = exercise('answer: 5\nsolution: S', 'other');
  const meanwhile = writeRecord(cellsOf(other), reopen(other));
  expect(reopen(LESSON, meanwhile)).toEqual(reopen(LESSON));
});

it('clears all work in a fresh start, which can be undone and redone', () => {
  const body = exercise('answer: 2\nsolution: S', 'interval');
  const store = createNotebookStore(cellsOf(body), reopen(body));
  const record = () => writeRecord(cellsOf(body), store.getState());
  const [full, empty] = [record(), worked(body, {})];
  const { startAfresh, undo, redo } = store.getState();
  const records = [startAfresh, undo, redo].map((step) => (step(), record()));
  expect(records).toEqual([empty, full, empty]);
});

describe('merging two records', () => {
  const body = ['a', 'b', 'c'].map((id) => exercise('answer: 2\nsolution: S', id)).join('');
  const answer = (text: string) => ({ response: [text] });
  function merged(first: string, second: string) {
    const { record, clash } = mergeRecords(
      readRecord(first) as SavedRecord,
      readRecord(second) as SavedRecord,
    );
    const { edits, solved } = restore(cellsOf(body), record);
    return { edits: Object.fromEntries(edits), solved: [...solved], clash };
  }

  it('joins the answers to different cells', () => {
    const first = worked(body, { a: answer('1') }, ['b']);
    const second = worked(body, { a: { ...answer('1'), checked: true }, b: answer('2') }, ['c']);
    expect(merged(first, second)).toMatchObject({
      edits: { a: answer('1'), b: answer('2') },
      solved: ['b', 'c'],
      clash: false,
    });
  });

  it('reports two answers to one cell, and keeps the first', () => {
    const [first, second] = ['1', '2'].map((text) => worked(body, { a: answer(text) }));
    expect(merged(first, second)).toMatchObject({ edits: { a: answer('1') }, clash: true });
  });

  it('does not bring back "solved" from before a correction', () => {
    const old = worked(body.replace('answer: 2', 'answer: 1'), { a: answer('1') }, ['a']);
    expect(merged(worked(body, { a: answer('1') }), old).solved).toEqual([]);
  });
});
