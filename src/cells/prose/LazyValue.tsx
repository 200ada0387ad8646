import { lazy, Suspense, useEffect, useState } from 'react';
import type { ValueNode } from '../../notebook/values/live-value.ts';
import { ErrorBoundary } from '../ErrorBoundary.tsx';

const LiveValue = lazy(() => import('./LiveValue.tsx'));

/** A live value, whose code is not asked for until the text round it has been painted. */
export function LazyValue(props: { node: ValueNode; marks: string }) {
  const [painted, setPainted] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setPainted(true));
    return () => clearTimeout(timer);
  }, []);
  const placeholder = <ValueGap node={props.node} />;
  const gap = (
    <span className="prose-unbroken" aria-busy>
      {placeholder}
      {props.marks}
    </span>
  );
  return (
    <ErrorBoundary subject="This value">
      <Suspense fallback={gap}>
        {painted ? <LiveValue {...props} placeholder={placeholder} /> : gap}
      </Suspense>
    </ErrorBoundary>
  );
}

/** The widths of a digit and of a point, in em, as formulas set them. */
const [DIGIT, POINT] = [0.55, 0.31];

/** Stands for a value that has not arrived, at its likely width, so that no line breaks anew. */
function ValueGap({ node: { children, attributes } }: { node: ValueNode }) {
  const isOrder = children[0]?.type === 'text' && /order\s*$/i.test(children[0].value);
  const width = isOrder ? DIGIT : DIGIT * (Number(attributes?.digits) || 4) + POINT;
  return (
    <span className="value-gap" style={{ width: `${Math.min(width, 9)}em` }}>
      {isOrder ? '·' : '…'}
    </span>
  );
}
