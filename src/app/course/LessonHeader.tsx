import { Link } from 'wouter';
import { PresentButton } from '../../cells/present/PresentButton.tsx';
import { isSlide } from '../../cells/present/slides.ts';
import { Markdown } from '../../cells/prose/Markdown.tsx';
import { useNotebook } from '../../cells/store.ts';
import { findLesson, lessonNumber, lessonPath } from '../../notebook/course/course-order.ts';
import type { Course, Lesson } from '../../notebook/course/course.ts';
import { usePrinting } from '../printing.ts';
import { Progress } from './Progress.tsx';

export function LessonHeader({ course, lesson }: { course: Course; lesson: Lesson }) {
  const { slug, title, summary, author, minutes, prerequisites, exercises } = lesson;
  const solved = useNotebook((state) => state.solved);
  const hasSlides = useNotebook((state) => state.cells.some(isSlide));
  const { preparing, print } = usePrinting();
  const part = course.parts.find(({ lessons }) => lessons.includes(slug));
  const required = prerequisites.flatMap((other) => findLesson(course, other) ?? []);

  return (
    <header>
      <div className="lesson-top ui muted">
        <span>
          {part && `Lesson ${lessonNumber(course, slug)}`}
          {part && course.parts.length > 1 && ` · ${part.title}`}
        </span>
        {hasSlides && <PresentButton />}
        <button className="quiet" onClick={print}>
          Print
        </button>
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
      <div role="status">
        {preparing && <p className="message notice">Computing every figure for printing…</p>}
      </div>
    </header>
  );
}
