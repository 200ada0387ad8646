import { Link } from 'wouter';
import { focusableIfScrolling } from '../../figure/Tex.tsx';
import { allInOrder, lessonNumber, lessonPath } from '../../notebook/course/course-order.ts';
import type { Course } from '../../notebook/course/course.ts';
import type { Mark } from '../../notebook/exercise/mark.ts';
import type { Sheet } from './sheets.ts';

const WORDS: Record<Mark['outcome'], string> = {
  correct: '✓ Correct',
  wrong: '✗ Wrong',
  unreadable: '? Unreadable',
  blank: 'No answer',
};

const score = (marks: Mark[] = []) => marks.filter(({ outcome }) => outcome === 'correct').length;

/** The class in a table, and then each student's answers. */
export function Marks({ course, sheets }: { course: Course; sheets: Sheet[] }) {
  const students = sheets
    .map((sheet) => ({
      ...sheet,
      name: sheet.name || sheet.source,
      key: `${sheet.source} ${sheet.name}`,
    }))
    .sort((a, b) => a.name.localeCompare(b.name));
  const marksIn = (sheet: Sheet, slug: string) =>
    sheet.lessons.find(({ lesson }) => lesson.slug === slug)?.marks;
  const lessons = allInOrder(course).filter(({ slug }) =>
    sheets.some((sheet) => marksIn(sheet, slug)),
  );
  const possible = lessons.reduce((sum, { exercises }) => sum + exercises.length, 0);

  return (
    <>
      <div className="answers-table ui" ref={focusableIfScrolling}>
        <table>
          <caption>Correct answers</caption>
          <thead>
            <tr>
              <th scope="col">Student</th>
              {lessons.map(({ slug, title, exercises }) => (
                <th key={slug} scope="col" title={title}>
                  {lessonNumber(course, slug) ? `Lesson ${lessonNumber(course, slug)}` : slug}
                  <small>of {exercises.length}</small>
                </th>
              ))}
              <th scope="col">
                Total<small>of {possible}</small>
              </th>
            </tr>
          </thead>
          <tbody>
            {students.map((sheet) => (
              <tr key={sheet.key}>
                <th scope="row">{sheet.name}</th>
                {lessons.map(({ slug }) => (
                  <td key={slug}>{marksIn(sheet, slug) ? score(marksIn(sheet, slug)) : '–'}</td>
                ))}
                <td>{score(sheet.lessons.flatMap(({ marks }) => marks))}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {students.map(({ key, name, source, warnings, lessons }) => (
        <details key={key} className="answers-sheet ui" open={students.length === 1}>
          <summary>
            {name}{' '}
            <span className="muted">
              from {source}
              {warnings.length > 0 && ', with a warning'}
            </span>
          </summary>
          {warnings.map((warning, i) => (
            <p key={i} className="message bad">
              {warning}.
            </p>
          ))}
          {lessons.map(({ lesson, marks }) => (
            <section key={lesson.slug}>
              <h3>{lesson.title}</h3>
              <ol>
                {marks.map(({ id, title, outcome, remark }) => (
                  <li key={id}>
                    <Link href={lessonPath(lesson.slug, id)}>{title ?? id}</Link>{' '}
                    <b data-outcome={outcome}>{WORDS[outcome]}</b> {remark}
                  </li>
                ))}
              </ol>
            </section>
          ))}
        </details>
      ))}
    </>
  );
}
