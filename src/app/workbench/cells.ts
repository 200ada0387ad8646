import { formView } from '../../cells/method/forms/registry.ts';
import type { NamedMethod } from '../../core/methods/catalogue.ts';
import { makeCell, type Cell } from '../../notebook/cell.ts';
import { BLANKS } from './blanks.ts';
import { MAIN, WORKBENCH_VIEWS } from './views.ts';

export function cellsOf(method: NamedMethod): Cell[] {
  return [
    makeCell('method', {
      id: MAIN,
      optimise: true,
      ...(BLANKS.includes(method) ? { method } : { from: method.id }),
    }),
    makeCell('report', { id: 'verdicts', method: MAIN, table: 'none' }),
    ...Object.entries(WORKBENCH_VIEWS).map(([id, { type, options }]) =>
      makeCell(type, {
        id,
        ...options,
        ...formView(method).opening?.[id],
      }),
    ),
  ];
}
