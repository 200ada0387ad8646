import type { CellType } from '../../notebook/cell.ts';
import type { MethodNeed, ProblemNeed } from './needs.ts';

/** The id of the cell that holds the method being edited. */
export const MAIN = 'method';

/** The id of the cell that holds the current problem, which is also the view that edits it. */
export const PROBLEM = 'equations';

/** The headings of the More menu. */
export const TOPICS = [
  'The method',
  'Inside a run',
  'Error control',
  'Dynamics',
  'Constraints',
] as const;

/** A view of the workbench: one cell, whose id is its key below. */
interface WorkbenchView {
  title: string;
  /** Whether a view with a topic has a tab too, where there is room. */
  tab?: true;
  /** The view's heading in the More menu. A view without one always has a tab. */
  topic?: (typeof TOPICS)[number];
  /** What to look at, for a reader who comes without a lesson. */
  caption?: string;
  /** The kind of problem without which the view has nothing to show, and a catalogue problem of that kind. */
  problem?: { need: ProblemNeed; example: string };
  /** The kind of method that the view is for. */
  method?: MethodNeed;
  type: CellType;
  /** The cell's options, as in a notebook. A view with `methods` also shows those that are being compared. */
  options: Record<string, unknown>;
}

const RUN = { methods: [MAIN], problem: PROBLEM };
const CONTROLS = ['step', 'problem', 'parameters', 'settings'];
const SOLUTION = { ...RUN, controls: [...CONTROLS, 'time', 'show', 'components', 'flow'] };
const STUDY = { ...RUN, controls: ['problem', 'error', 'settings'] };

