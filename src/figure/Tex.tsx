import 'katex/dist/katex.min.css';
import { memo } from 'react';
import { typeset } from '../core/expression/typeset.ts';
import { attempt, Refusal } from '../core/refusal.ts';
import { clauses, withUnbrokenFactors } from './line-breaks.ts';
import './Tex.css';

/** Each clause is a box of its own, so that a narrow page breaks between them first. */
const displayed = (tex: string) =>
  clauses(withUnbrokenFactors(tex))
    .map((clause) => typeset(clause, true))
    .join('');

/** `<Tex>{'z^2'}</Tex>`, or `<Tex display>` for a line of its own, which scrolls if too wide. */
export const Tex = memo(function Tex({
  children,
  display = false,
}: {
  children: string;
  display?: boolean;
}) {
  const html = attempt(() => (display ? displayed(children) : typeset(children)));
  if (html instanceof Refusal) {
    return (
      <code className="tex-error" title={html.message}>
        {children}
      </code>
    );
  }
  const content = { __html: html };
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
