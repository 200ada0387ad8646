import { useState } from 'react';
import * as v from 'valibot';
import type { Method } from '../../core/methods/method.ts';
import { tolerance } from '../../core/methods/schema.ts';
import type { Report } from '../../core/report/report.ts';
import { Checkbox } from '../Switches.tsx';

interface Props {
  method: Method;
  report?: Report;
  onChange(method: Method): void;
}

/** The field in which the reader sets a tolerance. It takes effect on Enter, or on leaving. */
function ToleranceField({ method, onChange }: Props) {
  const [draft, setDraft] = useState<string>();
  const [fault, setFault] = useState<string>();
  function commit() {
    if (draft === undefined) return;
    const typed = draft.trim().replaceAll('−', '-');
    const [issue] = (typed && v.safeParse(tolerance, typed).issues) || [];
    setFault(issue?.message);
    if (issue) return;
    setDraft(undefined);
    onChange({ ...method, tolerance: typed || undefined, exact: typed ? undefined : method.exact });
  }
  return (
    <>
      <label title="Conditions that hold to this are taken as holding. Leave it empty to go by the digits.">
        Tolerance
        <input
          className="tolerance"
          placeholder="automatic"
          spellCheck={false}
          value={draft ?? method.tolerance ?? ''}
          aria-invalid={fault !== undefined}
          onChange={({ target }) => setDraft(target.value)}
          onBlur={commit}
          onKeyDown={({ key }) => key === 'Enter' && commit()}
        />
      </label>
      {fault && (
        <p className="message bad" role="alert">
          The tolerance {fault}.
        </p>
      )}
    </>
  );
}

/** Whether the coefficients are taken as typed or as rounded. It shows only where that is in question. */
export function Rounding(props: Props) {
  const { method, report, onChange } = props;
  const isRounded = report?.basis === 'within rounding';
  const isExact = method.exact && !method.design;
  // Coefficients that are cut to a few digits miss a condition narrowly, and a tolerance helps them.
  const isInQuestion = isRounded || report?.otherReading || report?.warnings.length;
  if (!isInQuestion && !isExact && !method.tolerance) return null;
  const nearby = report?.otherReading?.tolerance;
  return (
    <div className="controls as-rounded">
      {(isRounded || isExact) && !method.design && (
        <Checkbox
          label="Take exactly as typed, not as rounded"
          checked={Boolean(isExact && !method.tolerance)}
          onChange={(exact) =>
            onChange({ ...method, exact: exact || undefined, tolerance: undefined })
          }
        />
      )}
      {nearby !== undefined && (
        <button onClick={() => onChange({ ...method, tolerance: nearby.toExponential() })}>
          Take as rounded
        </button>
      )}
      <ToleranceField {...props} />
    </div>
  );
}
