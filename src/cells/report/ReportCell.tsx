import { useState } from 'react';
import { useTask } from '../../compute/useTask.ts';
import { definingCell, METHODS } from '../../notebook/kinds.ts';
import { Awaited } from '../Awaited.tsx';
import { useMethod } from '../references.ts';
import { useNotebook } from '../store.ts';
import type { CellProps } from '../view.ts';
import { FormulaList } from './FormulaList.tsx';
import { PropertyTable } from './PropertyTable.tsx';
import { Verdicts } from './Verdicts.tsx';
import { Warnings } from './Warnings.tsx';
import { useShowWitness } from './witnesses.ts';

export default function ReportCell({ id, options }: CellProps<'report'>) {
  // A cell that names its properties shows no more than those, unless it asks to.
  const {
    properties,
    formulas = properties && false,
    table = properties ? 'none' : 'folded',
  } = options;
  const { method, stale } = useMethod(options.method);
  const task = useTask('report', method);
  const onWitness = useShowWitness(id, options.method, method);
  const hasEditor = useNotebook(({ cells }) => !!definingCell(METHODS, cells, options.method));
  const [unfolded, setUnfolded] = useState(false);

  return (
    <div className="report">
      {table !== 'open' && (
        <Awaited task={task} stale={stale}>
          {(report) => (
            <>
              <Verdicts {...{ report, properties, onWitness }} />
              {!hasEditor && <Warnings warnings={report.warnings} />}
            </>
          )}
        </Awaited>
      )}
      {formulas !== false && !task.cancelled && (
        <FormulaList {...{ method, stale }} quiet={task.pending} chosen={formulas} />
      )}
      {table === 'open' && (
        <Awaited task={task} stale={stale}>
          {(report) => <PropertyTable {...{ report, properties, onWitness }} />}
        </Awaited>
      )}
      {table === 'folded' && (
        <details onToggle={({ currentTarget }) => setUnfolded(currentTarget.open)}>
          <summary className="ui">All properties</summary>
          {unfolded && (
            <Awaited task={task} stale={stale}>
              {(report) => <PropertyTable {...{ report, onWitness }} />}
            </Awaited>
          )}
        </details>
      )}
    </div>
  );
}
