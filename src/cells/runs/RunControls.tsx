import { useId, useState, type ReactNode } from 'react';
import { PROBLEM_KIND } from '../../notebook/problem-kind.ts';
import { Sliders } from '../method/Sliders.tsx';
import { CellProblemPicker } from '../problem/CellProblemPicker.tsx';
import { ProblemPicker, TYPED } from '../problem/ProblemPicker.tsx';
import { BriefStatement } from '../problem/Statement.tsx';
import { usedParameters } from '../problem/used-parameters.ts';
import { useReferences } from '../references.ts';
import { useNotebook, useNotebookStore } from '../store.ts';
import { CorrectionSelect, GainSliders, GridInput } from './MultistepControls.tsx';
import { ChoiceSelect, Settings } from './Settings.tsx';
import { forgetting, sharedProblem } from './shared-problem.ts';
import type { SettingsProps } from './useRuns.ts';
import './runs.css';

interface ProblemProps {
  options: { problem: string };
  update(patch: { problem: string }): void;
  reset?: object;
}

/** Offers the problems of this notebook and the catalogue. What was set for the last one goes. */
export function ProblemSelect({ options, update, reset }: ProblemProps) {
  const store = useNotebookStore();
  const id = options.problem;
  const shared = useNotebook((state) => sharedProblem(state, id));
  if (shared) return <CellProblemPicker id={id} options={shared} />;
  const own = store
    .getState()
    .cells.flatMap((cell) =>
      cell.type === 'problem' ? { id: cell.id, name: cell.options.name ?? TYPED[0].name } : [],
    );
  return (
    <ProblemPicker
      value={id}
      own={own}
      onChange={(problem) => update({ ...forgetting(options), ...reset, problem })}
    />
  );
}

function ParameterSliders({ problem, options, update }: SettingsProps) {
  const shared = useNotebook((state) => sharedProblem(state, options.problem));
  const updateCell = useNotebook((state) => state.update);
  const [{ value, stale }] = useReferences(PROBLEM_KIND, [options.problem]);
  // The sliders would be those of the last good problem, which may be quite another one.
  if (stale && shared && !shared.parameters) return null;
  const values = options.parameters;
  const parameters = Object.entries(usedParameters(value)).map(([name, parameter]) => [
    name,
    {
      ...parameter,
      ...shared?.parameters?.[name],
      ...(values && Object.hasOwn(values, name) && { value: values[name] }),
    },
  ]);
  return (
    <Sliders
      count={problem.grid?.points}
      fixedEnds
      parameters={Object.fromEntries(parameters)}
      onChange={(name, parameter) =>
        shared && !values
          ? updateCell(
              options.problem,
              { parameters: { ...shared.parameters, [name]: parameter } },
              name,
            )
          : update({ parameters: { ...values, [name]: parameter.value } }, name)
      }
    />
  );
}

interface Props extends Omit<SettingsProps, 'problem' | 'children'> {
  /** The cell's own choices: beside the problem, in the row of sliders, and among the settings. */
  children?: ReactNode;
  sliders?: ReactNode;
  settings?: ReactNode;
  /** What else goes when the cell is given another problem. */
  reset?: object;
}

/** The controls of a cell that runs methods. They stand above its figures, which may grow. */
export function RunControls({
  options,
  update,
  children,
  sliders,
  settings,
  reset = { h: undefined },
}: Props) {
  const [{ value, stale }] = useReferences(PROBLEM_KIND, [options.problem]);
  const [open, setOpen] = useState(false);
  const panel = useId();
  const has = (control: string) => options.controls.includes(control);
  const props = { options, update, problem: value.problem };
  return (
    <>
      <div className="controls">
        {has('problem') && <ProblemSelect {...props} reset={reset} />}
        {has('problem') && !stale && <BriefStatement equations={value} />}
        {children}
        {has('grid') && <GridInput {...props} />}
        {has('correction') && <CorrectionSelect {...props} />}
        {has('start') && <ChoiceSelect {...props} name="start" />}
        {has('settings') && (
          <button
            className="quiet opens"
            aria-expanded={open}
            aria-controls={panel}
            onClick={() => setOpen(!open)}
          >
            Settings
          </button>
        )}
      </div>
      <div id={panel} className="controls runs-settings">
        {open && <Settings {...props}>{settings}</Settings>}
      </div>
      <div className="controls">{sliders}</div>
      {has('gains') && <GainSliders {...props} />}
      {has('parameters') && <ParameterSliders {...props} />}
    </>
  );
}
