import { useState } from 'react';
import { useLocation } from 'wouter';
import { editedCells, useNotebookStore } from '../../cells/store.ts';
import { Menu } from '../../figure/Menu.tsx';
import { cellTextsWithRoles, type Cell } from '../../notebook/cell.ts';

const LABEL = 'Open in the workbench';

/** This module loads on demand, so that a lesson's text does not wait for the catalogue. */
const loadAddresses = () => import('./address.ts');

/** The method that a cell defines, or those that it shows. */
function methodsOf(cell: Cell): string[] {
  if (cell.type === 'method') return [cell.id];
  const shown =
    cell.type === 'exercise'
      ? []
      : cellTextsWithRoles(cell).filter(({ role }) => role === 'method');
  return [...new Set(shown.map(({ text }) => text))];
}

/** Takes a cell's methods to the workbench, as the reader has them. */
export function OpenInWorkbench({ cell }: { cell: Cell }) {
  const store = useNotebookStore();
  const [, navigate] = useLocation();
  const [error, setError] = useState<string>();
  const [names, setNames] = useState<(string | undefined)[]>([]);
  const ids = methodsOf(cell);
  const cells = () => editedCells(store.getState());
  const fail = ({ message }: Error) => setError(message);
  const open = (id: string) =>
    loadAddresses()
      .then(({ addressOf }) => addressOf(id, cells()))
      .then(navigate, fail);

  /** The names are found only when the menu opens, since some methods have to be generated. */
  const findNames = () =>
    loadAddresses()
      .then(({ namesOf }) => namesOf(ids, cells()))
      .then(setNames, fail);

  if (error)
    return (
      <span role="alert" className="ui">
        {error}
      </span>
    );
  if (ids.length === 0) return null;
  if (ids.length === 1)
    return (
      <button className="quiet" onClick={() => open(ids[0])}>
        {LABEL}
      </button>
    );
  return (
    <div onClick={findNames}>
      <Menu label={LABEL}>
        {ids.map((id, i) => (
          <button key={id} onClick={() => open(id)}>
            {names[i] ?? id}
          </button>
        ))}
      </Menu>
    </div>
  );
}
