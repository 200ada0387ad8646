import { lazy, Suspense, type ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { ErrorBoundary } from '../../cells/ErrorBoundary.tsx';
import { useMethod } from '../../cells/references.ts';
import { shownCompared } from './own.ts';
import { Picker } from './Picker.tsx';
import { useSession, useWork } from './session.ts';
import { MAIN } from './views.ts';

const SolverName = lazy(() => import('./SolverName.tsx'));

/** Five beside the edited method: more could not be told apart in a figure. */
const MOST_COMPARED = 5;

/** The heading, which begins with `children`, and under it the methods that are compared. */
export function Comparison({ children }: { children: ReactNode }) {
  const { change } = useSession().getState();
  const compared = useWork(useShallow(shownCompared));
  const solvers = useWork((work) => work.solvers);
  /** The open method, if it is among the compared ones too and so is drawn only once. */
  const open = useWork(
    ({ method, compared: all }) => all.includes(method) && !compared.includes(method) && method,
  );
  const count = compared.length + solvers.length;

  function add(id: string, list: 'compared' | 'solvers' = 'compared') {
    change((work) => {
      // A compared method that is open or deleted takes no place, but may come back.
      const kept = work[list].length < MOST_COMPARED || list === 'solvers' ? work[list] : compared;
      return { ...work, [list]: [...new Set([...kept, id])] };
    });
  }

  const chip = (id: string, list: 'compared' | 'solvers', name: ReactNode) => (
    <li key={id}>
      <button
        className="quiet"
        onClick={() =>
          change((work) => ({ ...work, [list]: work[list].filter((other) => other !== id) }))
        }
      >
        <span className="visually-hidden">Remove</span>
        <ErrorBoundary subject={id}>
          <Suspense fallback={id}>{name}</Suspense>
        </ErrorBoundary>
        <span aria-hidden>×</span>
      </button>
    </li>
  );

  return (
    <>
      <div className="workbench-heading ui">
        {children}
        {count < MOST_COMPARED && (
          <Picker
            title="Compare with"
            className="quiet workbench-compare"
            purpose="compare"
            onPick={add}
          >
            + compare
          </Picker>
        )}
      </div>
      {(count > 0 || open) && (
        <ul className="workbench-compared ui" aria-label="Compared methods">
          {compared.map((id) => chip(id, 'compared', <Name id={id} />))}
          {open &&
            chip(
              open,
              'compared',
              <>
                <Name id={MAIN} /> <i>(open)</i>
              </>,
            )}
          {solvers.map((id) => chip(id, 'solvers', <SolverName id={id} />))}
        </ul>
      )}
    </>
  );
}

function Name({ id }: { id: string }) {
  const { name, colour } = useMethod(id);
  return (
    <>
      <span className="swatch" style={{ background: `var(--series-${colour + 1})` }} /> {name}
    </>
  );
}
