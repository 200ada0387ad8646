import type { Cell, CellType } from '../notebook/cell.ts';
import {
  driftHeight,
  exerciseHeight,
  methodHeight,
  problemHeight,
  runHeight,
  stabilityHeight,
  starHeight,
} from './heights.ts';
import { panelsOf } from '../notebook/cells/panels.ts';
import { view, type View } from './view.ts';

/** The view of every type of cell: the default export of a module that loads when first needed. */
// prettier-ignore
export const VIEWS: { [T in CellType]: View<T> } = {
  bifurcation: view(() => import('./bifurcation/BifurcationCell.tsx'), { height: ({ controls }) => runHeight(controls, 1, 384) }),
  convergence: view(() => import('./convergence/ConvergenceCell.tsx'), { height: ({ controls }) => runHeight(controls) }),
  damping: view(() => import('./damping/DampingCell.tsx'), { height: () => runHeight(['step']) }),
  drift: view(() => import('./drift/DriftCell.tsx'), { height: driftHeight }),
  exercise: view(() => import('./exercise/ExerciseCell.tsx'), { height: exerciseHeight, narrow: true }),
  method: view(() => import('./method/MethodCell.tsx'), { height: methodHeight, narrow: true }),
  'order-conditions': view(() => import('./order-conditions/OrderConditionsCell.tsx'), { height: 400, narrow: true }),
  'order-star': view(() => import('./order-star/OrderStarCell.tsx'), { height: starHeight }),
  'parameter-map': view(() => import('./parameter-map/ParameterMapCell.tsx'), { height: 340 }),
  phase: view(() => import('./phase/PhaseCell.tsx'), { height: ({ controls, patch }) => runHeight(controls, patch ? 2 : 1, 384) }),
  problem: view(() => import('./problem/ProblemCell.tsx'), { height: problemHeight, narrow: true }),
  report: view(() => import('./report/ReportCell.tsx'), { height: 120, narrow: true }),
  solution: view(() => import('./solution/SolutionCell.tsx'), { height: (options) => runHeight(options.controls, panelsOf(options.show).length) }),
  stability: view(() => import('./stability/StabilityCell.tsx'), { height: stabilityHeight }),
  structure: view(() => import('./structure/StructureCell.tsx'), { height: 368 }),
};

export function heightOf({ type, options }: Cell): number {
  const { height } = VIEWS[type] as View<CellType>;
  return typeof height === 'number' ? height : height(options);
}
