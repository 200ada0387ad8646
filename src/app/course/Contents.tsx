import type { Heading, Root } from 'mdast';
import { useEffect, useMemo, useState, useSyncExternalStore } from 'react';
import { renderProse } from '../../cells/prose/Markdown.tsx';
import { lessonPath } from '../../notebook/course/course-order.ts';
import './Contents.css';

/** The width from which Contents.css puts the list in the margin. */
const WIDE = matchMedia('(min-width: 78rem)');

function watchWidth(notify: () => void) {
  WIDE.addEventListener('change', notify);
  return () => WIDE.removeEventListener('change', notify);
}

/** The last section whose heading has passed the upper third of the screen. */
function useCurrentSection(): string | undefined {
  const [current, setCurrent] = useState<string>();
  useEffect(() => {
    const headings = [...document.querySelectorAll<HTMLElement>('.lesson > h2')];
    const passed = new Set<Element>();
    const observer = new IntersectionObserver(
      (entries) => {
        for (const { target, isIntersecting } of entries)
          passed[isIntersecting ? 'add' : 'delete'](target);
        setCurrent(headings.findLast((heading) => passed.has(heading))?.dataset.anchor);
      },
      { rootMargin: '1000000px 0px -66% 0px' },
    );
    for (const heading of headings) observer.observe(heading);
    return () => observer.disconnect();
  }, []);
  return current;
}

/** A heading's words, without the links and terms that a link cannot hold. */
const withoutLinks = (heading: Heading): Heading => ({
  ...heading,
  children: heading.children.flatMap((node) =>
    node.type === 'link' || (node.type === 'textDirective' && node.name !== 'value')
      ? node.children
      : node,
  ),
});

/** A lesson's sections: in the margin of a wide screen, and else folded under the title. */
export function Contents({ slug, root }: { slug: string; root: Root }) {
  const wide = useSyncExternalStore(watchWidth, () => WIDE.matches);
  const current = useCurrentSection();
  const sections = useMemo(
    () =>
      root.children.flatMap((node) =>
        node.type === 'heading' && node.depth <= 2
          ? { anchor: node.data?.anchor ?? '', title: renderProse(withoutLinks(node)) }
          : [],
      ),
    [root],
  );
  if (sections.length < 2) return null;
  const list = (
    <ol>
      {sections.map(({ anchor, title }) => (
        <li key={anchor}>
          <a
            href={`#${lessonPath(slug, anchor)}`}
            aria-current={anchor === current ? 'location' : undefined}
          >
            {title}
          </a>
        </li>
      ))}
    </ol>
  );
  return (
    <nav aria-label="In this lesson" className="contents ui">
      {wide ? (
        list
      ) : (
        <details>
          <summary>In this lesson</summary>
          {list}
        </details>
      )}
    </nav>
  );
}
