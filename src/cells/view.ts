import { lazy, type ComponentType } from 'react';
import type { CellType, Options } from '../notebook/cell.ts';

export interface CellProps<T extends CellType> {
  id: string;
  options: Options<T>;
  /** Changes some options. Name a `gesture` during a drag or typing, so that it is undone as one. */
  update: (patch: Partial<Options<T>>, gesture?: string) => void;
}

interface Layout<T extends CellType> {
  /** Pixels kept free until the view arrives: its usual height. */
  height: number | ((options: Options<T>) => number);
  /** Keeps to the reading column. Figures are wider. */
  narrow?: boolean;
}

export interface View<T extends CellType> extends Layout<T> {
  Component: ComponentType<CellProps<T>>;
}

export const view = <T extends CellType>(
  load: () => Promise<{ default: ComponentType<CellProps<T>> }>,
  layout: Layout<T>,
): View<T> => ({ Component: lazy(load), ...layout });
