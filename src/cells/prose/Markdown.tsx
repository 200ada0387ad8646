import { memo } from 'react';
import { parseMarkdown } from '../../notebook/markdown.ts';
import { renderProse } from './render.tsx';

/** Prose with maths, from text. With `inline`, a single paragraph comes without its `<p>`. */
export const Markdown = memo(function Markdown({
  children,
  inline,
}: {
  children: string;
  inline?: boolean;
}) {
  const { root } = parseMarkdown(children);
  const [first, second] = root.children;
  return renderProse(inline && first?.type === 'paragraph' && !second ? first : root);
});
