import { formView } from '../../cells/method/forms/registry.ts';
import { makeCell, type Cell } from '../../notebook/cell.ts';
import { definingCell, METHODS, resolve } from '../../notebook/kinds.ts';
import { encodeLink } from '../../notebook/stored/link.ts';
import { MAIN } from './views.ts';

/**
 * A catalogue method has an address of its own. Any other travels in a link, and a link leaves the
 * reader's saved workbench alone.
 */
export async function addressOf(id: string, cells: Cell[]): Promise<string> {
  if (!definingCell(METHODS, cells, id)) return `/workbench/${id}`;
  const method = await resolve(METHODS, cells, id);
  const blank = formView(method).blank;
  const main = makeCell('method', { id: MAIN, method: { ...method, name: method.name ?? id } });
  return `/shared/${encodeLink({ kind: 'workbench', method: blank.id, view: 'region', cells: [main] })}`;
}

export async function namesOf(ids: string[], cells: Cell[]): Promise<(string | undefined)[]> {
  const found = await Promise.allSettled(ids.map((id) => resolve(METHODS, cells, id)));
  return found.map((outcome) => (outcome.status === 'fulfilled' ? outcome.value.name : undefined));
}
