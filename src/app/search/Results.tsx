import { use, useState } from 'react';
import { loadCatalogue } from '../../core/methods/catalogue.ts';
import { GROUPS } from '../../core/methods/groups.ts';
import { plural } from '../../core/wording.ts';
import { Tex } from '../../figure/Tex.tsx';
import { inOrder, lessonPath } from '../../notebook/course/course-order.ts';
import { termPath } from '../../notebook/course/glossary.ts';
import type { Passage } from '../../notebook/course/search-passages.ts';
import { lessonFile, loadCourse } from '../course/load.ts';
import { useMatches } from '../workbench/useMatches.ts';
import { excerpt, find, searchTerms, prepare, type Entry } from './find.ts';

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

const loadSources = () => (sources ??= load());

export default function Results({ query }: { query: string }) {
  const { lessons, terms, catalogue } = use(loadSources());
  const { matches, unfinished } = useMatches(catalogue, query);
  const isBlank = searchTerms(query).length === 0;
  const methods = (isBlank ? [] : matches).map(({ id, name, group }) => ({
    href: `/workbench/${id}`,
    title: name,
    place: GROUPS[group],
    text: '',
  }));
  const groups = [
    { title: 'Glossary', first: 2, entries: find(terms, query) },
    { title: 'Lessons', first: 4, entries: find(lessons, query) },
    { title: 'Methods', first: 5, entries: methods },
  ].filter(({ entries }) => entries.length > 0);
  // A method's own id is a request for that method.
  if (matches[0]?.id === query.trim()) groups.unshift(...groups.splice(-1));
  const count = groups.reduce((sum, { entries }) => sum + entries.length, 0);

  return (
    <>
      <p role="status" className="muted">
        {isBlank
          ? 'Type a word from the course, or a method’s name or properties.'
          : `${count || 'No'} ${plural(count, 'result')}${unfinished ? ' so far' : ''}`}
      </p>
      {groups.map((group) => (
        <Group key={`${group.title} ${query}`} query={query} {...group} />
      ))}
    </>
  );
}

const MORE = 20;

function Group(props: { title: string; first: number; entries: Entry[]; query: string }) {
  const { title, first, entries, query } = props;
  const [shown, setShown] = useState(first);
  return (
    <section aria-label={title}>
      <h3 className="picker-group">{title}</h3>
      {entries.slice(0, shown).map(({ href, title, place, text }) => (
        <a key={href} href={`#${href}`} className="search-result">
          <b>
            <Excerpt text={title} query="" />
          </b>{' '}
          <span className="ui muted">{place}</span>
          <span className="search-excerpt">
            <Excerpt text={text} query={query} />
          </span>
        </a>
      ))}
      {entries.length > shown && (
        <button className="quiet" onClick={() => setShown(shown + MORE)}>
          Show more ({entries.length - shown})
        </button>
      )}
    </section>
  );
}

const Excerpt = ({ text, query }: { text: string; query: string }) =>
  excerpt(text, query).map(({ text, kind }, i) =>
    kind === 'maths' ? (
      <Tex key={i}>{text}</Tex>
    ) : kind === 'match' ? (
      <mark key={i}>{text}</mark>
    ) : (
      text
    ),
  );
