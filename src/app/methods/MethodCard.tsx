import { memo } from 'react';
import { Link } from 'wouter';
import { Thumbnail } from '../../cells/stability/Thumbnail.tsx';
import { useOnScreen } from '../../cells/useOnScreen.ts';
import { useTask } from '../../compute/useTask.ts';
import type { NamedMethod } from '../../core/methods/catalogue.ts';
import { shapeSummary, stabilitySummary } from './summary.ts';
import './MethodCard.css';

/** Nothing is computed for a card until it comes near the screen. */
export const MethodCard = memo(function MethodCard({ method }: { method: NamedMethod }) {
  const [ref, onScreen] = useOnScreen();
  const { result, pending, error } = useTask('report', onScreen ? method : undefined);
  const report = pending || error ? undefined : result;
  const hint = [method.note, method.source].filter(Boolean).join('\n');
  return (
    <div className="method-card" ref={ref}>
      <div className="method-card-picture">
        <Thumbnail method={method} />
      </div>
      <div>
        <Link href={`/workbench/${encodeURIComponent(method.id)}`} title={hint}>
          {method.name}
        </Link>
        <p>
          <span>{report ? shapeSummary(report) : (error ?? 'computing…')}</span>
          <span>{report && stabilitySummary(report)}</span>
        </p>
      </div>
    </div>
  );
});
