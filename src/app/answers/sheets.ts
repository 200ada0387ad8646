import { runTask } from '../../compute/client.ts';
import type { Method } from '../../core/methods/method.ts';
import { at, Refusal } from '../../core/refusal.ts';
import { allInOrder, findLesson, lessonPath } from '../../notebook/course/course-order.ts';
import type { Course, Lesson } from '../../notebook/course/course.ts';
import { markExercise, type Mark } from '../../notebook/exercise/mark.ts';
import { parseNotebook, type PlacedCell } from '../../notebook/parse.ts';
import { answersIn, type Answers } from '../../notebook/stored/answers.ts';
import { lessonFile } from '../course/load.ts';
import { readStored } from '../storage/local-storage.ts';
import { savedWork } from '../storage/useSavedStore.ts';

/** One student's answers, marked. */
export interface Sheet {
  /** The file that the answers came from. */
  source: string;
  name: string;
  lessons: { lesson: Lesson; marks: (Mark & { id: string; title?: string })[] }[];
  warnings: string[];
}

/** The time limit keeps one enormous method from holding up the marking of a class. */
const TIMEOUT_S = 30;

const parsed = new Map<string, Promise<PlacedCell[]>>();

function cellsOf(slug: string): Promise<PlacedCell[]> {
  const file = `${slug}.md`;
  const cells =
    parsed.get(slug) ?? lessonFile(file).then((text) => at(file, () => parseNotebook(text)).cells);
  parsed.set(slug, cells);
  return cells;
}

export async function ownAnswers(course: Course, name: string): Promise<Answers> {
  const lessons: Answers['lessons'] = [];
  for (const { slug } of course.lessons) {
    if (readStored(lessonPath(slug)) === null) continue;
    const cells = await cellsOf(slug);
    const answers = await answersIn(
      slug,
      cells,
      savedWork(lessonPath(slug), cells)?.edits ?? new Map(),
    );
    if (answers.responses.length + answers.methods.length > 0) lessons.push(answers);
  }
  return { course: course.title, name, lessons };
}

let queue: Promise<unknown> = Promise.resolve();

/** Analyses run one at a time, so that no method times out while it waits for others. */
function analyze(method: Method) {
  const report = queue.then(() => {
    const signal = AbortSignal.timeout(1000 * TIMEOUT_S);
    return runTask('report', method, { signal }).catch((error: unknown) => {
      throw signal.aborted
        ? new Refusal(`its analysis took more than ${TIMEOUT_S} seconds`)
        : error;
    });
  });
  queue = Promise.allSettled([report]);
  return report;
}

export async function markAnswers(
  course: Course,
  answers: Answers,
  source: string,
): Promise<Sheet> {
  const sheet: Sheet = { source, name: answers.name, lessons: [], warnings: [] };
  if (answers.course !== course.title)
    sheet.warnings.push(`Made in another course: ${answers.course}`);
  for (const { slug } of answers.lessons)
    if (!findLesson(course, slug)) sheet.warnings.push(`This course has no lesson ${slug}`);

  for (const lesson of allInOrder(course)) {
    const given = answers.lessons.find(({ slug }) => slug === lesson.slug);
    if (!given) continue;
    const cells = await cellsOf(lesson.slug);
    const marks = [];
    for (const cell of cells.filter((cell) => cell.type === 'exercise'))
      marks.push({
        id: cell.id,
        title: cell.options.title,
        ...(await markExercise(cell, cells, given, analyze)),
      });
    for (const { id } of given.responses.filter(({ id }) => !lesson.exercises.includes(id)))
      sheet.warnings.push(`“${lesson.title}” has no exercise ${id}`);
    sheet.lessons.push({ lesson, marks });
  }
  return sheet;
}
