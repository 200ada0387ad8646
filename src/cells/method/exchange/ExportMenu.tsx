import { lazy, Suspense, useState } from 'react';
import type { Method } from '../../../core/methods/method.ts';

const ExportDialog = lazy(() => import('./ExportDialog.tsx'));

export function ExportMenu({ method }: { method: Method }) {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button className="quiet" aria-haspopup="dialog" onClick={() => setOpen(true)}>
        Export
      </button>
      <Suspense>{open && <ExportDialog method={method} onClose={() => setOpen(false)} />}</Suspense>
    </>
  );
}
