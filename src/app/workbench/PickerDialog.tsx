import { use, useEffect, useRef, useState } from 'react';
import { NotebookContext } from '../../cells/store.ts';
import { useMethod } from '../../cells/references.ts';
import { Dialog } from '../../figure/Dialog.tsx';
import { BLANKS } from './blanks.ts';
import { MethodSearch, type Choice } from './MethodSearch.tsx';
import {
  addMethod,
  editedIds,
  live,
  OWN_METHOD,
  ownMethod,
  remove,
  rename,
  typedMethod,
} from './own.ts';
import { Rename } from './Rename.tsx';
import { useSession, useWork } from './session.ts';
import { withSettings } from './settings.ts';
import { MAIN } from './views.ts';
import './Picker.css';

/** The most built-in solvers that a cell takes. */
const MOST_SOLVERS = 4;

export interface PickerDialogProps {
  title: string;
  /** Opening also offers a new method of each form; comparing, the built-in solvers. */
  purpose: 'open' | 'compare';
  onPick(id: string, list?: 'solvers'): void;
  onClose(): void;
}

function useSolvers(wanted: boolean): Choice[] {
  const [solvers, setSolvers] = useState<Choice[]>([]);
  useEffect(() => {
    if (!wanted) return;
    void import('../../core/solvers/schemes/table.ts').then(({ BUILT_IN_SOLVERS }) =>
      setSolvers(
        BUILT_IN_SOLVERS.map(({ id, name }) => ({ id, name, heading: 'Built-in solvers' })),
      ),
    );
  }, [wanted]);
  return wanted ? solvers : [];
}

/** What can be done with the method that is open. */
function OpenMethod({ close }: { close(): void }) {
  const { change } = useSession().getState();
  const own = useWork((work) => ownMethod(work, work.method));
  const { typed, method, name, stale } = useMethod(MAIN);
  const [renaming, setRenaming] = useState(false);
  if (own && renaming) {
    return (
      <Rename
        label="Name of the method"
        name={own.name}
        onDone={(next) => {
          if (next) change((work) => rename(work, 'methods', own.id, next));
          setRenaming(false);
        }}
      />
    );
  }
  function duplicate() {
    close();
    change((work) => {
      // A half-typed coefficient is copied as an edit, over the last good method.
      const next = addMethod(
        work,
        { ...method, source: undefined, note: undefined },
        `${name.replace(/ \(edited\)$/, '')} (copy)`,
      );
      return stale ? withSettings(next, '', MAIN, { method: typed }) : next;
    });
  }
  return (
    <div className="controls muted">
      <span className="picker-open">{name}:</span>
      {own && (
        <button className="quiet" onClick={() => setRenaming(true)}>
          Rename
        </button>
      )}
      <button className="quiet" onClick={duplicate}>
        Duplicate
      </button>
      {own && (
        <button
          className="quiet"
          onClick={() => {
            close();
            change((work) => remove(work, 'methods', own.id));
          }}
        >
          Delete
        </button>
      )}
    </div>
  );
}

export default function PickerDialog({ title, purpose, onPick, onClose }: PickerDialogProps) {
  const dialog = useRef<HTMLDialogElement>(null);
  const close = () => dialog.current?.close();
  const { change } = useSession().getState();
  const work = useWork((all) => all);
  const hasMethod = use(NotebookContext) !== undefined;
  const opens = purpose === 'open';
  const solvers = useSolvers(!opens && work.solvers.length < MOST_SOLVERS);
  const own = [
    ...live(work.methods).filter(({ id }) => opens || id !== work.method),
    ...(opens ? editedIds(work) : []).map((id) => ({
      id,
      name: typedMethod(work, id)?.name ?? id,
    })),
  ].map(({ id, name }) => ({ id, name, heading: 'Your methods' }));

  return (
    <Dialog
      className="picker"
      title={title}
      focus="input"
      ref={dialog}
      onClose={onClose}
      onClick={({ target, currentTarget }) => target === currentTarget && close()}
    >
      <MethodSearch
        before={own}
        after={solvers}
        onPick={(choice) => {
          close();
          onPick(choice.id, solvers.includes(choice) ? 'solvers' : undefined);
        }}
      >
        {opens && hasMethod && <OpenMethod close={close} />}
        {opens && (
          <div className="controls muted">
            New:
            {BLANKS.map((blank) => (
              <button
                key={blank.id}
                className="quiet"
                aria-label={blank.name}
                onClick={() => {
                  close();
                  change((now) => addMethod(now, blank, OWN_METHOD));
                }}
              >
                {blank.name.replace(/^New | ?method ?/g, '')}
              </button>
            ))}
          </div>
        )}
      </MethodSearch>
    </Dialog>
  );
}
