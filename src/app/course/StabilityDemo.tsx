import { useState } from 'react';
import { useStore } from 'zustand';
import { CellView } from '../../cells/CellView.tsx';
import { createNotebookStore, NotebookContext, optionsOf } from '../../cells/store.ts';
import { makeCell, type Options } from '../../notebook/cell.ts';
import './StabilityDemo.css';

// The cell's code loads in parallel with the course's index. The cell shows any failure.
void Promise.allSettled([import('../../cells/stability/StabilityCell.tsx')]);

const ID = 'demo';
const METHODS = {
  'forward-euler': 'Euler',
  rk4: 'Runge–Kutta',
  'adams-bashforth-4': 'Adams',
  'bdf-4': 'BDF',
};
const CELL = makeCell('stability', { id: ID, methods: ['rk4'], z: [-0.4, 1.1] });

/** The stability cell on the front page. Its edits are not saved. */
export function StabilityDemo() {
  const [store] = useState(() => createNotebookStore([CELL]));
  const { methods, z } = useStore(store, (state) => optionsOf(state, ID) as Options<'stability'>);
  const untouched = z === (CELL.options as Options<'stability'>).z;
  return (
    <section className="demo" aria-label="Try it" data-untouched={untouched}>
      <div className="demo-top">
        <p>
          <b>
            Drag the point <i>z</i>
          </b>{' '}
          out of the shade, and the computed solution explodes.
        </p>
        <div className="segmented" role="group" aria-label="Method">
          {Object.entries(METHODS).map(([id, name]) => (
            <button
              key={id}
              aria-pressed={methods[0] === id}
              onClick={() => store.getState().update(ID, { methods: [id] })}
            >
              {name}
            </button>
          ))}
        </div>
      </div>
      <div className="demo-cell" data-cell={ID}>
        <NotebookContext value={store}>
          <CellView id={ID} fallback={<div className="demo-reserved" />} />
        </NotebookContext>
      </div>
    </section>
  );
}
