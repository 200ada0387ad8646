import { useMemo, useState } from 'react';
import { CellView } from '../../cells/CellView.tsx';
import { EquationEditor } from '../../cells/problem/EquationEditor.tsx';
import { PickerContext } from '../../cells/problem/ProblemPicker.tsx';
import { BriefStatement } from '../../cells/problem/Statement.tsx';
import { Warnings } from '../../cells/problem/Warnings.tsx';
import { useReferences } from '../../cells/references.ts';
import { replaceProblem, sharedProblem } from '../../cells/runs/shared-problem.ts';
import { useNotebook, useNotebookStore } from '../../cells/store.ts';
import type { Method } from '../../core/methods/method.ts';
import { findProblem } from '../../core/problems/catalogue.ts';
import { isImplicit } from '../../core/problems/problem.ts';
import { PROBLEM_KIND } from '../../notebook/problem-kind.ts';
import { PROBLEM_NEEDS } from './needs.ts';
import { Deleted } from './Notices.tsx';
import { live, ownProblem } from './own.ts';
import { ProblemMenu } from './ProblemMenu.tsx';
import { useSession, useWork } from './session.ts';
import { problemId } from './settings.ts';
import { PROBLEM, WORKBENCH_VIEWS } from './views.ts';
import './ProblemView.css';

const DAE_VIEWS = Object.entries(WORKBENCH_VIEWS).filter(
  ([, { problem }]) => problem?.need === 'dae',
);

/** The cell of a view, less its own choice of problem. */
function RunCell({ view }: { view: string }) {
  const overrides = useMemo(() => {
    const offered = [WORKBENCH_VIEWS[view].options.controls].flat();
    return { controls: offered.filter((control) => control !== 'problem') } as object;
  }, [view]);
  return <CellView key={view} id={view} overrides={overrides} />;
}

function DaeLinks({ view }: { view: string }) {
  const { show } = useSession().getState();
  return (
    <p className="controls muted workbench-dae">
      This is a DAE. See its
      {DAE_VIEWS.filter(([id]) => id !== view).map(([id, { title }]) => (
        <button key={id} className="quiet" onClick={() => show(id)}>
          {title}
        </button>
      ))}
    </p>
  );
}

/** A view that uses the current problem, under that problem. */
export default function ProblemView({ view, method }: { view: string; method: Method }) {
  const store = useNotebookStore();
  const { change } = useSession().getState();
  const [{ value, typed, stale }] = useReferences(PROBLEM_KIND, [PROBLEM]);
  const id = useWork((work) => problemId(work, method));
  const name = useWork((work) => ownProblem(work, id)?.name) ?? findProblem(id)?.name ?? id;
  const [wantsText, setWantsText] = useState(false);
  /** The view and problem that the reader wants together, although they do not suit each other. */
  const [insisted, setInsisted] = useState<string>();
  /** The problem that was left for an example, so that one click returns to it. */
  const [left, setLeft] = useState<{ id: string; name: string; example: string }>();
  const canReturn = useWork(
    (work) =>
      left?.example === id &&
      (!!findProblem(left.id) || live(work.problems).some((own) => own.id === left.id)),
  );
  // A value that is half typed beside a slider is mended there, and must not move under the hand.
  const hasSliderValues = useNotebook((state) => !!sharedProblem(state, PROBLEM)?.parameters);
  const isMistyped = stale && !hasSliderValues;
  const isOpen = wantsText || isMistyped;
  const picker = <ProblemMenu method={method} typed={typed} />;
  const links = !stale && isImplicit(value.problem) && <DaeLinks view={view} />;

  if (view === PROBLEM) {
    return (
      <PickerContext value={picker}>
        <Deleted kind="problems" />
        <CellView id={PROBLEM} />
        {links}
      </PickerContext>
    );
  }

  const offer = (example: string) => (
    <button
      onClick={() => {
        setLeft({ id, name, example });
        setWantsText(false);
        change((work) => ({ ...work, problem: example }));
      }}
    >
      Open the example “{findProblem(example)?.name}”
    </button>
  );
  const { title, problem: wanted } = WORKBENCH_VIEWS[view];
  const need = wanted && PROBLEM_NEEDS[wanted.need];
  const lacks =
    wanted && need && !stale && !need.holds(value.problem) && insisted !== `${view} ${id}`;

  return (
    <>
      <div className="workbench-problem">
        <div className="controls">
          {picker}
          {!isOpen && (
            <BriefStatement
              equations={value}
              otherwise={
                <code className="workbench-text" title={value.text}>
                  {value.text.trim().split('\n', 4).join('; ')}
                </code>
              }
            />
          )}
          {left && canReturn && (
            <button
              className="quiet"
              onClick={() => change((work) => ({ ...work, problem: left.id }))}
            >
              Back to “{left.name}”
            </button>
          )}
          <button
            className="quiet workbench-edit"
            aria-expanded={isOpen}
            disabled={isMistyped}
            onClick={() => setWantsText(!isOpen)}
          >
            {isOpen ? 'Done' : 'Edit'}
          </button>
        </div>
        <Deleted kind="problems" />
        {isOpen ? (
          <EquationEditor
            equations={typed}
            onChange={(equations) => {
              setWantsText(true);
              replaceProblem(store.getState(), PROBLEM, { equations }, 'typing');
            }}
          />
        ) : (
          <Warnings warnings={value.warnings} />
        )}
        {links}
      </div>
      {lacks ? (
        <div role="status" className="workbench-need">
          <p>
            {title} needs {need.what}, and so does not suit “{name}”.{' '}
            {'line' in need && (
              <>
                For equations of your own, add a line such as <code>{need.line}</code>.
              </>
            )}
          </p>
          <p className="controls">
            {offer(wanted.example)}
            <button className="quiet" onClick={() => setInsisted(`${view} ${id}`)}>
              Show it anyway
            </button>
          </p>
        </div>
      ) : typed.text.trim() === '' ? (
        <p className="workbench-need muted">Type an equation and its initial value above.</p>
      ) : (
        <RunCell view={view} />
      )}
    </>
  );
}
