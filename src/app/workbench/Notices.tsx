import { useStore } from 'zustand';
import { putBack, type OwnKind } from './own.ts';
import { useSession, useWork, withEarlier, withoutEarlier } from './session.ts';

/** Offers to put back the thing that the last change deleted. */
export function Deleted({ kind }: { kind: OwnKind }) {
  const session = useSession();
  const own = useStore(session, ({ work, past }) =>
    work[kind].find(
      ({ id, deleted }) =>
        deleted && past.at(-1)?.[kind].some((was) => was.id === id && !was.deleted),
    ),
  );
  if (!own) return null;
  return (
    <p role="status" className="controls workbench-notice">
      “{own.name}” is deleted.
      <button onClick={() => session.getState().change((work) => putBack(work, kind, own.id))}>
        Undo delete
      </button>
    </p>
  );
}

/** Offers what was once saved with this method alone, where it would replace the reader's choices. */
export function Earlier() {
  const { change } = useSession().getState();
  const isWaiting = useWork((work) => work.arranged && Object.hasOwn(work.earlier, work.method));
  if (!isWaiting) return null;
  return (
    <p className="controls workbench-notice">
      You once saved another problem or comparison with this method.
      <button onClick={() => change((work) => withoutEarlier(withEarlier(work)))}>Open it</button>
      <button className="quiet" onClick={() => change(withoutEarlier)}>
        Dismiss
      </button>
    </p>
  );
}
