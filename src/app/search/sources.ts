import { loadCatalogue } from '../../core/methods/catalogue.ts';
import { inOrder, lessonPath } from '../../notebook/course/course-order.ts';
import { termPath } from '../../notebook/course/glossary.ts';
import type { Passage } from '../../notebook/course/passages.ts';
import { lessonFile, loadCourse } from '../course/load.ts';
import { prepare } from './find.ts';

async function load() {
  const [course, index, catalogue] = await Promise.all([
    loadCourse(),
    lessonFile('search.json'),
    loadCatalogue(),
  ]);
  const passages = JSON.parse(index) as Passage[];
  const lessons = inOrder(course).flatMap((lesson, i) =>
    passages
      .filter(({ slug }) => slug === lesson.slug)
      .map(({ slug, anchor, heading, text }) => ({
        href: lessonPath(slug, anchor),
        title: heading ?? lesson.title,
        place: anchor ? `Lesson ${i + 1}, ${lesson.title}` : `Lesson ${i + 1}`,
        text,
      })),
  );
  const terms = course.glossary.terms.map((term) => ({
    href: termPath(term),
    title: term.term,
    also: term.also,
    text: term.text,
  }));
  return { lessons: prepare(lessons), terms: prepare(terms), catalogue };
}

let sources: ReturnType<typeof load> | undefined;

export const loadSources = () => (sources ??= load());
