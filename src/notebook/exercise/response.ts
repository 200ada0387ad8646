import { at, attempt, Refusal } from '../../core/refusal.ts';
import type { Report } from '../../core/report/report.ts';
import type { Exercise, Quantity } from '../cells/exercise.ts';
import { isWithin, quantityNumber } from '../values/quantity.ts';

export interface Verdict {
  outcome: 'correct' | 'wrong' | 'unreadable';
  /** Plain text, which may quote the reader. */
  text: string;
  /** The author's Markdown. */
  feedback?: string;
}

/** The default tolerance, at which three correct significant digits always pass. */
const TOLERANCE = '0.5%';
const ENDS = ['left', 'right'];
const CORRECT = { outcome: 'correct', text: 'Correct.' } as const;

export const quantities = ({ answer, interval }: Exercise): Quantity[] =>
  interval ?? (answer ? [answer] : []);

/** The right numbers. `reports[i]` is that of the method named in quantity i, if any. */
export const targets = (exercise: Exercise, reports: (Report | undefined)[]): number[] =>
  quantities(exercise).map(({ value }, i) =>
    at(exercise.interval ? 'interval' : 'answer', () => quantityNumber(value, reports[i])),
  );

/** The right numbers, given a way to get the report of a method by its id. */
export async function computeTargets(
  exercise: Exercise,
  reportOn: (id: string) => Promise<Report>,
) {
  const reports = quantities(exercise).map(({ method }) =>
    method === undefined ? undefined : reportOn(method),
  );
  return targets(exercise, await Promise.all(reports));
}

export function markNumbers(exercise: Exercise, response: string[], target: number[]): Verdict {
  const { tolerance = TOLERANCE, mistakes = [], interval } = exercise;
  const read = (i: number) => quantityNumber(response[i] ?? '');
  const typed = attempt(() =>
    target.map((_, i) => (interval ? at(`the ${ENDS[i]} end`, () => read(i)) : read(i))),
  );
  if (typed instanceof Refusal)
    return { outcome: 'unreadable', text: `That cannot be read: ${typed.message}.` };

  const matches = (numbers: number[], within = tolerance) =>
    typed.map((x, i) => isWithin(x, numbers[i], within));
  const right = matches(target);
  if (right.every(Boolean)) return CORRECT;

  const wrong = (text: string, feedback?: string): Verdict => ({
    outcome: 'wrong',
    text,
    feedback,
  });
  const mistake = mistakes.find(({ answer }) =>
    matches(answer.map((text) => quantityNumber(text))).every(Boolean),
  );
  if (mistake) return wrong('Not yet.', mistake.feedback);
  if (interval && typed[0] > typed[1]) return wrong('Not yet: the left end must be the smaller.');
  if (right.some(Boolean))
    return wrong(`Not yet: only the ${ENDS[right.indexOf(true)]} end is right.`);
  if (!interval && matches([-target[0]])[0]) return wrong('Not yet: check the sign.');
  const isRounded = target.every((x, i) => !Number.isInteger(x) && isWithin(typed[i], x, '3%'));
  return wrong(
    isRounded
      ? 'Close, but not close enough: give more digits, or an exact expression.'
      : 'Not yet.',
  );
}

/** Marks a multiple-choice response, which is the number of the choice, from 1. */
export function markChoice({ choices = [] }: Exercise, [number]: string[]): Verdict {
  const choice = choices[Number(number) - 1];
  if (!choice) return { outcome: 'unreadable', text: 'Choose one of the answers first.' };
  const { correct, feedback } = choice;
  return correct ? { ...CORRECT, feedback } : { outcome: 'wrong', text: 'Not this one.', feedback };
}
