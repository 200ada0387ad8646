import { useNotebook } from '../store.ts';

const ARROW = 'M6 3 2.5 6.5 6 10M3 6.5h7a3.5 3.5 0 0 1 0 7H7';

export function UndoRedo() {
  const undo = useNotebook(({ past, undo }) => (past.length > 0 ? undo : undefined));
  const redo = useNotebook(({ future, redo }) => (future.length > 0 ? redo : undefined));
  const button = (label: string, keys: string, action?: () => void, transform?: string) => (
    <button
      className="quiet"
      aria-label={label}
      title={`${label} (${keys})`}
      disabled={!action}
      onClick={action}
    >
      <svg width="16" height="16" fill="none" stroke="currentColor" strokeWidth="1.5" aria-hidden>
        <path d={ARROW} transform={transform} />
      </svg>
    </button>
  );
  return (
    <>
      {button('Undo', 'Ctrl+Z', undo)}
      {button('Redo', 'Ctrl+Y', redo, 'matrix(-1 0 0 1 16 0)')}
    </>
  );
}
