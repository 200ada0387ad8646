import type { NamedMethod } from '../../core/methods/catalogue.ts';
import type { Cell } from '../../notebook/cell.ts';
import { BLANKS } from './blanks.ts';
import { fromCells, withOwnMethod } from './from-cells.ts';
import { choicesOf, merge } from './merge.ts';
import { typedMethod, isOwnId } from './own.ts';
import type { Work } from './record.ts';
import { checkSettings } from './settings.ts';

/** The work in a link. Coefficients typed into a blank are a method of the sender's own. */
export function linkedWork(method: NamedMethod, view: string, cells: Cell[]): Work {
  const read = fromCells(method, view, cells);
  const work = { ...read, settings: checkSettings(read.settings).settings, arranged: true };
  const typed = typedMethod(work, method.id);
  return typed && BLANKS.includes(method) ? withOwnMethod(work, typed) : work;
}

/** The saved work with a link's methods and problems added, and its choices on the table. */
export function addLinked(saved: Work, link: Work): Work {
  // The link's edit of a catalogue method must not take the place of the reader's own.
  const typed = !isOwnId(link.method) && typedMethod(link, link.method);
  const linked = typed ? withOwnMethod(link, typed) : link;
  const { work, idOf } = merge(saved, linked);
  const choices = choicesOf(linked, idOf);
  return {
    ...work,
    ...choices,
    problem: choices.problem ?? work.problem,
    method: idOf(linked.method),
    view: linked.view,
    arranged: true,
  };
}
