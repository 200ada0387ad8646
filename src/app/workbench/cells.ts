import type { NamedMethod } from '../../core/methods/catalogue.ts';
import { makeCell, type Cell } from '../../notebook/cell.ts';
import { BLANKS } from './blanks.ts';
import { INVERSE_OPTIONS, MAIN, NYSTROM_OPTIONS, WORKBENCH_VIEWS } from './views.ts';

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
        ...(method.form === 'nystrom' && NYSTROM_OPTIONS[id]),
        ...(method.form === 'inverse-multistep' && INVERSE_OPTIONS[id]),
      }),
    ),
  ];
}
