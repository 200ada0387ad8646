import { lazy, Suspense, useState, type ReactNode } from 'react';
import type { PickerDialogProps } from './PickerDialog.tsx';

const loadDialog = () => import('./PickerDialog.tsx');
const PickerDialog = lazy(loadDialog);

interface Props extends Omit<PickerDialogProps, 'onClose'> {
  className?: string;
  /** Takes the focus as it appears, in place of the picker that has just been used. */
  focused?: boolean;
  onOpened?(): void;
  children: ReactNode;
}

/** A button that opens the reader's methods and the catalogue, to search and choose from. */
export function Picker({ className, focused, onOpened, children, ...dialog }: Props) {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button
        className={className}
        aria-haspopup="dialog"
        autoFocus={focused}
        onPointerEnter={() => void loadDialog().catch(() => undefined)}
        onClick={() => {
          setOpen(true);
          onOpened?.();
        }}
      >
        {children}
      </button>
      <Suspense>{open && <PickerDialog {...dialog} onClose={() => setOpen(false)} />}</Suspense>
    </>
  );
}
