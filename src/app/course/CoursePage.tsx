import { use } from 'react';
import { Link } from 'wouter';
import { Markdown } from '../../cells/prose/Markdown.tsx';
import { savedSolved } from '../saving.ts';
import { inOrder, lessonPath, loadCourse } from './load.ts';
import { Progress } from './Progress.tsx';
import './CoursePage.css';

export default function CoursePage() {
  const course = use(loadCourse());
  const lessons = inOrder(course).map((lesson, i) => ({
    ...lesson,
    number: i + 1,
    solved: new Set(savedSolved(lessonPath(lesson.slug))),
  }));
  const started = lessons.some(({ solved }) => solved.size > 0);
  const next = started
    ? lessons.find(({ exercises, solved }) => exercises.some((id) => !solved.has(id)))
    : lessons[0];

  return (
    <div className="page course">
      <title>{`${course.title} · Orderstar`}</title>
      <h1>{course.title}</h1>
      {course.summary && (
        <div className="course-summary">
          <Markdown>{course.summary}</Markdown>
        </div>
      )}
      <p className="controls">
        {next && (
          <Link className="button primary" href={lessonPath(next.slug)}>
            {started ? `Continue with lesson ${next.number}` : 'Start the course'}
          </Link>
        )}
        <Link className="button" href="/workbench">
          Try a method in the workbench
        </Link>
      </p>
      {course.parts.map((part) => (
        <section key={part.title}>
          <h2>{part.title}</h2>
          <ol>
            {lessons
              .filter(({ slug }) => part.lessons.includes(slug))
              .map(({ slug, number, title, summary, minutes, exercises, solved }) => (
                <li key={slug} value={number}>
                  <h3>
                    <Link href={lessonPath(slug)}>{title}</Link>
                  </h3>
                  {summary && <Markdown>{summary}</Markdown>}
                  <div className="controls muted">
                    {minutes && <span>{minutes} minutes</span>}
                    <Progress exercises={exercises} solved={solved} />
                  </div>
                </li>
              ))}
          </ol>
        </section>
      ))}
    </div>
  );
}
