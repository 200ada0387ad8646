import { useState } from 'react';
import { Link } from 'wouter';
import { dateText } from '../../core/wording.ts';
import type { OwnRecord } from '../../notebook/stored/saved.ts';
import { titleOf, withTitle } from '../../notebook/write.ts';
import { eraseStored } from '../storage/local-storage.ts';
import { addCopy, changeNotebook, storedNotebooks } from '../storage/notebooks.ts';
import { downloadNotebook } from './files.tsx';

const setDeleted = (name: string, deleted: boolean) => changeNotebook(name, () => ({ deleted }));

export function NotebookList() {
  const notebooks = storedNotebooks();
  const [last, setLast] = useState<string>();
  const listed = notebooks.filter(({ name, deleted }) => !deleted || name === last);
  const binned = notebooks.filter(({ deleted }) => deleted);

  function remove(name: string): void {
    setLast(name);
    setDeleted(name, true);
  }
  return (
    <>
      {listed.length === 0 && <p className="notebooks-none muted">You have no notebooks yet.</p>}
      <ul className="notebooks-list" aria-label="Notebooks">
        {listed.map(({ name, ...record }) => (
          <li key={name}>
            {record.deleted ? (
              <>
                <span role="status" className="muted">
                  “{titleOf(record.source)}” is deleted.
                </span>
                <button autoFocus onClick={() => setDeleted(name, false)}>
                  Undo
                </button>
              </>
            ) : (
              <Entry name={name} record={record} onDelete={() => remove(name)} />
            )}
          </li>
        ))}
      </ul>
      {binned.length > 0 && (
        <details>
          <summary className="ui">Deleted notebooks ({binned.length})</summary>
          <ul className="notebooks-list">
            {binned.map(({ name, source }) => (
              <li key={name}>
                {titleOf(source)}
                <span>
                  <button className="quiet" onClick={() => setDeleted(name, false)}>
                    Put back
                  </button>
                  <Erase what={`“${titleOf(source)}”`} onErase={() => eraseStored(name)} />
                </span>
              </li>
            ))}
          </ul>
        </details>
      )}
    </>
  );
}

function Entry({ name, record, onDelete }: { name: string; record: OwnRecord; onDelete(): void }) {
  const title = titleOf(record.source);
  const [renaming, setRenaming] = useState(false);

  function rename(typed: string): void {
    const next = typed.trim();
    if (next && next !== title)
      changeNotebook(name, ({ source }) => ({
        source: withTitle(source, next),
        saved: Date.now(),
      }));
    setRenaming(false);
  }
  return (
    <>
      <div>
        {renaming ? (
          <input
            autoFocus
            aria-label="Title"
            defaultValue={title}
            onFocus={({ target }) => target.select()}
            onBlur={({ target }) => rename(target.value)}
            onKeyDown={({ key, currentTarget }) => {
              if (key === 'Escape') currentTarget.value = title;
              if (key === 'Enter' || key === 'Escape') currentTarget.blur();
            }}
          />
        ) : (
          <Link href={name}>{title}</Link>
        )}
        <div className="ui muted">{dateText(record.saved)}</div>
      </div>
      <span role="group" aria-label={title}>
        <button className="quiet" onClick={() => setRenaming(true)}>
          Rename
        </button>
        <button className="quiet" onClick={() => addCopy(record, 'copy')}>
          Duplicate
        </button>
        <button className="quiet" onClick={() => downloadNotebook(record.source)}>
          Download
        </button>
        <button className="quiet" onClick={onDelete}>
          Delete
        </button>
      </span>
    </>
  );
}

/** A button that erases a record. It asks first, since erasing cannot be undone. */
export function Erase({ what, onErase }: { what: string; onErase(): void }) {
  return (
    <button className="quiet" onClick={() => confirm(`Erase ${what} for good?`) && onErase()}>
      Erase
    </button>
  );
}
