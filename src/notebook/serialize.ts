import { Refusal } from '../core/refusal.ts';
import type { Cell } from './cell.ts';
import { Fault } from './fault.ts';
import type { Notebook } from './parse.ts';

// A notebook crosses from a worker by structured cloning, which takes neither functions nor classes.

export const plainFault = ({ reason, line }: Fault) => ({ reason, line });

export function toCloneable(notebook: Notebook) {
  const fences = [...notebook.fences].map(([node, cell]) => {
    if (cell instanceof Refusal) return { node, fault: plainFault(cell) };
    return { node, cell: { type: cell.type, id: cell.id, options: cell.options } as Cell };
  });
  return {
    ...notebook,
    lineOf: undefined,
    cells: undefined,
    fences,
    faults: notebook.faults.map(plainFault),
  };
}

/** Rebuilds a notebook from a worker's copy. An option's line becomes that of its cell. */
export function fromCloned(cloned: ReturnType<typeof toCloneable>): Notebook {
  const revive = ({ reason, line }: ReturnType<typeof plainFault>) => new Fault(reason, line);
  const fences: Notebook['fences'] = new Map();
  for (const { node, cell, fault } of cloned.fences)
    fences.set(
      node,
      cell ? { ...cell, lineOf: () => node.position?.start.line ?? 1 } : revive(fault),
    );
  const cells = [...fences.values()].flatMap((cell) => (cell instanceof Refusal ? [] : cell));
  return { ...cloned, lineOf: () => 1, cells, fences, faults: cloned.faults.map(revive) };
}
