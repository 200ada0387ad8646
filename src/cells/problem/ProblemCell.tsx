import { use, useState } from 'react';
import { useTask } from '../../compute/useTask.ts';
import { isImplicit } from '../../core/problems/problem.ts';
import { PROBLEM_KIND } from '../../notebook/problem-kind.ts';
import { Sliders } from '../method/Sliders.tsx';
import { useReferences } from '../references.ts';
import { replaceProblem } from '../runs/shared-problem.ts';
import { useNotebookStore } from '../store.ts';
import type { CellProps } from '../view.ts';
import { CellProblemPicker } from './CellProblemPicker.tsx';
import { DaeFacts } from './DaeFacts.tsx';
import { EquationEditor } from './EquationEditor.tsx';
import './ProblemCell.css';
import { PickerContext } from './ProblemPicker.tsx';
import { Statement } from './Statement.tsx';
import { usedParameters } from './used-parameters.ts';
import { Warnings } from './Warnings.tsx';

export default function ProblemCell({ id, options, update }: CellProps<'problem'>) {
  const picker = use(PickerContext);
  const [{ value, typed, stale }] = useReferences(PROBLEM_KIND, [id]);
  const [wantsText, setWantsText] = useState(options.open);
  const store = useNotebookStore();
  const { problem } = value;
  const exactFault = useTask('exactFault', problem.exact && problem);
  // Under a picker, the last good problem may be quite another one.
  const isHidden = picker !== undefined && stale && !options.parameters;
  const isOpen = wantsText || stale;
  // A value that is half typed in a slider's box is no formula yet, so the text does not know it.
  const parameters = usedParameters(value);
  for (const [name, typedValue] of Object.entries(options.parameters ?? {})) {
    parameters[name] = { ...parameters[name], ...typedValue };
  }

  return (
    <div className="problem">
      <div className="controls problem-head">
        {picker ??
          (options.choose ? (
            <CellProblemPicker id={id} options={options} />
          ) : (
            <strong>{problem.name ?? 'Problem'}</strong>
          ))}
        <button
          className="quiet"
          aria-expanded={isOpen}
          disabled={stale}
          onClick={() => setWantsText(!isOpen)}
        >
          {isOpen ? 'Done' : 'Edit'}
        </button>
      </div>
      {isOpen && (
        <EquationEditor
          equations={typed}
          onChange={(equations) => {
            setWantsText(true);
            replaceProblem(store.getState(), id, { equations }, 'typing');
          }}
        />
      )}
      <div className={stale ? 'stale' : undefined}>
        {!isHidden && <Statement equations={value} />}
      </div>
      {!isOpen && <Warnings warnings={value.warnings} />}
      <Sliders
        parameters={isHidden ? {} : parameters}
        count={problem.grid?.points}
        onChange={(name, parameter) =>
          update({ parameters: { ...options.parameters, [name]: parameter } }, `parameter ${name}`)
        }
      />
      {isImplicit(problem) && !stale && <DaeFacts problem={problem} />}
      {!stale && problem.exact && exactFault.result && (
        <p className="message" role="status">
          Errors are measured against a reference run, because {exactFault.result}.
        </p>
      )}
      {!isHidden && (problem.note ?? problem.source) && (
        <p className="problem-note muted">
          {problem.note} {problem.source && <cite>From {problem.source}.</cite>}
        </p>
      )}
    </div>
  );
}
