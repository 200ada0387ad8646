import { lazy, Suspense, useEffect, useState, type ComponentProps } from 'react';
import { ErrorBoundary } from '../ErrorBoundary.tsx';
import { ValueGap } from './ValueGap.tsx';

const LiveValue = lazy(() => import('./LiveValue.tsx'));

/** A live value, whose code is not asked for until the text round it has been painted. */
export function LateValue(props: ComponentProps<typeof LiveValue>) {
  const [painted, setPainted] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setPainted(true));
    return () => clearTimeout(timer);
  }, []);
  const gap = (
    <span className="prose-unbroken" aria-busy>
      <ValueGap node={props.node} />
      {props.marks}
    </span>
  );
  return (
    <ErrorBoundary subject="This value">
      <Suspense fallback={gap}>{painted ? <LiveValue {...props} /> : gap}</Suspense>
    </ErrorBoundary>
  );
}
