import { use } from 'react';
import { Link } from 'wouter';
import { Markdown } from '../../cells/prose/Markdown.tsx';
import { counted } from '../../core/wording.ts';
import { inOrder, lessonNumber, lessonPath } from '../../notebook/course/course-order.ts';
import type { Course, Lesson } from '../../notebook/course/course.ts';
import { savedSolved } from '../storage/useSavedStore.ts';
import { StabilityDemo } from './StabilityDemo.tsx';
import { loadCourse } from './load.ts';
import { Progress } from './Progress.tsx';
import './CoursePage.css';

type Entry = Lesson & { number: number; solved: ReadonlySet<string> };

const solvedIn = ({ exercises, solved }: Entry) => exercises.filter((id) => solved.has(id)).length;
const sum = (lessons: Entry[], count: (lesson: Entry) => number) =>
  lessons.reduce((total, lesson) => total + count(lesson), 0);

/** "4 lessons · 2 h 5 min" */
function durationText(lessons: Entry[]): string {
  const minutes = sum(lessons, ({ minutes = 0 }) => minutes);
  const time = [
    minutes >= 60 && `${Math.floor(minutes / 60)} h`,
    minutes % 60 && `${minutes % 60} min`,
  ];
  const count = counted(lessons.length, 'lesson');
  return minutes ? `${count} · ${time.filter(Boolean).join(' ')}` : count;
}

export default function CoursePage() {
  const course = use(loadCourse());
  const lessons = inOrder(course).map((lesson, i) => ({
    ...lesson,
    number: i + 1,
    solved: new Set(savedSolved(lessonPath(lesson.slug))),
  }));
  // The reader goes on from the furthest lesson that they have worked in.
  const furthest = lessons.findLastIndex((lesson) => solvedIn(lesson) > 0);
  const unfinished = (lesson: Entry) => solvedIn(lesson) < lesson.exercises.length;
  const next =
    furthest < 0
      ? lessons[0]
      : (lessons.slice(furthest).find(unfinished) ?? lessons.find(unfinished));

  return (
    <div className="page course">
      <title>{`${course.title} · Orderstar`}</title>
      <header>
        <h1>{course.title}</h1>
        <div className="course-summary">
          {course.summary && <Markdown>{course.summary}</Markdown>}
        </div>
        <p className="controls">
          {next && (
            <Link className="button primary" href={lessonPath(next.slug)}>
              {furthest < 0 ? 'Start the course' : `Continue with lesson ${next.number}`}
            </Link>
          )}
          <Link className="button" href="/workbench">
            Try a method
          </Link>
        </p>
      </header>
      <StabilityDemo />
      <p className="controls muted course-extent">
        <span>{durationText(lessons)}</span>
        <span>
          {sum(lessons, solvedIn)} of {sum(lessons, ({ exercises }) => exercises.length)} exercises
          solved
        </span>
        <Link href="/glossary">Glossary and notation</Link>
        <Link href="/answers">Hand in or mark answers</Link>
      </p>
      {course.parts.map(({ title, summary, lessons: slugs }, i) => {
        const own = lessons.filter(({ slug }) => slugs.includes(slug));
        return (
          <section key={i} className="course-part">
            <div>
              <h2>{title}</h2>
              {summary && <Markdown>{summary}</Markdown>}
              <p className="ui">{durationText(own)}</p>
            </div>
            <ol>
              {own.map((lesson) => (
                <LessonItem key={lesson.slug} course={course} lesson={lesson} />
              ))}
            </ol>
          </section>
        );
      })}
    </div>
  );
}

function LessonItem({ course, lesson }: { course: Course; lesson: Entry }) {
  const { slug, number, title, summary, minutes, prerequisites, exercises, solved } = lesson;
  const required = inOrder(course).filter((other) => prerequisites.includes(other.slug));
  return (
    <li value={number}>
      <h3>
        <Link href={lessonPath(slug)}>{title}</Link>
      </h3>
      {summary && <Markdown>{summary}</Markdown>}
      <div className="controls muted">
        {minutes && <span>{minutes} minutes</span>}
        {required.length > 0 && (
          <span title={required.map((other) => other.title).join('; ')}>
            After {required.length > 1 ? 'lessons' : 'lesson'}{' '}
            {required.map((other) => lessonNumber(course, other.slug)).join(', ')}
          </span>
        )}
        <Progress exercises={exercises} solved={solved} />
      </div>
    </li>
  );
}
