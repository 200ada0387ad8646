import type { NotebookState } from '../cells/store.ts';
import { useWindowEvent } from '../figure/useWindowEvent.ts';

/** Ctrl+Z and Ctrl+Shift+Z or Ctrl+Y (⌘ on a Mac), anywhere on the page. */
export function useUndoKeys(store: { getState(): Pick<NotebookState, 'undo' | 'redo'> }): void {
  useWindowEvent('keydown', (event) => {
    const key = event.key.toLowerCase();
    if (event.defaultPrevented || event.altKey || !(event.ctrlKey || event.metaKey)) return;
    if (key !== 'z' && !(key === 'y' && event.ctrlKey)) return;
    // A search box and a box of prose keep the browser's own undo, which knows the caret.
    if (
      event.target instanceof Element &&
      event.target.matches('[type=search], [role=combobox], [data-own-undo]')
    )
      return;
    event.preventDefault();
    store.getState()[key === 'y' || event.shiftKey ? 'redo' : 'undo']();
  });
}
