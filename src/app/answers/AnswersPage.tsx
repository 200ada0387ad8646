import { use, useState } from 'react';
import { Link } from 'wouter';
import { download, fileName } from '../../figure/download.ts';
import { focusableIfScrolling } from '../../figure/Tex.tsx';
import { allInOrder, lessonNumber, lessonPath } from '../../notebook/course/course-order.ts';
import type { Course } from '../../notebook/course/course.ts';
import type { Mark } from '../../notebook/exercise/mark.ts';
import { readAnswers, writeAnswers, type Answers } from '../../notebook/stored/answers.ts';
import { loadCourse } from '../course/load.ts';
import { Alert } from '../errors.tsx';
import { FileButton, readText } from '../notebooks/files.tsx';
import { markAnswers, ownAnswers, type Sheet } from './sheets.ts';
import './AnswersPage.css';

export default function AnswersPage() {
  const course = use(loadCourse());
  const [name, setName] = useState('');
  const [sheets, setSheets] = useState<Sheet[]>([]);
  const [errors, setErrors] = useState<string[]>([]);
  const [waiting, setWaiting] = useState(0);

  /** Marks one file. A failure is reported by name, and does not stop the other files. */
  async function mark(source: string, read: () => Promise<Answers>): Promise<void> {
    setErrors([]);
    setWaiting((count) => count + 1);
    try {
      const sheet = await markAnswers(course, await read(), source);
      const isOther = (other: Sheet) => other.source !== source || other.name !== sheet.name;
      setSheets((before) => [...before.filter(isOther), sheet]);
    } catch (error) {
      setErrors((before) => [...before, `${source}: ${(error as Error).message}.`]);
    }
    setWaiting((count) => count - 1);
  }

  async function handIn(): Promise<void> {
    const answers = await ownAnswers(course, name.trim());
    if (answers.lessons.length === 0) return setErrors(['This browser holds no answers yet.']);
    const file = new Blob([writeAnswers(answers)], { type: 'application/json' });
    download(`${fileName(`answers ${name}`)}.json`, file);
    await mark('your download', async () => answers);
  }

  return (
    <div className="page answers">
      <title>Answers · Orderstar</title>
      <h1>Answers</h1>
      <h2>Hand in yours</h2>
      <p>
        One file holds your answers to all lessons, as they stand in this browser now. After the
        download you see how it will be marked. Nothing is sent anywhere.
      </p>
      <form
        className="controls"
        onSubmit={(event) => {
          event.preventDefault();
          handIn().catch(({ message }: Error) => setErrors([message]));
        }}
      >
        <label>
          Your name
          <input
            value={name}
            maxLength={100}
            autoComplete="name"
            onChange={({ target }) => setName(target.value)}
          />
        </label>
        <button className="primary">Download my answers</button>
      </form>
      <h2>Mark a class</h2>
      <p>
        Open any number of these files. Each answer is checked afresh against this site’s lessons.
      </p>
      <p className="controls">
        <FileButton
          accept=".json,application/json"
          multiple
          onFile={(file) => void mark(file.name, async () => readAnswers(await readText(file)))}
        >
          Open answer files
        </FileButton>
        <span role="status" className="muted">
          {waiting > 0
            ? `Checking, ${waiting} to go…`
            : sheets.length > 0 && `${sheets.length} checked`}
        </span>
      </p>
      {errors.map((error, i) => (
        <Alert key={i}>{error}</Alert>
      ))}
      {sheets.length > 0 && <Marks course={course} sheets={sheets} />}
    </div>
  );
}

const WORDS: Record<Mark['outcome'], string> = {
  correct: '✓ Correct',
  wrong: '✗ Wrong',
  unreadable: '? Unreadable',
  blank: 'No answer',
};

const score = (marks: Mark[] = []) => marks.filter(({ outcome }) => outcome === 'correct').length;

/** The class in a table, and then each student's answers. */
function Marks({ course, sheets }: { course: Course; sheets: Sheet[] }) {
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
