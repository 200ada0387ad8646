import { refusalOf, type LineError } from '../../core/problems/typed/read.ts';

const MOST_SHOWN = 6;

/** What may have been meant otherwise in a typed problem, or is not used. */
export function Warnings({ warnings }: { warnings: LineError[] }) {
  const more = warnings.length - MOST_SHOWN;
  return (
    <>
      {warnings.slice(0, MOST_SHOWN).map((warning, k) => (
        <p key={k} className="message equation-warning">
          <strong>Warning:</strong> {refusalOf(warning).message}.
        </p>
      ))}
      {more > 0 && (
        <p className="message">The other warnings ({more}) follow once these are settled.</p>
      )}
    </>
  );
}

/** Stands in place of a figure, whose numbers would be those of an earlier problem. */
export const Mistyped = () => (
  <p role="status" className="message">
    The equations have a mistake, so there is nothing to show until it is corrected.
  </p>
);
