import 'katex/dist/katex.min.css';
import { memo } from 'react';
import { attempt, Refusal } from '../core/refusal.ts';
import { lengthsIn, TooLarge, typeset } from '../core/expression/typeset.ts';
import { clauses, withUnbrokenFactors } from './line-breaks.ts';
import './Tex.css';

/** Each clause is a box of its own, so that a narrow page breaks between them first. */
const displayed = (tex: string) => typeset(clauses(withUnbrokenFactors(tex)), true);

/** An inline formula with a length of this many em would not fit among the lines of a paragraph. */
const OVERSIZED_EM = 10;
/** So would one whose rules and gaps, each shorter than that, add up to more than a line. */
const OVERSIZED_WIDTH_EM = 40;

function isOversized(html: string): boolean {
  const widths = html.matchAll(/(?:margin-right|border-right-width):-?([\d.]+)em/g);
  return (
    lengthsIn(html).some((length) => length >= OVERSIZED_EM) ||
    [...widths].reduce((sum, [, width]) => sum + Number(width), 0) >= OVERSIZED_WIDTH_EM
  );
}

/** `<Tex>{'z^2'}</Tex>`, or `<Tex display>` for a line of its own, which scrolls if too wide. */
export const Tex = memo(function Tex({
  children,
  display = false,
}: {
  children: string;
  display?: boolean;
}) {
  const html = attempt(() => (display ? displayed(children) : typeset(children)));
  if (html instanceof TooLarge)
    return <span className="tex-refused">This formula is not shown: {html.message}.</span>;
  if (html instanceof Refusal) {
    return (
      <code className="tex-error" title={html.message}>
        {children}
      </code>
    );
  }
  const content = { __html: html };
  if (!display && isOversized(html))
    return (
      <span
        className="tex tex-oversized"
        ref={focusableIfScrolling}
        dangerouslySetInnerHTML={content}
      />
    );
  if (!display) return <span className="tex" dangerouslySetInnerHTML={content} />;
  return (
    <span
      className="tex tex-display"
      data-spacious={children.includes('\\qquad') || undefined}
      ref={focusableIfScrolling}
      dangerouslySetInnerHTML={content}
    />
  );
});

const overflow =
  typeof ResizeObserver === 'undefined'
    ? undefined
    : new ResizeObserver((entries) => {
        for (const { target } of entries) {
          const isTall =
            target.scrollHeight > target.clientHeight &&
            getComputedStyle(target).overflowY === 'auto';
          if (isTall || target.scrollWidth > target.clientWidth)
            target.setAttribute('tabindex', '0');
          else target.removeAttribute('tabindex');
        }
      });

/** A ref for a box that may scroll: keys can then reach it, but only if it does. */
export function focusableIfScrolling(element: HTMLElement | null) {
  if (!element) return;
  overflow?.observe(element);
  return () => overflow?.unobserve(element);
}
