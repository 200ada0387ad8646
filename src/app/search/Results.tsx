import { use, useState } from 'react';
import { GROUPS } from '../../core/methods/groups.ts';
import { plural } from '../../core/wording.ts';
import { Tex } from '../../figure/Tex.tsx';
import { useMatches } from '../workbench/useMatches.ts';
import { excerpt, find, needlesOf, type Entry } from './find.ts';
import { loadSources } from './sources.ts';

export default function Results({ query }: { query: string }) {
  const { lessons, terms, catalogue } = use(loadSources());
  const { matches, unfinished } = useMatches(catalogue, query);
  const isBlank = needlesOf(query).length === 0;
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
