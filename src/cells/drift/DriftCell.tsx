import { useMemo } from 'react';
import { useTask } from '../../compute/useTask.ts';
import { CURES } from '../../core/dae/drift/names.ts';
import { Refusal } from '../../core/refusal.ts';
import { Chart } from '../../figure/chart/Chart.tsx';
import { PROBLEM_KIND } from '../../notebook/problem-kind.ts';
import { Awaited } from '../Awaited.tsx';
import { Mistyped } from '../problem/Warnings.tsx';
import { useMethod, useReferences } from '../references.ts';
import { faultsOf, Remarks } from '../runs/Remarks.tsx';
import { RunFigure } from '../runs/RunFigure.tsx';
import type { CellProps } from '../view.ts';
import { COLOURS, invariantChart, violationChart, type Drift } from './charts.ts';
import { DriftControls } from './DriftControls.tsx';
import { Pendulums } from './Pendulums.tsx';
import './drift.css';

function Figures({ drift, invariant }: { drift: Drift; invariant?: string }) {
  const charts = useMemo(() => {
    const k = invariant ? drift.invariants.indexOf(invariant) : drift.invariants.length - 1;
    return [violationChart(drift), ...(k < 0 ? [] : [invariantChart(drift, k)])];
  }, [drift, invariant]);
  const named = drift.runs.map(({ cure }) => ({ name: CURES[cure], colour: COLOURS[cure] }));
  return (
    <>
      <Pendulums drift={drift} />
      <div className="runs-charts">
        {charts.map((chart, k) => (
          <Chart key={k} chart={chart} />
        ))}
      </div>
      <Remarks faults={faultsOf(named, drift.runs)} />
    </>
  );
}

export default function DriftCell(cell: CellProps<'drift'>) {
  const { parameters, initial, interval, cures, h, baumgarte, weight, positions, invariant } =
    cell.options;
  const [{ value, stale }] = useReferences(PROBLEM_KIND, [cell.options.problem]);
  const { problem } = value;
  const { method, stale: isHalfTyped } = useMethod(cell.options.method);
  const input = { problem, changes: { parameters, initial, interval }, method, h };
  const task = useTask('drift', { ...input, cures, baumgarte, weight, positions });
  if (invariant && !Object.hasOwn(problem.invariants ?? {}, invariant)) {
    throw new Refusal(`the problem has no invariant "${invariant}"`, 'invariant');
  }
  return (
    <RunFigure className="drift" input={input} task={task}>
      <DriftControls {...cell} />
      {stale ? (
        <Mistyped />
      ) : (
        <Awaited task={task} stale={isHalfTyped}>
          {(drift) => <Figures drift={drift} invariant={invariant} />}
        </Awaited>
      )}
    </RunFigure>
  );
}
