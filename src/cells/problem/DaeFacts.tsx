import { useTask } from '../../compute/useTask.ts';
import { clamp } from '../../core/algebra/clamp.ts';
import { nameTex } from '../../core/expression/tex.ts';
import type { Problem } from '../../core/problems/problem.ts';
import { numberText, significant } from '../../core/wording.ts';
import { Tex } from '../../figure/Tex.tsx';
import './ProblemCell.css';

const MOST_SHOWN = 12;
/** A value gets enough digits to tell it from the old one, within these limits. */
const [FEWEST_DIGITS, MOST_DIGITS] = [4, 14];

function valuesText(to: number, from?: number): string {
  if (from === undefined) return `= ${numberText(to, FEWEST_DIGITS)}`;
  const apart = Math.ceil(Math.log10(Math.abs(to / (to - from)))) + 1;
  const digits = clamp(apart, FEWEST_DIGITS, MOST_DIGITS);
  return `= ${numberText(to, digits)}, not ${numberText(from, digits)}`;
}

/** The index of implicit equations, and what had to change for their initial values to fit. */
export function DaeFacts({ problem }: { problem: Problem }) {
  const { result, error, pending } = useTask('dae', problem);
  const facts = error ? undefined : result;
  const changes = facts?.changes ?? [];
  return (
    <div className="dae-facts ui" role="status" aria-busy={pending}>
      {!facts && !error && <p className="muted">Finding the index…</p>}
      {error && <p className="message bad">{error}</p>}
      {facts && (
        <>
          <p>
            <strong>Index {facts.index}</strong>, with {facts.freedom || 'no'}{' '}
            {facts.freedom > 1 ? 'degrees' : 'degree'} of freedom.{' '}
            {changes.length === 0
              ? 'The initial values are consistent.'
              : 'To be consistent, runs start from:'}
          </p>
          {changes.length > 0 && (
            <ul>
              {changes.slice(0, MOST_SHOWN).map(({ name, from, to }) => (
                <li key={name}>
                  <Tex>{`${nameTex(name)}(${significant(facts.t0, 4)})`}</Tex>{' '}
                  {valuesText(to, from)}
                </li>
              ))}
              {changes.length > MOST_SHOWN && <li>and {changes.length - MOST_SHOWN} more</li>}
            </ul>
          )}
          {facts.singularPencil && (
            <p className="message">
              No implicit step is defined, since {facts.singularPencil} make the pencil M − hJ
              singular for every h.
            </p>
          )}
        </>
      )}
    </div>
  );
}
