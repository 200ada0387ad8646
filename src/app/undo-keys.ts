import { useEffect } from 'react';
import type { NotebookStore } from '../cells/store.ts';

/** Ctrl+Z and Ctrl+Shift+Z or Ctrl+Y (⌘ on a Mac), anywhere on the page. */
export function useUndoKeys(store: NotebookStore): void {
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      const key = event.key.toLowerCase();
      if (event.defaultPrevented || event.altKey || !(event.ctrlKey || event.metaKey)) return;
      if (key !== 'z' && !(key === 'y' && event.ctrlKey)) return;
      // A search box holds nothing of the notebook's, and keeps the browser's own undo.
      if (event.target instanceof Element && event.target.matches('[type=search], [role=combobox]'))
        return;
      event.preventDefault();
      store.getState()[key === 'y' || event.shiftKey ? 'redo' : 'undo']();
    }
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, [store]);
}
