import { use } from 'react';
import { findTerm, termPath } from '../../notebook/course/glossary.ts';
import { Markdown } from './Markdown.tsx';
import { CourseContext } from './place.ts';

const GAP = 8;

/** Keeps the card under its word, or over it near the foot of the screen. */
function follow(card: HTMLElement | null) {
  const word = card?.previousElementSibling;
  if (!card || !word) return;
  const place = () => {
    const { left, top, bottom } = word.getBoundingClientRect();
    const { offsetWidth: width, offsetHeight: height } = card;
    const furthest = document.documentElement.clientWidth - width - GAP;
    const fitsBelow = bottom + height + 2 * GAP < innerHeight || top < height + 2 * GAP;
    card.style.left = `${Math.max(GAP, Math.min(left - 2 * GAP, furthest))}px`;
    card.style.top = `${fitsBelow ? bottom + GAP : top - height - GAP}px`;
  };
  card.showPopover();
  place();
  addEventListener('scroll', place, true);
  return () => removeEventListener('scroll', place, true);
}

export default function TermCard({ id, name }: { id: string; name: string }) {
  const loadCourse = use(CourseContext);
  const term = loadCourse && findTerm(use(loadCourse()).glossary.terms, name);
  return (
    <span className="term-card" popover="manual" role="note" ref={follow}>
      <span id={id}>
        {term ? (
          <>
            <b>{term.term}.</b> <Markdown inline>{term.text}</Markdown>
          </>
        ) : (
          `The glossary has no “${name}”.`
        )}
      </span>
      {term && (
        <a className="ui" href={`#${termPath(term)}`}>
          In the glossary
        </a>
      )}
    </span>
  );
}
