import type { CellType, Options } from '../notebook/cell.ts';

export interface CellProps<T extends CellType> {
  id: string;
  options: Options<T>;
  /** Changes some options. Name a `gesture` during a drag or typing, so that it is undone as one. */
  update: (patch: Partial<Options<T>>, gesture?: string) => void;
}
