import type { NotebookState } from '../cells/store.ts';
import { useWindowEvent } from '../figure/useWindowEvent.ts';
import { afterInput, beforeInput, isTextField, stepField } from './field-history.ts';

/** The entries of a tableau, which are undone as one text together with the rest of the page. */
const PAGE_UNDO = '[data-at]';
/** A long text that is alone on its page. The browser's undo also scrolls to the change. */
const NATIVE_UNDO = '[data-native-undo]';
/** A dialog that hides the page. A presentation shows the page's own cells. */
const COVER = 'dialog:not(.presentation)';

/** Ctrl+Z and Ctrl+Shift+Z or Ctrl+Y (⌘ on a Mac): in a text field its text, and elsewhere the page. */
export function useUndoKeys(store: { getState(): Pick<NotebookState, 'undo' | 'redo'> }): void {
  useWindowEvent('beforeinput', beforeInput);
  useWindowEvent('input', afterInput);
  useWindowEvent('keydown', (event) => {
    const key = event.key.toLowerCase();
    if (event.defaultPrevented || event.altKey || !(event.ctrlKey || event.metaKey)) return;
    if (key !== 'z' && !(key === 'y' && event.ctrlKey)) return;
    const target = event.target instanceof Element ? event.target : document.body;
    if (target.matches(NATIVE_UNDO)) return;
    event.preventDefault();
    const direction = key === 'y' || event.shiftKey ? 'redo' : 'undo';
    if (isTextField(target) && !target.matches(PAGE_UNDO)) stepField(target, direction);
    else if (!target.closest(COVER)) store.getState()[direction]();
  });
}
