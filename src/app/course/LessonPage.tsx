import { use, useMemo } from 'react';
import { Link, useParams } from 'wouter';
import { CellToolContext } from '../../cells/frame-tools.ts';
import { NotebookBody } from '../../cells/NotebookBody.tsx';
import { PresentButton } from '../../cells/present/PresentButton.tsx';
import { isSlide } from '../../cells/present/slides.ts';
import { LessonContext } from '../../cells/prose/context.ts';
import { Markdown } from '../../cells/prose/Markdown.tsx';
import { useNotebook } from '../../cells/store.ts';
import { at } from '../../core/refusal.ts';
import type { Cell } from '../../notebook/cell.ts';
import {
  findLesson,
  inOrder,
  lessonNumber,
  lessonPath,
} from '../../notebook/course/course-order.ts';
import type { Course, Lesson } from '../../notebook/course/course.ts';
import { parseNotebook } from '../../notebook/parse.ts';
import { NotFound } from '../errors.tsx';
import { useAnchor } from '../history-entry.ts';
import { Printable, PrintButtons } from '../Printable.tsx';
import { useShareable } from '../share/shareable.ts';
import { BackupReminder } from '../storage/BackupReminder.tsx';
import { ResetLesson } from '../storage/ResetLesson.tsx';
import { useSavedStore } from '../storage/useSavedStore.ts';
import { useUndoKeys } from '../undo-keys.ts';
import { OpenInWorkbench } from '../workbench/OpenInWorkbench.tsx';
import { Contents } from './Contents.tsx';
import { lessonFile, loadCourse } from './load.ts';
import { Progress } from './Progress.tsx';
import './LessonPage.css';

const toWorkbench = (cell: Cell) => <OpenInWorkbench cell={cell} />;

export default function LessonPage() {
  const { slug } = useParams();
  const course = use(loadCourse());
  const lesson = findLesson(course, slug);
  return lesson ? <OpenLesson key={slug} course={course} lesson={lesson} /> : <NotFound />;
}

function OpenLesson({ course, lesson }: { course: Course; lesson: Lesson }) {
  const { slug, title } = lesson;
  const file = `${slug}.md`;
  const source = use(lessonFile(file));
  const notebook = useMemo(() => at(file, () => parseNotebook(source)), [file, source]);
  const { store, warning } = useSavedStore(lessonPath(slug), notebook.cells);
  useUndoKeys(store);
  useShareable(useMemo(() => ({ store, notebook }), [store, notebook]));

  const listed = inOrder(course);
  const index = listed.indexOf(lesson);
  const place = useMemo(
    () => ({ slug, number: lessonNumber(course, slug), labels: notebook.labels }),
    [course, slug, notebook],
  );
  useAnchor(useParams().anchor);

  return (
    <Printable store={store}>
      <title>{`${title} · Orderstar`}</title>
      <LessonContext value={place}>
        <article className="notebook lesson">
          <LessonHeader course={course} lesson={lesson} />
          <Contents slug={slug} root={notebook.root} />
          {warning && (
            <p role="alert" className="message bad lesson-warning">
              {warning}
            </p>
          )}
          <CellToolContext value={toWorkbench}>
            <NotebookBody notebook={notebook} />
          </CellToolContext>
          <BackupReminder />
          {lesson.exercises.length > 0 && (
            <p className="ui lesson-hand-in">
              <Link href="/answers">Hand in your answers</Link>
            </p>
          )}
          {index >= 0 && (
            <nav aria-label="Lessons" className="lesson-turn">
              <NeighbourLink rel="prev" lesson={listed[index - 1]} />
              <NeighbourLink rel="next" lesson={listed[index + 1]} />
            </nav>
          )}
        </article>
      </LessonContext>
    </Printable>
  );
}

function NeighbourLink({ rel, lesson }: { rel: 'prev' | 'next'; lesson?: Lesson }) {
  const direction = rel === 'prev' ? 'Previous' : 'Next';
  return (
    <Link rel={rel} href={lesson ? lessonPath(lesson.slug) : '/'}>
      <span className="ui muted">{lesson ? direction : 'Back to'}</span>{' '}
      {lesson?.title ?? 'The course'}
    </Link>
  );
}

function LessonHeader({ course, lesson }: { course: Course; lesson: Lesson }) {
  const { slug, title, summary, author, minutes, prerequisites, exercises } = lesson;
  const solved = useNotebook((state) => state.solved);
  const hasSlides = useNotebook((state) => state.cells.some(isSlide));
  const part = course.parts.find(({ lessons }) => lessons.includes(slug));
  const required = prerequisites.flatMap((other) => findLesson(course, other) ?? []);

  return (
    <header>
      <div className="lesson-top ui muted">
        <span>
          {part && `Lesson ${lessonNumber(course, slug)}`}
          {part && course.parts.length > 1 && ` · ${part.title}`}
        </span>
        <ResetLesson name={lessonPath(slug)} />
        {hasSlides && <PresentButton />}
        <PrintButtons />
      </div>
      <h1>{title}</h1>
      {summary && (
        <div className="lesson-summary">
          <Markdown>{summary}</Markdown>
        </div>
      )}
      <div className="controls muted">
        {author && <span>{author}</span>}
        {minutes && <span>{minutes} minutes</span>}
        <Progress exercises={exercises} solved={solved} />
        {required.length > 0 && (
          <span>
            Builds on{' '}
            {required.map(({ slug, title }, i) => (
              <span key={slug}>
                {i > 0 && ', '}
                <Link href={lessonPath(slug)}>{title}</Link>
              </span>
            ))}
          </span>
        )}
      </div>
    </header>
  );
}
