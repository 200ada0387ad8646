import type { ValueNode } from '../../notebook/values/live-value.ts';

/** The widths of a digit and of a point, in em, as formulas set them. */
const [DIGIT, POINT] = [0.55, 0.31];

/** Stands for a value that has not arrived, at its likely width, so that no line breaks anew. */
export function ValueGap({ node: { children, attributes } }: { node: ValueNode }) {
  const isOrder = children[0]?.type === 'text' && /order\s*$/i.test(children[0].value);
  const width = isOrder ? DIGIT : DIGIT * (Number(attributes?.digits) || 4) + POINT;
  return (
    <span className="value-gap" style={{ width: `${Math.min(width, 9)}em` }}>
      {isOrder ? '·' : '…'}
    </span>
  );
}
