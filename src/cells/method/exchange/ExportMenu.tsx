import { lazy, Suspense, useState } from 'react';
import type { Method } from '../../../core/methods/method.ts';

const ExportDialogue = lazy(() => import('./ExportDialogue.tsx'));

export function ExportMenu({ method }: { method: Method }) {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button className="quiet" aria-haspopup="dialog" onClick={() => setOpen(true)}>
        Export
      </button>
      <Suspense>
        {open && <ExportDialogue method={method} onClose={() => setOpen(false)} />}
      </Suspense>
    </>
  );
}
