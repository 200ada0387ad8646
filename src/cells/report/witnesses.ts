import { createContext, useContext } from 'react';
import { create } from 'zustand';
import type { Method } from '../../core/methods/method.ts';
import type { Witness } from '../../core/properties/properties.ts';
import type { Property } from '../../core/report/labels.ts';
import { cellTextsWithRoles, type CellType } from '../../notebook/cell.ts';
import { editedCells, useNotebookStore } from '../store.ts';

/** Scrolls a cell into view. A layout with tabs provides its own function. */
export const RevealContext = createContext((id: string) =>
  document.querySelector(`[data-cell="${id}"]`)?.scrollIntoView({ block: 'nearest' }),
);

/** The coefficients that the last witness named. An edit gives another `method`, and so ends it. */
export const useWitnessPlaces = create<{ method?: Method; places?: string[] }>(() => ({}));

/** Shows a witness in the cells that are nearest to `cellId` among those about the same method. */
export function useShowWitness(cellId: string, methodId: string, method: Method) {
  const store = useNotebookStore();
  const reveal = useContext(RevealContext);

  function show(type: CellType, patch: object) {
    const cells = editedCells(store.getState());
    const here = cells.findIndex(({ id }) => id === cellId);
    const [nearest] = cells
      .map((cell, i) => ({ cell, distance: Math.abs(i - here - 0.25) }))
      .filter(
        ({ cell }) =>
          cell.type === type && cellTextsWithRoles(cell).some(({ text }) => text === methodId),
      )
      .sort((a, b) => a.distance - b.distance);
    if (!nearest) return;
    store.getState().update(nearest.cell.id, patch);
    reveal(nearest.cell.id);
  }

  return ({ z, tree, places }: Witness, key: Property) => {
    useWitnessPlaces.setState({ method, places });
    if (z) show('stability', { z: [z.re, z.im] });
    else if (tree !== undefined || key === 'order') {
      show('order-conditions', {
        order: undefined,
        weights: key.startsWith('embedded') ? 'bHat' : 'b',
        dae: key === 'daeOrder' || key === 'embeddedDaeOrder',
      });
    }
  };
}
