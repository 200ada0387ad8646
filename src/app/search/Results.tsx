import { use, useEffect, useState } from 'react';
import { useRoute } from 'wouter';
import { loadCatalogue } from '../../core/methods/catalogue.ts';
import { GROUPS } from '../../core/methods/groups.ts';
import { plural } from '../../core/wording.ts';
import { Tex } from '../../figure/Tex.tsx';
import { inOrder, lessonNumber, lessonPath } from '../../notebook/course/course-order.ts';
import { termPath } from '../../notebook/course/glossary.ts';
import type { Passage } from '../../notebook/course/search-passages.ts';
import { withoutPossessives } from '../../notebook/course/word-forms.ts';
import { labelText, type Label } from '../../notebook/labels.ts';
import { loadCourse, loadJson, loadOnce } from '../course/load.ts';
import { useMatches } from '../workbench/useMatches.ts';
import { excerpt, find, searchTerms, prepare, type Entry } from './find.ts';
import { findNumbered } from './numbered.ts';

async function load() {
  const [course, passages, catalogue] = await Promise.all([
    loadCourse(),
    loadJson<Passage[]>('search.json'),
    loadCatalogue(),
  ]);
  const entries = inOrder(course).flatMap((lesson, i) =>
    passages
      .filter(({ slug }) => slug === lesson.slug)
      .map(({ slug, anchor, label, heading, text }) => ({
        href: lessonPath(slug, anchor),
        title: heading
          ? [label?.kind, heading].filter(Boolean).join(': ')
          : label
            ? labelName(label, i + 1)
            : lesson.title,
        place: [
          label && heading && `${labelName(label, i + 1)} ·`,
          `Lesson ${i + 1}${anchor ? `, ${lesson.title}` : ''}`,
        ]
          .filter(Boolean)
          .join(' '),
        text,
        lesson: i + 1,
        label,
        isSection: anchor !== undefined && !label,
      })),
  );
  const terms = course.glossary.terms.map((term) => ({
    href: termPath(term),
    title: term.term,
    also: term.also,
    text: term.text,
  }));
  return {
    course,
    numbered: entries.filter(({ isSection }) => !isSection),
    // The words that lead up to a formula are found in its section.
    lessons: prepare(entries.filter(({ label }) => label?.kind !== 'Equation')),
    terms: prepare(terms),
    catalogue,
  };
}

const labelName = (label: Label, lesson: number) =>
  (label.kind === 'Equation' ? 'Equation ' : '') + labelText(label, lesson);

interface Props {
  query: string;
  /** Called when the first result for this query is on the page, or it is sure that there is none. */
  onAnswer?(): void;
}

export default function Results({ query, onAnswer }: Props) {
  const { course, numbered, lessons, terms, catalogue } = use(loadOnce('the search', load));
  const [, route] = useRoute('/lessons/:slug/:anchor?');
  const byNumber = findNumbered(numbered, query, lessonNumber(course, route?.slug ?? ''));
  const { matches, unfinished } = useMatches(catalogue, withoutPossessives(query));
  const isBlank = searchTerms(query).length === 0;
  const methods = (isBlank || byNumber.length > 0 ? [] : matches).map(({ id, name, group }) => ({
    href: `/workbench/${id}`,
    title: name,
    place: GROUPS[group],
    text: '',
  }));
  const groups = [
    { title: 'Glossary', first: 2, entries: byNumber.length > 0 ? [] : find(terms, query) },
    { title: 'Lessons', first: 4, entries: byNumber.length > 0 ? byNumber : find(lessons, query) },
    { title: 'Methods', first: 5, entries: methods },
  ].filter(({ entries }) => entries.length > 0);
  // A method's own id is a request for that method.
  if (matches[0]?.id === query.trim()) groups.unshift(...groups.splice(-1));
  const count = groups.reduce((sum, { entries }) => sum + entries.length, 0);
  useEffect(() => {
    if (count > 0 || !unfinished) onAnswer?.();
  });

  return (
    <>
      <p role="status" className="muted">
        {isBlank
          ? 'Type a word from the course, a number such as Theorem 4.1, or a method’s name or properties.'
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
