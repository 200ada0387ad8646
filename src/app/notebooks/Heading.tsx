import { Markdown } from '../../cells/prose/Markdown.tsx';
import type { FrontMatter } from '../../notebook/front-matter.ts';
import './Heading.css';

export function Heading({ meta: { title, summary, author } }: { meta: FrontMatter }) {
  return (
    <header className="own-heading">
      <h1>{title}</h1>
      {summary && <Markdown>{summary}</Markdown>}
      {author && <p className="ui">{author}</p>}
    </header>
  );
}
