import { useState } from 'react';
import { useLocation } from 'wouter';
import { editedCells, useNotebookStore } from '../../cells/store.ts';
import { Menu } from '../../figure/Menu.tsx';
import { makeCell, markedText, type Cell } from '../../notebook/cell.ts';
import { definingCell, METHODS, resolve } from '../../notebook/kinds.ts';
import { BLANKS } from './blanks.ts';
import { MAIN } from './views.ts';

const LABEL = 'Open in the workbench';

/**
 * A catalogue method has an address of its own. Any other travels in a link, and a link leaves the
 * reader's saved workbench alone.
 */
async function addressOf(id: string, cells: Cell[]): Promise<string> {
  if (!definingCell(METHODS, cells, id)) return `/workbench/${id}`;
  const method = await resolve(METHODS, cells, id);
  const { encodeLink } = await import('../../notebook/link.ts');
  const blank = BLANKS.find(({ form }) => form === method.form) ?? BLANKS[0];
  const main = makeCell('method', { id: MAIN, method: { ...method, name: method.name ?? id } });
  return `/shared/${encodeLink({ kind: 'workbench', method: blank.id, view: 'region', cells: [main] })}`;
}

/** The method that a cell defines, or those that it shows. */
function methodsOf(cell: Cell): string[] {
  if (definingCell(METHODS, [cell], cell.id)) return [cell.id];
  const shown =
    cell.type === 'exercise' ? [] : markedText(cell).filter(({ role }) => role === 'method');
  return [...new Set(shown.map(({ text }) => text))];
}

/** Takes a cell's methods to the workbench, as the reader has them. */
export function OpenInWorkbench({ cell }: { cell: Cell }) {
  const store = useNotebookStore();
  const [, navigate] = useLocation();
  const [error, setError] = useState<string>();
  const [names, setNames] = useState<(string | undefined)[]>([]);
  const ids = methodsOf(cell);
  const open = (id: string) =>
    addressOf(id, editedCells(store.getState())).then(navigate, ({ message }: Error) =>
      setError(message),
    );

  /** Not before the menu is wanted, since some methods have to be generated. */
  async function findNames(): Promise<void> {
    const cells = editedCells(store.getState());
    const found = await Promise.allSettled(ids.map((id) => resolve(METHODS, cells, id)));
    setNames(
      found.map((outcome) => (outcome.status === 'fulfilled' ? outcome.value.name : undefined)),
    );
  }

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
