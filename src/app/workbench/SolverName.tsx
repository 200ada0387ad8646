import { findSolver } from '../../core/solvers/schemes/table.ts';
import { useWork } from './session.ts';
import { isRun } from './settings.ts';

/** A built-in solver has no coefficients, so only the views that run a problem can draw it. */
export default function SolverName({ id }: { id: string }) {
  const isDrawn = useWork(({ view }) => isRun(view));
  return (
    <>
      {findSolver(id)?.name ?? id} {!isDrawn && <i>(in runs only)</i>}
    </>
  );
}
