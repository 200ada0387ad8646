import { lazy, Suspense, useRef, useState, type ClipboardEvent, type DragEvent } from 'react';
import type { Method } from '../../../core/methods/method.ts';
import { clipboardText } from './clipboard.ts';

const PasteDialog = lazy(() => import('./PasteDialog.tsx'));

/** More than one coefficient: several cells or lines, or an equation. */
const isSeveral = (text: string) => /[\t\n=|[;&]|[\d)] +-?[\d.]/.test(text.trim());

const inDialog = ({ target }: { target: EventTarget }) =>
  target instanceof Element && target.closest('dialog');

/** The ways into the dialogue: its button, a paste of several cells, and a dropped file. */
export function usePaste(onAccept: (method: Method) => void) {
  const [source, setSource] = useState<string | File>();
  const accepted = useRef<Method>(undefined);
  /** The method is handed over once the dialogue has closed, since it may replace this editor. */
  function onSource(next?: string | File) {
    setSource(next);
    if (accepted.current) onAccept(accepted.current);
    accepted.current = undefined;
  }
  const handlers = {
    onPaste(event: ClipboardEvent) {
      const text = clipboardText(event.clipboardData);
      if (inDialog(event) || !isSeveral(text)) return;
      event.preventDefault();
      setSource(text);
    },
    onDragOver(event: DragEvent) {
      if (event.dataTransfer.types.includes('Files')) event.preventDefault();
    },
    onDrop(event: DragEvent) {
      const file = event.dataTransfer.files.item(0);
      if (!file) return;
      event.preventDefault();
      setSource(file);
    },
  };
  const button = (
    <button
      className="quiet"
      aria-haspopup="dialog"
      title="Paste or open a method"
      onClick={() => setSource('')}
    >
      Paste
    </button>
  );
  const dialogue = source !== undefined && (
    <Suspense>
      <PasteDialog
        source={source}
        onSource={onSource}
        onAccept={(method) => (accepted.current = method)}
      />
    </Suspense>
  );
  return { handlers, button, dialogue };
}
