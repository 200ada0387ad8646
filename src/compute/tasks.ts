/** Tells the page how much of a task is done, from 0 to 1. It is cheap to call often. */
export type Progress = (fraction: number) => void;

/**
 * What the workers can do. A task is a file that exports `run(input, progress)`, whose result
 * depends on its input alone. The input is plain JSON; the result is anything that can be cloned.
 */
export const TASKS = {
  catalogueMethod: () => import('./tasks/catalogue-method.ts'),
  characteristic: () => import('./tasks/characteristic.ts'),
  conditions: () => import('./tasks/conditions.ts'),
  familyMember: () => import('./tasks/family-member.ts'),
  formulas: () => import('./tasks/formulas.ts'),
  lineMap: () => import('./tasks/line-map.ts'),
  optimise: () => import('./tasks/optimise.ts'),
  planeMap: () => import('./tasks/plane-map.ts'),
  curvePoint: () => import('./tasks/curve-point.ts'),
  notebook: () => import('./tasks/notebook.ts'),
  notebookFaults: () => import('./tasks/notebook-faults.ts'),
  importMethod: () => import('./tasks/import-method.ts'),
  region: () => import('./tasks/region.ts'),
  thumbnail: () => import('./tasks/thumbnail.ts'),
  solution: () => import('./tasks/solution.ts'),
  convergence: () => import('./tasks/convergence.ts'),
  spectrum: () => import('./tasks/spectrum.ts'),
  portrait: () => import('./tasks/portrait.ts'),
  field: () => import('./tasks/field.ts'),
  bifurcation: () => import('./tasks/bifurcation.ts'),
  drift: () => import('./tasks/drift.ts'),
  structure: () => import('./tasks/structure.ts'),
  equations: () => import('./tasks/equations.ts'),
  estimates: () => import('./tasks/estimates.ts'),
  errorParts: () => import('./tasks/error-parts.ts'),
  nordsieck: () => import('./tasks/nordsieck.ts'),
  nordsieckForm: () => import('./tasks/nordsieck-form.ts'),
  rungeKuttaStability: () => import('./tasks/runge-kutta-stability.ts'),
  iterates: () => import('./tasks/iterates.ts'),
  dae: () => import('./tasks/dae.ts'),
  exactFault: () => import('./tasks/exact-fault.ts'),
  report: () => import('./tasks/report.ts'),
  star: () => import('./tasks/star.ts'),
  starFacts: () => import('./tasks/star-facts.ts'),
  starLayers: () => import('./tasks/star-layers.ts'),
};

export type TaskName = keyof typeof TASKS;

type Run<N extends TaskName> = Awaited<ReturnType<(typeof TASKS)[N]>>['run'];

export type TaskInput<N extends TaskName> = Parameters<Run<N>>[0];
export type TaskResult<N extends TaskName> = Awaited<ReturnType<Run<N>>>;

export interface Request {
  name: TaskName;
  input: unknown;
}

export type Reply =
  | { kind: 'progress'; fraction: number }
  /** `ms` is the time of the computation, without that of loading its code. */
  | { kind: 'result'; result: unknown; ms: number }
  | { kind: 'refusal'; reason: string; place?: string }
  | { kind: 'fault'; message: string }
  | { kind: 'cancelled' };
