import { useEffect } from 'react';
import { create } from 'zustand';
import type { NotebookStore } from '../../cells/store.ts';
import type { Notebook } from '../../notebook/parse.ts';

/** What the page on the screen has to share. */
export type Offer = { store: NotebookStore } & (
  | { notebook: Notebook }
  | { source(): string }
  | { method: { id: string; name: string }; view: string; overrides?: object }
);

interface Sharing {
  offer?: Offer;
  /** The dialog is open, perhaps to embed a cell. */
  open?: { cell?: string };
}

export const useSharing = create<Sharing>(() => ({}));

export const openSharing = (cell?: string) => useSharing.setState({ open: { cell } });

/** Puts the Share button in the header. Keep `offer` memoised. */
export function useOffer(offer: Offer | undefined): void {
  useEffect(() => {
    useSharing.setState({ offer });
    return () => useSharing.setState({ offer: undefined, open: undefined });
  }, [offer]);
}
