import { useEffect, useLayoutEffect, useState, type ReactNode } from 'react';
import { autosave, type SaveProblem } from '../storage/autosave.ts';
import { readStored, setAside } from '../storage/local-storage.ts';
import { useSaveWarning } from '../storage/useSaveWarning.tsx';
import { live, ownMethod } from './own.ts';
import { WORKBENCH, writeWorkbench } from './record.ts';
import { createSession, type Session } from './session.ts';
import { singleRecords, workIn } from './stored.ts';

function autosaveSession(
  session: Session,
  seen: string | null,
  warn: (problem: SaveProblem) => void,
) {
  return autosave(
    WORKBENCH,
    seen,
    {
      subscribe: session.subscribe,
      write: () => writeWorkbench(session.getState().work),
      problemWith: (text) => workIn(text).problem,
      adopt(text) {
        // Each tab keeps its own method and view, unless the other has deleted that method.
        const { work } = workIn(text);
        const here = session.getState().work;
        const isGone =
          ownMethod(here, here.method) && !live(work.methods).some(({ id }) => id === here.method);
        const method = isGone ? work.method : here.method;
        session.setState({ work: { ...work, method, view: here.view }, past: [], future: [] });
      },
      preserve(text) {
        setAside(WORKBENCH, text);
        return 'conflict';
      },
    },
    warn,
  );
}

/** The workbench as it was left, kept in the browser. It is not `ready` while old records are read. */
export function useSavedSession(): { session: Session; ready: boolean; warning: ReactNode } {
  const [first] = useState(() => {
    const seen = readStored(WORKBENCH);
    const { work, problem } = workIn(seen);
    return { session: createSession(work), seen, problem, records: singleRecords(work) };
  });
  const { session, seen, records } = first;
  const [problem, setProblem] = useState(first.problem);
  const [ready, setReady] = useState(records.length === 0);
  // Saving begins before the page opens the method of its address, so that this is saved too.
  useLayoutEffect(() => autosaveSession(session, seen, setProblem), [session, seen]);
  useEffect(() => {
    if (ready) return;
    let isCurrent = true;
    void import('./migrate.ts')
      .then(({ migrate }) => migrate(session.getState().work, records))
      .then((work) => isCurrent && session.setState({ work }))
      .finally(() => isCurrent && setReady(true));
    return () => void (isCurrent = false);
  }, [session, records, ready]);
  return { session, ready, warning: useSaveWarning(problem) };
}
