import { Suspense, use, type MouseEvent } from 'react';
import { navigate } from 'wouter/use-hash-location';
import { Tex } from '../../figure/Tex.tsx';
import { findLesson, lessonNumber, lessonPath } from '../../notebook/course/course-order.ts';
import {
  findLabel,
  labelNumber,
  labelText,
  readTarget,
  type Label,
} from '../../notebook/labels.ts';
import { ErrorBoundary } from '../ErrorBoundary.tsx';
import { CourseContext, LessonContext, revealAnchor } from './context.ts';

/** A label with the number of its lesson, as in "Theorem 4.2". */
export const LabelName = ({ label }: { label: Label }) =>
  labelText(label, use(LessonContext).number);

export function Equation({ tex, label, anchor }: { tex: string; label: Label; anchor?: string }) {
  const { number } = use(LessonContext);
  return (
    <span className="equation" data-anchor={anchor}>
      <Tex display>{tex}</Tex>
      <span>({labelNumber(label, number)})</span>
    </span>
  );
}

const UnknownLabel = ({ target }: { target: string }) => (
  <span className="tex-error" title="Nothing has this label">
    {target}
  </span>
);

/** `:ref[id]` or `:ref[slug/id]` */
export function Reference({ target }: { target: string }) {
  const place = use(LessonContext);
  const { slug = place.slug, id } = readTarget(target);
  if (slug && slug !== place.slug) {
    return (
      <ErrorBoundary subject="This reference">
        <Suspense fallback="…">
          <OtherLessonReference slug={slug} id={id} />
        </Suspense>
      </ErrorBoundary>
    );
  }
  const label = findLabel(place.labels, id);
  if (!label) return <UnknownLabel target={target} />;
  function follow(event: MouseEvent): void {
    // Only a lesson has addresses for its parts, and its page follows them.
    if (slug) return;
    event.preventDefault();
    // A new entry in the history lets Back return here. A frame leaves its host's history alone.
    if (self === top) navigate(location.hash);
    revealAnchor(id);
  }
  return (
    <a
      className="reference"
      href={slug ? `#${lessonPath(slug, id)}` : location.hash}
      onClick={follow}
    >
      <LabelName label={label} />
    </a>
  );
}

function OtherLessonReference({ slug, id }: { slug: string; id: string }) {
  const loadCourse = use(CourseContext);
  const course = loadCourse && use(loadCourse());
  const lesson = findLesson(course, slug);
  const label = lesson && findLabel(lesson.labels, id);
  if (!course || !label) return <UnknownLabel target={`${slug}/${id}`} />;
  const number = lessonNumber(course, slug);
  return (
    <a className="reference" href={`#${lessonPath(slug, id)}`} title={lesson.title}>
      {labelText(label, number)}
      {(!number || label.kind === 'Exercise') && ` of “${lesson.title}”`}
    </a>
  );
}
