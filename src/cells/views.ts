import { lazy, type ComponentType } from 'react';
import { clamp } from '../core/algebra/clamp.ts';
import type { Cell, CellType, Options } from '../notebook/cell.ts';
import { panelsOf } from '../notebook/cells/panels.ts';
import type { CellProps } from './view.ts';

interface View<T extends CellType> {
  Component: ComponentType<CellProps<T>>;
  /** The view's usual height in pixels, kept free so that the text does not move when it arrives. */
  height(options: Options<T>): number;
  /** Whether the view keeps to the reading column. Figures are wider. */
  narrow?: true;
}

/** A height as measured in a wide window and on a phone, where the parts of a figure are stacked. */
const px = (wide: number, phone = wide) => (innerWidth < 720 ? phone : wide);

const count = (items: object = []) => Object.keys(items).length;

/** The height of a row of controls, if there is any, and of so many charts with their remarks. */
const runHeight = (controls: string[], charts = 1) =>
  px(389, 377) +
  (controls.length > 0 ? px(38, 60) : 0) +
  (charts - 1) * px(0, 380) +
  (charts > 2 ? px(380, 0) : 0);

/** The view of every type of cell. Its component loads when it is first needed. */
export const VIEWS: { [T in CellType]: View<T> } = {
  bifurcation: {
    Component: lazy(() => import('./bifurcation/BifurcationCell.tsx')),
    height: ({ controls }) => runHeight(controls) + px(48, 0),
  },
  convergence: {
    Component: lazy(() => import('./convergence/ConvergenceCell.tsx')),
    height: ({ controls }) => runHeight(controls),
  },
  damping: { Component: lazy(() => import('./damping/DampingCell.tsx')), height: () => 405 },
  drift: {
    Component: lazy(() => import('./drift/DriftCell.tsx')),
    height: ({ cures }) => px(650, cures.length > 2 ? 1150 : 885),
  },
  exercise: {
    Component: lazy(() => import('./exercise/ExerciseCell.tsx')),
    height: ({ prompt, hints, choices }) =>
      px(204, 245) +
      px(0.36, 0.75) * prompt.length +
      px(24, 31) * count(hints) +
      32 * count(choices),
    narrow: true,
  },
  method: {
    Component: lazy(() => import('./method/MethodCell.tsx')),
    height: ({ method, design = method?.design, parameters = method?.parameters, verdicts }) =>
      px(105, 120) +
      (verdicts ? px(38, 62) : 0) +
      55 * (method && 'A' in method ? method.A.length : 3) +
      33 * count(parameters) +
      (design ? 140 : 0),
    narrow: true,
  },
  'order-conditions': {
    Component: lazy(() => import('./order-conditions/OrderConditionsCell.tsx')),
    height: () => px(290, 395),
    narrow: true,
  },
  'order-star': {
    Component: lazy(() => import('./order-star/OrderStarCell.tsx')),
    height: ({ methods, columns = px(4, 2) }) =>
      count(methods) > 1
        ? Math.ceil(count(methods) / columns) * (px(800, 300) / columns + 52)
        : px(445, 725),
  },
  'parameter-map': {
    Component: lazy(() => import('./parameter-map/ParameterMapCell.tsx')),
    height: () => px(310, 390),
  },
  phase: {
    Component: lazy(() => import('./phase/PhaseCell.tsx')),
    height: ({ controls, patch }) => runHeight(controls, patch ? 2 : 1) + px(48, 0),
  },
  problem: {
    Component: lazy(() => import('./problem/ProblemCell.tsx')),
    height: ({ equations, open }) =>
      (equations ? clamp(55 * count(equations.trim().split('\n')) - 40, 180, 600) : 280) +
      (open ? 200 : 0),
    narrow: true,
  },
  report: {
    Component: lazy(() => import('./report/ReportCell.tsx')),
    height: () => 120,
    narrow: true,
  },
  solution: {
    Component: lazy(() => import('./solution/SolutionCell.tsx')),
    height: ({ controls, show }) => runHeight(controls, panelsOf(show).length) + px(17, 7),
  },
  stability: {
    Component: lazy(() => import('./stability/StabilityCell.tsx')),
    height: ({ show, z }) => (show === 'region' ? px(472, z ? 680 : 400) : 375),
  },
  structure: { Component: lazy(() => import('./structure/StructureCell.tsx')), height: () => 390 },
};

export const heightOf = ({ type, options }: Cell): number =>
  Math.round((VIEWS[type] as View<CellType>).height(options));
