import { useId, useRef, useState, type ReactNode } from 'react';
import { Icon } from './Icon.tsx';
import { useWindowEvent } from './useWindowEvent.ts';
import './Menu.css';

interface Props {
  label: string;
  /** The path of an `Icon`, shown in place of the label. */
  icon?: string;
  /** The item in force, shown in place of the label. */
  chosen?: string;
  children: ReactNode;
}

/** A button that opens a list of controls. A button in the list closes it; a checkbox does not. */
export function Menu({ label, icon, chosen, children }: Props) {
  const id = useId();
  const [open, setOpen] = useState(false);
  const root = useRef<HTMLDivElement>(null);
  const opener = useRef<HTMLButtonElement>(null);

  const leave = ({ target }: Event) => root.current?.contains(target as Node) || setOpen(false);
  useWindowEvent('pointerdown', open && leave);
  useWindowEvent('keyup', open && leave);

  function close() {
    setOpen(false);
    opener.current?.focus();
  }

  return (
    <div className="menu" ref={root} onKeyDown={({ key }) => key === 'Escape' && close()}>
      <button
        ref={opener}
        className={icon ? 'quiet' : 'quiet opens'}
        aria-label={chosen ? `${label}: ${chosen}` : icon && label}
        aria-current={chosen ? true : undefined}
        title={icon && label}
        aria-expanded={open}
        aria-controls={id}
        onClick={() => setOpen(!open)}
      >
        {icon ? <Icon path={icon} /> : <span>{chosen ?? label}</span>}
      </button>
      <div
        id={id}
        className="menu-items"
        hidden={!open}
        onClick={({ target }) => target instanceof HTMLButtonElement && close()}
      >
        {open && children}
      </div>
    </div>
  );
}
