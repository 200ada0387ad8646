import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { analyze } from '../../src/core/report/analyze.ts';
import { markExercise } from '../../src/notebook/exercise/mark.ts';
import { parseNotebook } from '../../src/notebook/parse.ts';
import {
  readAnswers,
  writeAnswers,
  type LessonAnswers,
} from '../../src/notebook/stored/answers.ts';
import { FRONT, QUIZ } from './samples.ts';

const text = readFileSync('test/fixtures/answers/version-1.json', 'utf8');
const [given] = readAnswers(text).lessons;

async function outcomes(answers: LessonAnswers, body = QUIZ) {
  const { cells } = parseNotebook(FRONT + body);
  const exercises = cells.filter((cell) => cell.type === 'exercise');
  const marks = await Promise.all(
    exercises.map((cell) => markExercise(cell, cells, answers, analyze)),
  );
  return marks.map(({ outcome }) => outcome).join(' ');
}

it('marks a file of version 1 by the lesson as it is now', async () => {
  expect(readAnswers(writeAnswers(readAnswers(text)))).toEqual(readAnswers(text));
  expect(await outcomes(given)).toBe('correct wrong correct');
  const revised = QUIZ.replace('/ 100', '/ 10').replace('order: 2', 'lStable: true');
  expect(await outcomes(given, revised)).toBe('wrong wrong wrong');
  expect(await outcomes({ ...given, responses: [], methods: [] })).toBe('blank blank blank');
});

it('lets a file neither change the question nor spoil the other marks', async () => {
  const methods = [
    { id: 'forward-euler', method: given.methods[0].method },
    { id: 'mine', method: { form: 'runge-kutta', A: [['1/']], b: ['1'] } },
  ];
  expect(await outcomes({ ...given, methods })).toBe('correct wrong unreadable');
});

it.each([
  [text.slice(0, 90), 'cut off'],
  ['null', 'not a file of answers'],
  [text.replace('"version": 1', '"version": 2'), 'newer Orderstar'],
  [text.replace('["2"]', '2'), 'damaged, at lessons.0.responses.1.response'],
])('refuses a bad file (%#)', (bad, message) => {
  expect(() => readAnswers(bad)).toThrow(message);
});
