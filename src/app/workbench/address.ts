import { same, type Cell } from '../../notebook/cell.ts';
import { definingCell, METHODS, resolve } from '../../notebook/kinds.ts';
import { addMethod, live, typedMethod } from './own.ts';
import { changeStored } from './stored.ts';

/**
 * A catalogue method has an address of its own. Any other becomes one of the reader's own methods,
 * unless it is among them already.
 */
export async function addressOf(id: string, cells: Cell[]): Promise<string> {
  if (!definingCell(METHODS, cells, id)) return `/workbench/${id}`;
  const method = await resolve(METHODS, cells, id);
  const start = { ...method, id: undefined, name: undefined };
  return changeStored((work) => {
    const twin = live(work.methods).find(
      (own) => same(own.start, start) && !typedMethod(work, own.id),
    );
    return twin ? { ...work, method: twin.id } : addMethod(work, method, method.name ?? id);
  });
}

export async function namesOf(ids: string[], cells: Cell[]): Promise<(string | undefined)[]> {
  const found = await Promise.allSettled(ids.map((id) => resolve(METHODS, cells, id)));
  return found.map((outcome) => (outcome.status === 'fulfilled' ? outcome.value.name : undefined));
}
