import { useId, type SyntheticEvent } from 'react';
import { Markdown } from '../prose/Markdown.tsx';
import { useNotebook } from '../store.ts';
import type { CellProps } from '../view.ts';
import { Choices } from './Choices.tsx';
import { Numbers } from './Numbers.tsx';
import { ApplySolution, Requirements } from './Requirements.tsx';
import './ExerciseCell.css';

export default function ExerciseCell(props: CellProps<'exercise'>) {
  const { id, options, update } = props;
  const { title, prompt, choices, require, hints = [], solution } = options;
  const heading = useId();
  const number = useNotebook(
    ({ cells }) =>
      cells.filter(({ type }) => type === 'exercise').findIndex((cell) => cell.id === id) + 1,
  );
  const solved = useNotebook((state) => state.solved.has(id));
  function check(event: SyntheticEvent): void {
    event.preventDefault();
    update({ checked: true });
  }

  return (
    <div role="group" aria-labelledby={heading} className="exercise" data-solved={solved}>
      <p className="exercise-heading">
        <span id={heading}>
          <b>Exercise {number}</b>
          {title && ` (${title})`}
        </span>
        {solved && <span className="ui">✓ Solved</span>}
      </p>
      <Markdown>{prompt}</Markdown>
      {require ? (
        <Requirements id={id} require={require} />
      ) : (
        <form onSubmit={check}>{choices ? <Choices {...props} /> : <Numbers {...props} />}</form>
      )}
      {hints.map((hint, i) => (
        <details key={i} className="fold">
          <summary>Hint{hints.length > 1 && ` ${i + 1}`}</summary>
          <Markdown>{hint}</Markdown>
        </details>
      ))}
      <details className="fold">
        <summary>Worked solution</summary>
        <Markdown>{solution.text}</Markdown>
        {require && solution.edit && <ApplySolution method={require.method} edit={solution.edit} />}
      </details>
    </div>
  );
}
