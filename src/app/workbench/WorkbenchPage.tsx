import { useLayoutEffect, useState } from 'react';
import { Link, useLocation, useParams } from 'wouter';
import { methodIn } from './open.ts';
import { ownMethod, putBack } from './own.ts';
import { Picker } from './Picker.tsx';
import { WORKBENCH } from './record.ts';
import { SessionContext } from './session.ts';
import { useSavedSession } from './useSavedSession.ts';
import { Workbench } from './Workbench.tsx';

export default function WorkbenchPage() {
  const asked = useParams().id;
  const [, navigate] = useLocation();
  const { session, ready, warning } = useSavedSession();
  /** What came of the address. The old method stays on the screen while the next one loads. */
  const [outcome, setOutcome] = useState<'open' | Error>();

  useLayoutEffect(() => {
    if (!ready) return;
    const { work, open } = session.getState();
    const id = asked ?? work.method;
    // The address names the method, so that Back returns to it.
    if (asked === undefined) return navigate(`${WORKBENCH}/${id}`, { replace: true });
    let isCurrent = true;
    void Promise.resolve(methodIn(work, id)).then((method) => {
      if (!isCurrent) return;
      if (!(method instanceof Error)) open(id);
      setOutcome(method instanceof Error ? method : 'open');
    });
    return () => void (isCurrent = false);
  }, [session, ready, asked, navigate]);

  // New, Paste, Delete and Undo open a method too, and the address follows them.
  useLayoutEffect(() => {
    if (!ready) return;
    return session.subscribe(({ work }, { work: before }) => {
      if (work.method === before.method) return;
      setOutcome('open');
      const left = ownMethod(work, before.method);
      const isGone = ownMethod(before, before.method) && (!left || left.deleted);
      if (work.method !== asked) navigate(`${WORKBENCH}/${work.method}`, { replace: !!isGone });
    });
  }, [session, ready, asked, navigate]);

  const open = (id: string) => navigate(`${WORKBENCH}/${id}`);
  const { work, change } = session.getState();
  return (
    <SessionContext value={session}>
      {outcome === 'open' && <Workbench onOpen={open} warning={warning} />}
      {outcome instanceof Error && (
        <div className="page">
          <title>No such method · Orderstar</title>
          <h1>This method cannot be opened</h1>
          <p role="alert" className="message bad">
            {outcome.message}
          </p>
          <p className="controls">
            {asked && ownMethod(work, asked) && (
              <button onClick={() => change((now) => putBack(now, 'methods', asked))}>
                Put it back
              </button>
            )}
            <Link href="/methods">Browse the catalogue</Link>
          </p>
          <Picker title="Open a method" purpose="open" onPick={open}>
            Choose another
          </Picker>
        </div>
      )}
    </SessionContext>
  );
}
