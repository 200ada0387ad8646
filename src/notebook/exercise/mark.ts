import type { Method } from '../../core/methods/method.ts';
import { readMethod } from '../../core/methods/schema.ts';
import { Refusal } from '../../core/refusal.ts';
import type { Report } from '../../core/report/report.ts';
import type { Cell } from '../cell.ts';
import { definingCell, METHODS, resolve } from '../kinds.ts';
import type { LessonAnswers } from '../stored/answers.ts';
import { judgeRequirements } from './requirements.ts';
import { computeTargets, markChoice, markNumbers } from './response.ts';

export interface Mark {
  outcome: 'correct' | 'wrong' | 'unreadable' | 'blank';
  /** What was given, or what it lacks, as plain text. */
  remark: string;
}

const BLANK: Mark = { outcome: 'blank', remark: '' };

/** Judges a student's answer by the lesson as it is now. `analyze` may be a worker's. */
export async function markExercise(
  { id, options: exercise }: Cell<'exercise'>,
  cells: readonly Cell[],
  { responses, methods }: LessonAnswers,
  analyze: (method: Method) => Report | Promise<Report>,
): Promise<Mark> {
  // A file cannot stand in for a catalogue method, which would change the question.
  const given = (id: string) =>
    definingCell(METHODS, cells, id) && methods.find((entry) => entry.id === id);
  async function reportOn(id: string): Promise<Report> {
    const own = given(id);
    return analyze(own ? readMethod(own.method) : await resolve(METHODS, cells, id));
  }
  try {
    const { require } = exercise;
    if (require) {
      if (!given(require.method)) return BLANK;
      const unmet = judgeRequirements(require, await reportOn(require.method)).filter(
        ({ met }) => !met,
      );
      if (unmet.length === 0) return { outcome: 'correct', remark: 'meets every requirement' };
      return { outcome: 'wrong', remark: `unmet: ${unmet.map(({ wanted }) => wanted).join('; ')}` };
    }
    const response = responses.find((entry) => entry.id === id)?.response;
    if (!response) return BLANK;
    if (exercise.choices)
      return { outcome: markChoice(exercise, response).outcome, remark: `choice ${response[0]}` };
    const { outcome } = markNumbers(exercise, response, await computeTargets(exercise, reportOn));
    return { outcome, remark: response.join(' to ') };
  } catch (error) {
    if (error instanceof Refusal) return { outcome: 'unreadable', remark: error.message };
    throw error;
  }
}
