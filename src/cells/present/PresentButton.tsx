import { lazy, Suspense, useState } from 'react';
import { ErrorBoundary } from '../ErrorBoundary.tsx';

const Presentation = lazy(() => import('./Presentation.tsx'));

/** Presents the notebook's figures, beginning with the cell `start`, or else with the first. */
export function PresentButton({ start }: { start?: string }) {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button className="quiet present" aria-haspopup="dialog" onClick={() => setOpen(true)}>
        Present
      </button>
      {open && (
        <ErrorBoundary subject="The presentation">
          <Suspense>
            <Presentation start={start} onClose={() => setOpen(false)} />
          </Suspense>
        </ErrorBoundary>
      )}
    </>
  );
}
