import { use } from 'react';
import { Link, useParams } from 'wouter';
import { Markdown } from '../../cells/prose/Markdown.tsx';
import { lessonPath } from '../../notebook/course/course-order.ts';
import { slugOf } from '../../notebook/labels.ts';
import { useAnchor } from '../history-entry.ts';
import { loadCourse } from './load.ts';
import './GlossaryPage.css';

export default function GlossaryPage() {
  const { anchor } = useParams();
  const { glossary, lessons } = use(loadCourse());
  useAnchor(anchor);
  const terms = glossary.terms.toSorted((a, b) => slugOf(a.term).localeCompare(slugOf(b.term)));

  return (
    <div className="page glossary">
      <title>Glossary · Orderstar</title>
      <h1>Glossary</h1>
      <p className="muted">
        The words of the course, and then <Link href="/glossary/notation">its notation</Link>. In a
        lesson, a word with a dotted line under it shows its entry.
      </p>
      <dl>
        {terms.map(({ term, text, lesson: slug, at }) => {
          const lesson = lessons.find((lesson) => lesson.slug === slug);
          return (
            <div key={term} data-anchor={slugOf(term)}>
              <dt>{term}</dt>
              <dd>
                <Markdown inline>{text}</Markdown>
                {lesson && (
                  <Link className="ui" href={lessonPath(lesson.slug, at)}>
                    Lesson: {lesson.title}
                  </Link>
                )}
              </dd>
            </div>
          );
        })}
      </dl>
      <h2 data-anchor="notation">Notation</h2>
      <dl className="glossary-notation">
        {glossary.notation.map(({ symbol, meaning }) => (
          <div key={symbol}>
            <dt>
              <Markdown inline>{symbol}</Markdown>
            </dt>
            <dd>
              <Markdown inline>{meaning}</Markdown>
            </dd>
          </div>
        ))}
      </dl>
    </div>
  );
}
