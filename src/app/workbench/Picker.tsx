import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Choices } from './Choices.tsx';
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
  useEffect(() => {
    if (!open) return;
    dialog.current?.showModal();
    dialog.current?.querySelector('input')?.focus();
  }, [open]);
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
        <dialog
          className="picker ui"
          aria-label={title}
          ref={dialog}
          onClose={() => setOpen(false)}
          onClick={({ target, currentTarget }) => target === currentTarget && close()}
        >
          <header>
            <h2>{title}</h2>
            <button className="quiet" aria-label="Close" onClick={close}>
              ×
            </button>
          </header>
          <Choices
            blanks={blanks}
            onPick={(id) => {
              close();
              onPick(id);
            }}
          />
        </dialog>
      )}
    </>
  );
}
