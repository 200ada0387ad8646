import type { CellType } from '../../notebook/cell.ts';

/** The id of the cell that holds the method being edited. */
export const MAIN = 'method';

/** A tab of the workbench: one cell, whose id is its key below. */
export interface WorkbenchView {
  title: string;
  type: CellType;
  /** As in a notebook. A view with `methods` also shows those that are being compared. */
  options: Record<string, unknown>;
  /** Listed under "More". */
  rare?: true;
}

// prettier-ignore
export const WORKBENCH_VIEWS: Record<string, WorkbenchView> = {
  region: { title: 'Region', type: 'stability', options: { methods: [MAIN], z: [-1, 0.5] } },
  star: { title: 'Order star', type: 'order-star', options: { method: MAIN } },
  solution: { title: 'Solution', type: 'solution', options: { methods: [MAIN], problem: 'equations', steps: 10, controls: ['step', 'problem', 'parameters', 'show', 'components'] } },
  error: { title: 'Error', type: 'convergence', options: { methods: [MAIN], problem: 'equations', controls: ['problem', 'error', 'start'] } },
  equations: { title: 'Equations', type: 'problem', options: { from: 'logistic', choose: true, open: true } },
  conditions: { title: 'Conditions', type: 'order-conditions', options: { method: MAIN } },
  map: { title: 'Parameter map', type: 'parameter-map', options: { method: MAIN }, rare: true },
  report: { title: 'Report', type: 'report', options: { method: MAIN, table: 'open', formulas: true } },
};
