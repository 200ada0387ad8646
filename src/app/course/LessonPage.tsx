import { use, useMemo } from 'react';
import { Link, useParams } from 'wouter';
import { useStore } from 'zustand';
import { NotebookBody } from '../../cells/NotebookBody.tsx';
import { Markdown } from '../../cells/prose/Markdown.tsx';
import { NotebookContext } from '../../cells/store.ts';
import { at } from '../../core/refusal.ts';
import type { Course, Lesson } from '../../notebook/course.ts';
import { parseNotebook } from '../../notebook/parse.ts';
import { NotFound } from '../NotFound.tsx';
import { useSavedStore } from '../saving.ts';
import { useUndoKeys } from '../undo-keys.ts';
import { inOrder, lessonFile, lessonPath, loadCourse } from './load.ts';
import { Progress } from './Progress.tsx';
import './LessonPage.css';

export default function LessonPage() {
  const { slug } = useParams();
  const course = use(loadCourse());
  const lesson = course.lessons.find((lesson) => lesson.slug === slug);
  return lesson ? <OpenLesson key={slug} course={course} lesson={lesson} /> : <NotFound />;
}

function OpenLesson({ course, lesson }: { course: Course; lesson: Lesson }) {
  const file = `${lesson.slug}.md`;
  const source = use(lessonFile(file));
  const notebook = useMemo(() => at(file, () => parseNotebook(source)), [file, source]);
  const { store, warning } = useSavedStore(lessonPath(lesson.slug), notebook.cells);
  const solved = useStore(store, (state) => state.solved);
  useUndoKeys(store);

  const { title, summary, author, minutes, prerequisites } = notebook.meta;
  const listed = inOrder(course);
  const index = listed.indexOf(lesson);
  const part = course.parts.find(({ lessons }) => lessons.includes(lesson.slug));
  const needed = listed.filter(({ slug }) => prerequisites.includes(slug));

  return (
    <NotebookContext value={store}>
      <title>{`${title} · Orderstar`}</title>
      <article className="notebook lesson">
        <header>
          {part && (
            <p className="ui muted">
              Lesson {index + 1} · {part.title}
            </p>
          )}
          <h1>{title}</h1>
          {summary && (
            <div className="lesson-summary">
              <Markdown>{summary}</Markdown>
            </div>
          )}
          <div className="controls muted">
            {author && <span>{author}</span>}
            {minutes && <span>{minutes} minutes</span>}
            <Progress exercises={lesson.exercises} solved={solved} />
            {needed.length > 0 && (
              <span>
                Builds on{' '}
                {needed.map(({ slug, title }, i) => (
                  <span key={slug}>
                    {i > 0 && ', '}
                    <Link href={lessonPath(slug)}>{title}</Link>
                  </span>
                ))}
              </span>
            )}
          </div>
        </header>
        {warning && (
          <p role="alert" className="message bad lesson-warning">
            {warning}
          </p>
        )}
        <NotebookBody notebook={notebook} />
        {index >= 0 && (
          <nav aria-label="Lessons" className="lesson-turn">
            <Turn rel="prev" lesson={listed[index - 1]} />
            <Turn rel="next" lesson={listed[index + 1]} />
          </nav>
        )}
      </article>
    </NotebookContext>
  );
}

function Turn({ rel, lesson }: { rel: 'prev' | 'next'; lesson?: Lesson }) {
  const direction = rel === 'prev' ? 'Previous' : 'Next';
  return (
    <Link rel={rel} href={lesson ? lessonPath(lesson.slug) : '/'}>
      <span className="ui muted">{lesson ? direction : 'Back to'}</span>{' '}
      {lesson?.title ?? 'The course'}
    </Link>
  );
}
