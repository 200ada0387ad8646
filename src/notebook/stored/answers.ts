import * as v from 'valibot';
import { LIMITS } from '../../core/limits.ts';
import { Refusal } from '../../core/refusal.ts';
import { cellTextsWithRoles, same, type Cell, type Edits } from '../cell.ts';
import { METHODS, resolve } from '../kinds.ts';
import { parseVersioned } from './versioned-file.ts';

const VERSION = 1;

const upTo = <S extends v.GenericSchema>(most: number, item: S) =>
  v.pipe(v.array(item), v.maxLength(most));

/** A student's answers to one lesson. They hold no verdicts, which the marker computes afresh. */
const LESSON = v.object({
  slug: v.string(),
  responses: upTo(LIMITS.cells, v.object({ id: v.string(), response: upTo(2, v.string()) })),
  methods: upTo(LIMITS.cells, v.object({ id: v.string(), method: v.unknown() })),
});

const ANSWERS = v.object({ course: v.string(), name: v.string(), lessons: upTo(500, LESSON) });

export type LessonAnswers = v.InferOutput<typeof LESSON>;
export type Answers = v.InferOutput<typeof ANSWERS>;

/** The responses among a reader's edits, and the edited methods that exercises depend on. */
export async function answersIn(
  slug: string,
  cells: readonly Cell[],
  edits: Edits,
): Promise<LessonAnswers> {
  const edited = cells.map(
    (cell) => ({ ...cell, options: edits.get(cell.id) ?? cell.options }) as Cell,
  );
  const exercises = edited.filter((cell) => cell.type === 'exercise');
  const references = exercises.flatMap(cellTextsWithRoles).filter(({ role }) => role === 'method');
  const methods: LessonAnswers['methods'] = [];
  for (const id of new Set(references.map(({ text }) => text))) {
    const method = await resolve(METHODS, edited, id);
    if (!same(method, await resolve(METHODS, cells, id))) methods.push({ id, method });
  }
  const responses = exercises.flatMap(({ id, options: { response } }) =>
    response ? { id, response } : [],
  );
  return { slug, responses, methods };
}

export const writeAnswers = (answers: Answers) =>
  JSON.stringify({ orderstar: 'answers', version: VERSION, ...answers }, null, 1);

export function readAnswers(text: string): Answers {
  const data = parseVersioned(text, 'answers', VERSION, 'a file of answers', 'file');
  const answers = v.safeParse(ANSWERS, data);
  if (!answers.success)
    throw new Refusal(`this file is damaged, at ${v.getDotPath(answers.issues[0])}`);
  return answers.output;
}
