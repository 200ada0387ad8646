import { at, Refusal } from '../../core/refusal.ts';
import { analyze } from '../../core/report/analyze.ts';
import type { Cell } from '../cell.ts';
import type { Exercise, Requirements } from '../cells/exercise.ts';
import { METHODS, resolve } from '../kinds.ts';
import { quantityNumber } from '../values/quantity.ts';
import { applyEdit, judgeRequirements } from './requirements.ts';
import { computeTargets, markChoice, markNumbers } from './response.ts';

/** Refuses an exercise that rejects its own solution, or that is solved before the reader starts. */
export async function checkExercise(exercise: Exercise, cells: readonly Cell[]): Promise<void> {
  if (exercise.require) return checkEditing(exercise, exercise.require, cells);
  if (exercise.solution.edit) throw new Refusal('goes only with require', 'solution, edit');
  return exercise.choices ? checkChoices(exercise) : checkNumbers(exercise, cells);
}

const solvedAlready = () => new Refusal('the exercise is solved before the reader does anything');

function checkChoices(exercise: Exercise): void {
  const { choices = [], response = [] } = exercise;
  if (!choices.some(({ correct }) => correct))
    throw new Refusal('none has correct: true', 'choices');
  if (choices.every(({ correct }) => correct)) throw new Refusal('none is wrong', 'choices');
  const bare = choices.findIndex(({ correct, feedback }) => !correct && !feedback);
  if (bare >= 0) throw new Refusal('a wrong choice needs feedback', `choices, entry ${bare + 1}`);
  if (markChoice(exercise, response).outcome === 'correct') throw solvedAlready();
}

async function checkNumbers(exercise: Exercise, cells: readonly Cell[]): Promise<void> {
  const { solution, mistakes = [], response = [] } = exercise;
  const target = await computeTargets(exercise, async (id) =>
    analyze(await resolve(METHODS, cells, id)),
  );
  if (target[0] > target[1]) throw new Refusal('must have its lower end first', 'interval');
  const accepts = (typed: string[]) => markNumbers(exercise, typed, target).outcome === 'correct';
  mistakes.forEach(({ answer }, i) =>
    at(`mistakes, entry ${i + 1}`, () => {
      if (answer.map((text) => quantityNumber(text)).length !== target.length) {
        throw new Refusal(`needs ${target.length === 1 ? 'one number' : 'two ends'}`);
      }
      if (accepts(answer)) throw new Refusal('would be accepted as correct');
    }),
  );
  if (!accepts(solution.answer ?? target.map(String))) {
    throw new Refusal(
      `is not accepted: the exercise computes ${target.join(', ')}`,
      'solution, answer',
    );
  }
  if (accepts(response)) throw solvedAlready();
}

async function checkEditing(
  { solution }: Exercise,
  require: Requirements,
  cells: readonly Cell[],
): Promise<void> {
  const editor = cells.find(({ id }) => id === require.method);
  if (editor?.type !== 'method' || editor.options.edit === 'none') {
    throw new Refusal('must be the id of a method cell, for the reader to edit', 'require, method');
  }
  const { edit } = solution;
  if (!edit) throw new Refusal('needs an edit that meets the requirements', 'solution');
  if (editor.options.edit === 'sliders' && Object.keys(edit).some((key) => key !== 'parameters')) {
    throw new Refusal(
      'changes more than the sliders, which are all that the reader has',
      'solution, edit',
    );
  }
  const start = await resolve(METHODS, cells, require.method);
  if (judgeRequirements(require, analyze(start)).every(({ met }) => met)) throw solvedAlready();
  const solved = await applyEdit(start, edit).catch((error: unknown) => {
    throw error instanceof Refusal ? new Refusal(error.message, 'solution, edit') : error;
  });
  at('solution, edit', () => {
    const unmet = judgeRequirements(require, analyze(solved)).find(({ met }) => !met);
    if (unmet) throw new Refusal(`does not meet "${unmet.wanted}". ${unmet.found ?? ''}`.trim());
  });
}
