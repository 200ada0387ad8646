import { useRef, useState, type ReactNode } from 'react';
import { Dialog } from '../../figure/Dialog.tsx';
import { MethodSearch } from './MethodSearch.tsx';
import './Picker.css';

interface Props {
  title: string;
  className?: string;
  /** Also offers a new method of each form. */
  blanks?: boolean;
  /** Takes the focus as it appears, in place of the picker that has just been used. */
  focused?: boolean;
  onPick(id: string): void;
  children: ReactNode;
}

/** A button that opens the catalogue, to search and choose from. */
export function Picker({ title, className, blanks = false, focused, onPick, children }: Props) {
  const [open, setOpen] = useState(false);
  const dialog = useRef<HTMLDialogElement>(null);
  const close = () => dialog.current?.close();
  return (
    <>
      <button
        className={className}
        aria-haspopup="dialog"
        autoFocus={focused}
        onClick={() => setOpen(true)}
      >
        {children}
      </button>
      {open && (
        <Dialog
          className="picker"
          title={title}
          focus="input"
          ref={dialog}
          onClose={() => setOpen(false)}
          onClick={({ target, currentTarget }) => target === currentTarget && close()}
        >
          <MethodSearch
            blanks={blanks}
            onPick={(id) => {
              close();
              onPick(id);
            }}
          />
        </Dialog>
      )}
    </>
  );
}
