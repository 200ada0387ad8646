import { useEffect, useRef, type ReactNode } from 'react';
import './exchange.css';

interface Props {
  title: string;
  onClose(): void;
  /** A form with the method "dialog" closes it, and returns the focus to where it was. */
  children: ReactNode;
}

export function Dialogue({ title, onClose, children }: Props) {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => {
    dialog.current?.showModal();
    dialog.current?.querySelector('textarea')?.focus();
  }, []);
  return (
    <dialog className="exchange ui" aria-label={title} ref={dialog} onClose={onClose}>
      <form method="dialog" className="exchange-title">
        <h2>{title}</h2>
        <button className="quiet" aria-label="Close">
          ×
        </button>
      </form>
      {children}
    </dialog>
  );
}
