import type { Witness } from '../../core/properties/properties.ts';
import './report.css';

const LISTED = 2;

export function Warnings({ warnings }: { warnings: Witness[] }) {
  const others = warnings.length - LISTED;
  return (
    <div aria-live="polite">
      {warnings.slice(0, LISTED).map(({ text }, i) => (
        <p key={i} className="message warning">
          {text}{' '}
          {i === LISTED - 1 &&
            others > 0 &&
            `There ${others > 1 ? `are ${others} more warnings` : 'is 1 more warning'}.`}
        </p>
      ))}
    </div>
  );
}
