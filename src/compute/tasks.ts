/**
 * What the workers can do. A task loads a function `run(input, progress)`, whose result
 * depends on its input alone. The input is plain JSON; the result is anything that can be cloned.
 */
export const TASKS = {
  catalogueMethod: () =>
    import('../core/methods/catalogue.ts').then(({ loadMethod: run }) => ({ run })),
  characteristic: () => import('./tasks/characteristic.ts'),
  conditions: () => import('./tasks/conditions.ts'),
  familyMember: () => import('./tasks/family-member.ts'),
  formulas: () => import('../core/report/analyze.ts').then(({ formulas: run }) => ({ run })),
  lineMap: () => import('./tasks/line-map.ts'),
  optimise: () =>
    import('../core/report/optimise/optimise.ts').then(({ optimise: run }) => ({ run })),
  planeMap: () => import('./tasks/plane-map.ts'),
  curvePoint: () => import('./tasks/curve-point.ts'),
  notebook: () => import('./tasks/notebook.ts'),
  notebookFaults: () => import('./tasks/notebook-faults.ts'),
  importMethod: () => import('./tasks/import-method.ts'),
  region: () => import('./tasks/region.ts'),
  thumbnail: () => import('./tasks/thumbnail.ts'),
  solution: () => import('./tasks/solution.ts'),
  runOptions: () => import('./tasks/run-options.ts'),
  convergence: () => import('./tasks/convergence.ts'),
  spectrum: () => import('./tasks/spectrum.ts'),
  portrait: () => import('./tasks/portrait.ts'),
  field: () => import('./tasks/field.ts'),
  bifurcation: () => import('./tasks/bifurcation.ts'),
  drift: () => import('./tasks/drift.ts'),
  structure: () => import('./tasks/structure.ts'),
  equations: () =>
    import('../core/problems/typed/read.ts').then(({ readEquations: run }) => ({ run })),
  estimates: () => import('./tasks/estimates.ts'),
  errorParts: () => import('./tasks/error-parts.ts'),
  nordsieck: () => import('./tasks/nordsieck.ts'),
  nordsieckForm: () =>
    import('../core/methods/nordsieck.ts').then(({ nordsieckForm: run }) => ({ run })),
  rungeKuttaStability: () => import('./tasks/runge-kutta-stability.ts'),
  iterates: () => import('./tasks/iterates.ts'),
  dae: () => import('./tasks/dae.ts'),
  exactFault: () => import('./tasks/exact-fault.ts'),
  report: () => import('../core/report/analyze.ts').then(({ analyze: run }) => ({ run })),
  star: () => import('./tasks/star.ts'),
  starFacts: () => import('../core/methods/star.ts').then(({ starFacts: run }) => ({ run })),
  starLayers: () => import('./tasks/star-layers.ts'),
};

export type TaskName = keyof typeof TASKS;

type Run<N extends TaskName> = Awaited<ReturnType<(typeof TASKS)[N]>>['run'];

export type TaskInput<N extends TaskName> = Parameters<Run<N>>[0];
export type TaskResult<N extends TaskName> = Awaited<ReturnType<Run<N>>>;
