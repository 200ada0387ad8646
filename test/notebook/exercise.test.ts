import { describe, expect, it } from 'vitest';
import { loadMethod } from '../../src/core/methods/catalogue.ts';
import { analyze } from '../../src/core/report/analyze.ts';
import { readOptions } from '../../src/notebook/cell.ts';
import { checkNotebook } from '../../src/notebook/check.ts';
import { judgeRequirements } from '../../src/notebook/exercise/requirements.ts';
import { markNumbers, targets } from '../../src/notebook/exercise/response.ts';
import { liveValueTex } from '../../src/notebook/values/live-value.ts';
import { exercise, FRONT, THETA } from './samples.ts';

const read = (options: object) =>
  readOptions('exercise', { id: 'x', prompt: 'P', solution: 'S', ...options });
const reportOf = async (id: string) => analyze(await loadMethod(id));

function judge(options: object, ...typed: string[]) {
  const task = read(options);
  return markNumbers(task, typed, targets(task, []));
}

describe('a typed answer', () => {
  it.each([
    ['1/(e-1)', '0.582', 'correct'],
    ['1/(e-1)', 'exp(-1)/(1 − exp(-1))', 'correct'],
    ['1/(e-1)', '0.6', 'wrong'],
    ['1.004999', '1.00', 'correct'],
    ['0', 'sqrt(2)^2 - 2', 'correct'],
    ['0', '1e-9', 'wrong'],
    ['1e-12', '0', 'wrong'],
    ['infinity', '∞', 'correct'],
    ['infinity', 'Inf', 'correct'],
    ['infinity', '-infinity', 'wrong'],
    ['infinity', '1e300', 'wrong'],
    ['2', 'infinity', 'wrong'],
    ['0', 'infinity - infinity', 'unreadable'],
    ['2', '', 'unreadable'],
    ['2', '1/0', 'unreadable'],
    ['2', '9^9^9^9', 'unreadable'],
    ['2', 'order', 'unreadable'],
  ])('to %s: %j is %s', (answer, typed, outcome) => {
    expect(judge({ answer }, typed).outcome).toBe(outcome);
  });

  it('has an absolute or a relative tolerance', () => {
    const outcomes = (tolerance: string) =>
      ['200.5', '201', '202', '203'].map((x) => judge({ answer: '200', tolerance }, x).outcome);
    expect(outcomes('0.5')).toEqual(['correct', 'wrong', 'wrong', 'wrong']);
    expect(outcomes('1%')).toEqual(['correct', 'correct', 'correct', 'wrong']);
  });

  it('gets feedback that fits the mistake', () => {
    const interval = ['-infinity', '0'];
    expect(judge({ interval }, '-∞', '0').outcome).toBe('correct');
    expect(judge({ interval }, '-2', '0').text).toMatch(/only the right end/);
    expect(judge({ interval }, '0', '-inf').text).toMatch(/left end must be the smaller/);
    expect(judge({ interval }, '-inf').text).toMatch(/the right end: empty/);
    expect(judge({ answer: '-2/9' }, '0.222').text).toMatch(/sign/);
    expect(
      judge({ answer: '1', mistakes: { answer: '2', feedback: 'Local.' } }, '4/2').feedback,
    ).toBe('Local.');
  });
});

it.each([
  ['rk4', 'order', undefined, '4'],
  ['bdf-2', 'errorConstant', undefined, '-2/9'],
  ['bdf-2', 'errorConstant', 3, '-0.222'],
  ['rk4', 'realStabilityInterval', undefined, '2.785'],
  ['rk4', 'imaginaryStabilityInterval / 1e6', 3, '2.83\\times 10^{-6}'],
  ['backward-euler', '-realStabilityInterval / 100', undefined, '-\\infty'],
  ['backward-euler', '1 / realStabilityInterval', undefined, '0'],
  ['rk4', 'aStable', undefined, '\\text{not A-stable}'],
])('shows the live value %s %s', async (method, expression, digits, tex) => {
  expect(liveValueTex({ method, expression, digits }, await reportOf(method))).toBe(tex);
});

it.each([
  [
    { order: '4', explicit: 'true', aStable: 'false', stages: { max: '4' } },
    [true, true, true, true],
  ],
  [{ order: '3' }, [false]],
  [{ order: { min: '4' }, stages: { below: '4' } }, [false, true]],
  [{ imaginaryStabilityInterval: '2 sqrt(2)' }, [true]],
  [{ imaginaryStabilityInterval: { above: '2 sqrt(2)' } }, [false]],
  [{ realStabilityInterval: { value: '2.8', tolerance: '0.02' } }, [true]],
  [{ realStabilityInterval: 'infinity' }, [false]],
  [
    { stabilityNumerator: ['1', '1', '1/2', '1/6', '1/24'], stabilityDenominator: ['1', '1'] },
    [true, false],
  ],
  [{ form: 'multistep', steps: { max: '9' } }, [false, false]],
])('judges RK4 against %j', async (asked, met) => {
  const { require } = read({ require: { method: 'rk4', ...asked } });
  expect(
    require && judgeRequirements(require, await reportOf('rk4')).map((line) => line.met),
  ).toEqual(met);
});

describe('checking an exercise', () => {
  const editing = (require: string, edit: string) =>
    `require: { method: theta, ${require} }\nsolution: { text: S, edit: ${edit} }`;
  const faults = async (body: string) =>
    (await checkNotebook(FRONT + THETA + exercise(body))).map(({ reason }) => reason).join();

  it.each([
    editing('aStable: true', '{ parameters: { theta: 1/2 } }'),
    editing('order: 2', '{ A: [[1/2]], b: [1] }'),
    editing('order: 2, lStable: true', '{ from: bdf-2 }'),
    editing('steps: 1', '{ form: multistep, alpha: [-1, 1], beta: [1, 0] }'),
    'answer: { method: theta, value: realStabilityInterval }\nsolution: { text: S, answer: 2/(1 - 0.6) }',
  ])('passes %j', async (body) => {
    expect(await faults(body)).toBe('');
  });

  it.each([
    [editing('aStable: true', '{ parameters: { theta: 0.4999999 } }'), /does not meet "A-stable"/],
    [editing('order: 1', '{ b: [1, 0] }'), /solved before the reader does anything/],
    [editing('order: 2', '{ beta: [1, 0] }'), /beta: is not a field/],
    [editing('order: { min: x }', '{ b: [1, 0] }'), /require, order: "x" has no value/],
    [editing('astable: true', '{}'), /astable: is not an option/],
    ['require: { method: rk4, order: 5 }\nsolution: S', /must be the id of a method cell/],
    ['require: { method: theta, order: 2 }\nsolution: S', /needs an edit/],
    ['answer: { method: rk4, value: order }\nsolution: { text: S, answer: 5 }', /computes 4/],
    ['answer: 1\nmistakes: { answer: 1.001, feedback: F }\nsolution: S', /would be accepted/],
    ['interval: [1, 0]\nsolution: S', /lower end first/],
    [
      'choices: [{ text: A, correct: true }, { text: B }]\nsolution: S',
      /entry 2: a wrong choice needs feedback/,
    ],
    ['choices: [{ text: A, feedback: F }]\nsolution: S', /none has correct/],
    ['solution: S', /exactly one of/],
    ['answer: 1', /solution: is missing/],
  ])('refuses %j', async (body, reason) => {
    expect(await faults(body)).toMatch(reason);
  });
});