// prettier-ignore
export const WORKBENCH_VIEWS: Record<string, WorkbenchView> = {
  region: {
    title: 'Region',
    caption: 'With step h, the method keeps y′ = λy bounded if z\u00a0=\u00a0hλ is in the shaded region. Drag z.',
    type: 'stability', options: { methods: [MAIN], z: [-1, 0.5] },
  },
  star: {
    title: 'Order star',
    caption: 'Shaded: the method grows faster than the exact solution. Order p gives p + 1 sectors at 0.',
    type: 'order-star', options: { method: MAIN },
  },
  solution: {
    title: 'Solution',
    caption: 'The method beside the true solution. Change the number of steps, or a coefficient.',
    type: 'solution', options: { ...SOLUTION, steps: 10 },
  },
  error: {
    title: 'Error',
    caption: 'The error against the step size. On these logarithmic axes, order p is a line of slope p.',
    type: 'convergence', options: { ...STUDY, controls: [...STUDY.controls, 'steps', 'components'] },
  },
  equations: {
    title: 'Equations', tab: true, topic: 'Inside a run',
    caption: 'The problem that every run solves. Choose one, or type your own.',
    type: 'problem', options: { from: 'logistic', choose: true, open: true },
  },
  conditions: {
    title: 'Conditions', tab: true, topic: 'The method',
    type: 'order-conditions', options: { method: MAIN },
  },
  report: {
    title: 'Report', tab: true, topic: 'The method',
    type: 'report', options: { method: MAIN, table: 'open', formulas: true },
  },
  stages: {
    title: 'One step', topic: 'Inside a run',
    problem: { need: 'noGrid', example: 'logistic' },
    caption: 'The slopes that the first step samples. Go through the stages with the slider.',
    type: 'phase', options: { ...RUN, steps: 4, stages: 1, controls: [...CONTROLS, 'axes'] },
  },
  iteration: {
    title: 'Iteration', topic: 'Inside a run',
    method: 'implicit',
    caption: 'How the iteration closes in on the stages of an implicit method.',
    type: 'solution', options: { ...SOLUTION, steps: 5, show: ['cobweb', 'iterations'] },
  },
  eigenvalues: {
    title: 'Eigenvalues', topic: 'Inside a run',
    caption: 'The eigenvalues of the Jacobian at time t, multiplied by h, on the stability region.',
    type: 'solution', options: { ...SOLUTION, steps: 20, show: ['solution', 'eigenvalues'] },
  },
  dominant: {
    title: 'Dominant space', topic: 'Inside a run',
    problem: { need: 'system', example: 'cds-linear' }, method: 'correctable',
    caption: 'For explicit multistep methods: the error when each step is corrected in the stiff directions.',
    type: 'solution', options: { ...SOLUTION, steps: 21, correction: 'inverse', show: ['error-parts', 'eigenvalues'], controls: ['step', 'time', 'problem', 'settings', 'correction'] },
  },
  spaceTime: {
    title: 'Space–time', topic: 'Inside a run',
    problem: { need: 'grid', example: 'heat' },
    caption: 'A problem on a grid, over space and time. With too few steps, its eigenvalues leave the region.',
    type: 'solution', options: { ...SOLUTION, steps: 100, show: ['space-time', 'eigenvalues'] },
  },
  estimates: {
    title: 'Error estimates', topic: 'Error control',
    caption: 'The true error of each step, beside the estimates that a solver could make of it.',
    type: 'solution', options: { ...SOLUTION, steps: 40, show: 'estimates' },
  },
  steps: {
    title: 'Step control', topic: 'Error control',
    caption: 'The steps that a controller chooses, to hold each step’s error near the tolerance.',
    type: 'solution', options: { ...SOLUTION, tol: 1e-4, show: ['solution', 'steps'] },
  },
  controllers: {
    title: 'Controllers', topic: 'Error control',
    caption: 'The steps that different controllers choose for one method and one tolerance.',
    type: 'solution', options: { ...SOLUTION, tol: 1e-7, show: 'steps', controllers: ['classic', 'pi3333', 'h211b', 'filter'], gains: [0.4, 0.1, 0], controls: [...CONTROLS, 'gains'] },
  },
  anyGrid: {
    title: 'Uneven grids', topic: 'Error control',
    caption: 'A run with uneven steps, on a grid that you give as a formula.',
    type: 'solution', options: { ...SOLUTION, steps: 40, grid: 'n + sin(n)/2', show: ['error', 'steps'], controls: [...SOLUTION.controls, 'grid'] },
  },
  work: {
    title: 'Work–precision', topic: 'Error control',
    caption: 'Accuracy against its cost, over a range of tolerances. Lower and further left is better.',
    type: 'convergence', options: { ...STUDY, tol: [1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8] },
  },
  phase: {
    title: 'Phase portrait', topic: 'Dynamics',
    problem: { need: 'noGrid', example: 'harmonic-oscillator' },
    caption: 'The numerical solution on the direction field. Drag the initial value.',
    type: 'phase', options: { ...RUN, steps: 200, controls: [...CONTROLS, 'axes', 'patch'] },
  },
  invariants: {
    title: 'Invariants', topic: 'Dynamics',
    problem: { need: 'invariant', example: 'kepler' },
    caption: 'How far a quantity that the problem conserves drifts under the method.',
    type: 'solution', options: { ...SOLUTION, steps: 200, show: 'invariants', scale: 'linear' },
  },
  bifurcation: {
    title: 'Bifurcations', topic: 'Dynamics',
    caption: 'Where the numerical solution ends up, for each step size. The true one does not depend on h.',
    type: 'bifurcation', options: { ...RUN, h: [0, 4], controls: CONTROLS },
  },
  reduction: {
    title: 'Index reduction', topic: 'Constraints',
    problem: { need: 'dae', example: 'pendulum-large-swing' },
    caption: 'Which equations of a DAE must be differentiated, and how often, to bring its index down.',
    type: 'structure', options: { problem: PROBLEM, method: MAIN, controls: 'problem' },
  },
  tearing: {
    title: 'Tearing', topic: 'Constraints',
    problem: { need: 'dae', example: 'circle-dae' }, method: 'implicitRungeKutta',
    caption: 'How the equations of an implicit Runge–Kutta step on a DAE come down to a few unknowns.',
    type: 'structure', options: { problem: PROBLEM, show: 'tearing', method: MAIN, controls: 'problem' },
  },
  drift: {
    title: 'Drift', topic: 'Constraints',
    problem: { need: 'dae', example: 'pendulum-large-swing' },
    caption: 'How far a run strays from the constraints of a DAE, and what brings it back.',
    type: 'drift', options: { problem: PROBLEM, method: MAIN, controls: ['problem', 'step', 'cures', 'settings'] },
  },
  map: {
    title: 'Parameter map', topic: 'The method',
    method: 'parameter',
    type: 'parameter-map', options: { method: MAIN },
  },
  damping: {
    title: 'Damping', topic: 'The method',
    caption: 'How much one step shrinks a decaying mode, beside what the exact solution does.',
    type: 'damping', options: { methods: [MAIN] },
  },
  // This view stays last: the report shows a witness in the nearest stability cell, which must be Region.
  radius: {
    title: 'Oscillations', topic: 'The method',
    caption: 'What one step does to the amplitude of an oscillation: above 1 it grows, below 1 it fades.',
    type: 'stability', options: { methods: [MAIN], show: 'radius' },
  },
};
