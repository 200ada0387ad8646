import { useId } from 'react';
import { markChoice } from '../../notebook/exercise/response.ts';
import { Markdown } from '../prose/Markdown.tsx';
import type { CellProps } from '../view.ts';
import { Outcome } from './Outcome.tsx';

/** A prediction. The reader commits to it with the button: arrow keys pass over every choice. */
export function Choices({ id, options, update }: CellProps<'exercise'>) {
  const { choices = [], response = [], checked } = options;
  const name = useId();
  return (
    <>
      <div role="radiogroup" aria-label="Your answer" className="exercise-choices">
        {choices.map(({ text }, i) => (
          <label key={i}>
            <input
              type="radio"
              name={name}
              checked={response[0] === `${i + 1}`}
              onChange={() => update({ response: [`${i + 1}`], checked: undefined })}
            />
            {/* A choice that is only a formula would have no name where MathML is not read. */}
            <span className="visually-hidden">Choice {i + 1}:</span>
            <span>
              <Markdown inline>{text}</Markdown>
            </span>
          </label>
        ))}
      </div>
      <button className="primary">Check</button>
      <Outcome id={id} verdict={checked ? markChoice(options, response) : undefined} />
    </>
  );
}
