import { autoUpdate, computePosition, flip, offset, shift } from '@floating-ui/dom';
import { use, type ComponentType } from 'react';
import { findTerm, termPath } from '../../notebook/course/glossary.ts';
import { CourseContext } from './context.ts';

const GAP = 8;

/** Shows the card under its word, or over it near the foot of the screen, and keeps it there. */
function attachToWord(card: HTMLElement | null) {
  const word = card?.previousElementSibling;
  if (!card || !word) return;
  const middleware = [
    offset({ mainAxis: GAP, crossAxis: -2 * GAP }),
    flip({ padding: GAP, crossAxis: false, flipAlignment: false }),
    shift({ padding: GAP }),
  ];
  card.showPopover();
  return autoUpdate(word, card, async () => {
    const { x, y } = await computePosition(word, card, {
      placement: 'bottom-start',
      strategy: 'fixed',
      middleware,
    });
    Object.assign(card.style, { left: `${x}px`, top: `${y}px` });
  });
}

export interface TermProps {
  name: string;
  /** The Markdown renderer. It is passed in because it imports this module. */
  Prose: ComponentType<{ children: string; inline: boolean }>;
}

export default function TermCard({ id, name, Prose }: TermProps & { id: string }) {
  const loadCourse = use(CourseContext);
  const term = loadCourse && findTerm(use(loadCourse()).glossary.terms, name);
  return (
    <span className="term-card" popover="manual" role="note" ref={attachToWord}>
      <span id={id}>
        {term ? (
          <>
            <b>{term.term}.</b> <Prose inline>{term.text}</Prose>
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
