import type { CellType } from '../notebook/cell.ts';
import { view, type View } from './view.ts';

/** The view of every type of cell: the default export of a module that loads when first needed. */
// prettier-ignore
export const VIEWS: { [T in CellType]?: View<T> } = {
  convergence: view(() => import('./convergence/ConvergenceCell.tsx'), { height: 389 }),
  exercise: view(() => import('./exercise/ExerciseCell.tsx'), { height: 280, narrow: true }),
  method: view(() => import('./method/MethodCell.tsx'), { height: 240, narrow: true }),
  'order-conditions': view(() => import('./order-conditions/OrderConditionsCell.tsx'), { height: 400, narrow: true }),
  'parameter-map': view(() => import('./parameter-map/ParameterMapCell.tsx'), { height: 340 }),
  problem: view(() => import('./problem/ProblemCell.tsx'), { height: 170, narrow: true }),
  'order-star': view(() => import('./order-star/OrderStarCell.tsx'), { height: 446 }),
  report: view(() => import('./report/ReportCell.tsx'), { height: 120, narrow: true }),
  stability: view(() => import('./stability/StabilityCell.tsx'), { height: 476 }),
  solution: view(() => import('./solution/SolutionCell.tsx'), { height: 427 }),
};
