import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readOptions } from '../../src/notebook/cell.ts';
import { parseNotebook } from '../../src/notebook/parse.ts';
import { readRecord, restore, writeRecord } from '../../src/notebook/stored/saved.ts';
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
