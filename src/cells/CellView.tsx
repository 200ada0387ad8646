import { memo, Suspense, useCallback, useMemo, type ComponentType, type ReactNode } from 'react';
import type { CellType, Options } from '../notebook/cell.ts';
import { ErrorBoundary } from './ErrorBoundary.tsx';
import { CellIdContext } from './plane-views.ts';
import { optionsOf, useNotebook } from './store.ts';
import type { CellProps } from './view.ts';
import { VIEWS } from './views.ts';

interface Props {
  id: string;
  fallback?: ReactNode;
  /** Options that the layout decides, whatever the store holds. */
  overrides?: Partial<Options>;
}

/** One cell of the store, with no frame, for any layout. Its failure stays its own. */
export function CellView({ id, fallback, overrides }: Props) {
  // Any edit may mend a failed cell. `Content` is memoised, so this costs the others nothing.
  const edits = useNotebook((state) => state.edits);
  return (
    <ErrorBoundary subject="This cell" retryOn={edits}>
      <Suspense fallback={fallback}>
        <CellIdContext value={id}>
          <Content id={id} overrides={overrides} />
        </CellIdContext>
      </Suspense>
    </ErrorBoundary>
  );
}

const Content = memo(function Content({ id, overrides }: Props) {
  const type = useNotebook((state) => state.cells.find((cell) => cell.id === id)?.type);
  const stored = useNotebook((state) => optionsOf(state, id));
  const options = useMemo(
    () => (stored && overrides ? ({ ...stored, ...overrides } as Options) : stored),
    [stored, overrides],
  );
  const updateCell = useNotebook((state) => state.update);
  const update = useCallback<CellProps<CellType>['update']>(
    (patch, gesture) => updateCell(id, patch, gesture),
    [updateCell, id],
  );
  const Component = (type && VIEWS[type].Component) as
    ComponentType<CellProps<CellType>> | undefined;
  if (!Component || !options) throw new Error(`The cell ${id} has no view.`);
  return <Component id={id} options={options} update={update} />;
});
