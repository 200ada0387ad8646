import { useEffect, useImperativeHandle, useRef, type ComponentProps } from 'react';
import './Dialog.css';

interface Props extends ComponentProps<'dialog'> {
  title: string;
  /** A selector for the field that takes the focus. */
  focus?: string;
}

/** A modal box that opens as it mounts. Closing it returns the focus to where it was. */
export function Dialog({ title, focus, className, ref, children, ...rest }: Props) {
  const dialog = useRef<HTMLDialogElement>(null);
  useImperativeHandle(ref, () => dialog.current as HTMLDialogElement, []);
  useEffect(() => {
    dialog.current?.showModal();
    if (focus) dialog.current?.querySelector<HTMLElement>(focus)?.focus();
  }, [focus]);
  return (
    <dialog className={`dialog ui ${className}`} aria-label={title} ref={dialog} {...rest}>
      <header>
        <h2>{title}</h2>
        <button className="quiet" aria-label="Close" onClick={() => dialog.current?.close()}>
          ×
        </button>
      </header>
      {children}
    </dialog>
  );
}
