import { useEffect } from 'react';
import { create } from 'zustand';
import type { NotebookStore } from '../../cells/store.ts';
import type { Notebook } from '../../notebook/parse.ts';

/** What the page on the screen has to share. */
export type Shareable = { store: NotebookStore } & (
  | { notebook: Notebook }
  | { source(): string }
  | { method: { id: string; name: string }; view: string; overrides?: object }
);

interface Sharing {
  shareable?: Shareable;
  /** Set while the dialog is open. `cell` is the cell to embed, if one was chosen. */
  open?: { cell?: string };
}

export const useSharing = create<Sharing>(() => ({}));

export const openSharing = (cell?: string) => useSharing.setState({ open: { cell } });

/** Enables the header's Share button for this page. Keep `shareable` memoised. */
export function useShareable(shareable: Shareable | undefined): void {
  useEffect(() => {
    useSharing.setState({ shareable });
    return () => useSharing.setState({ shareable: undefined, open: undefined });
  }, [shareable]);
}
