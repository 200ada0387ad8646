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

const RUN = { methods: [MAIN], problem: 'equations' };
const CONTROLS = ['step', 'problem', 'parameters', 'settings'];
const SOLUTION = { ...RUN, controls: [...CONTROLS, 'time', 'show', 'components', 'flow'] };
const STUDY = { ...RUN, controls: ['problem', 'error', 'settings'] };

/** A Nyström method opens on an oscillation: it can run no first-order problem. */
export const NYSTROM_OPTIONS: Record<string, Record<string, unknown> | undefined> = {
  region: { z: [0, 1] },
  solution: { steps: 40 },
  equations: { from: 'harmonic-oscillator' },
};

/** An inverse method opens on a stiff problem, and is itself the correction in the dominant space. */
export const INVERSE_OPTIONS: typeof NYSTROM_OPTIONS = {
  region: { z: [-30, 5] },
  solution: { steps: 200 },
  equations: { from: 'ilmm-cosine' },
  dominant: { methods: ['adams-bashforth-4'], inverse: MAIN },
};

// prettier-ignore
export const WORKBENCH_VIEWS: Record<string, WorkbenchView> = {
  region: { title: 'Region', type: 'stability', options: { methods: [MAIN], z: [-1, 0.5] } },
  star: { title: 'Order star', type: 'order-star', options: { method: MAIN } },
  solution: { title: 'Solution', type: 'solution', options: { ...SOLUTION, steps: 10 } },
  error: { title: 'Error', type: 'convergence', options: STUDY },
  equations: { title: 'Equations', type: 'problem', options: { from: 'logistic', choose: true, open: true } },
  conditions: { title: 'Conditions', type: 'order-conditions', options: { method: MAIN } },
  map: { title: 'Parameter map', type: 'parameter-map', options: { method: MAIN }, rare: true },
  report: { title: 'Report', type: 'report', options: { method: MAIN, table: 'open', formulas: true } },
  eigenvalues: { title: 'Eigenvalues', type: 'solution', rare: true, options: { ...SOLUTION, steps: 20, show: ['solution', 'eigenvalues'] } },
  phase: { title: 'Phase portrait', type: 'phase', rare: true, options: { ...RUN, steps: 200, controls: [...CONTROLS, 'axes', 'patch'] } },
  stages: { title: 'One step', type: 'phase', rare: true, options: { ...RUN, steps: 4, stages: 1, controls: [...CONTROLS, 'axes'] } },
  steps: { title: 'Step control', type: 'solution', rare: true, options: { ...SOLUTION, tol: 1e-4, show: ['solution', 'steps'] } },
  estimates: { title: 'Error estimates', type: 'solution', rare: true, options: { ...SOLUTION, steps: 40, show: 'estimates' } },
  iteration: { title: 'Iteration', type: 'solution', rare: true, options: { ...SOLUTION, steps: 5, show: ['cobweb', 'iterations'] } },
  work: { title: 'Work–precision', type: 'convergence', rare: true, options: { ...STUDY, tol: [1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8] } },
  invariants: { title: 'Invariants', type: 'solution', rare: true, options: { ...SOLUTION, problem: 'kepler', steps: 200, show: 'invariants', scale: 'linear' } },
  anyGrid: { title: 'Uneven grids', type: 'solution', rare: true, options: { ...SOLUTION, steps: 40, grid: 'n + sin(n)/2', show: ['error', 'steps'], controls: [...SOLUTION.controls, 'grid'] } },
  controllers: { title: 'Controllers', type: 'solution', rare: true, options: { ...SOLUTION, tol: 1e-7, show: 'steps', controllers: ['classic', 'pi3333', 'h211b', 'filter'], gains: [0.4, 0.1, 0], controls: [...CONTROLS, 'gains'] } },
  dominant: { title: 'Dominant space', type: 'solution', rare: true, options: { ...SOLUTION, problem: 'cds-linear', steps: 21, correction: 'inverse', show: ['error-parts', 'eigenvalues'], controls: ['step', 'time', 'problem', 'settings', 'correction'] } },
  spaceTime: { title: 'Space–time', type: 'solution', rare: true, options: { ...SOLUTION, problem: 'heat', steps: 100, show: ['space-time', 'eigenvalues'] } },
  bifurcation: { title: 'Bifurcations', type: 'bifurcation', rare: true, options: { ...RUN, h: [0, 4], controls: CONTROLS } },
  damping: { title: 'Damping', type: 'damping', options: { methods: [MAIN] }, rare: true },
  reduction: { title: 'Index reduction', type: 'structure', rare: true, options: { problem: 'pendulum-large-swing', method: MAIN, controls: 'problem' } },
  tearing: { title: 'Tearing', type: 'structure', rare: true, options: { problem: 'circle-dae', show: 'tearing', method: MAIN, controls: 'problem' } },
  drift: { title: 'Drift', type: 'drift', rare: true, options: { problem: 'pendulum-large-swing', method: MAIN, controls: ['problem', 'step', 'cures', 'settings'] } },
  radius: { title: 'Oscillations', type: 'stability', options: { methods: [MAIN], show: 'radius' }, rare: true },
};
