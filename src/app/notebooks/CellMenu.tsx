import { Menu } from '../../figure/Menu.tsx';
import type { CellType } from '../../notebook/cell.ts';
import { CELL_TYPES } from '../../notebook/cells/registry.ts';

/** The commonest first. */
const PURPOSES: Partial<Record<CellType, string>> = {
  method: 'coefficients to edit',
  stability: 'its stability region',
  problem: 'equations to solve',
  solution: 'a run, plotted',
  convergence: 'error against step size',
  exercise: 'a question that is checked',
  report: 'verdicts and formulas',
  'order-conditions': 'trees and residuals',
  'order-star': 'R(z) against exp(z)',
  phase: 'a phase portrait',
  'parameter-map': 'verdicts over a family',
  damping: 'decay in one step',
  bifurcation: 'where runs end up',
  structure: 'the index of a DAE',
  drift: 'a DAE’s constraints in a run',
};

const TYPES = Object.keys({ ...PURPOSES, ...CELL_TYPES }) as CellType[];

export function CellMenu({ label, onPick }: { label: string; onPick(type: CellType): void }) {
  return (
    <Menu label={label}>
      {TYPES.map((type) => (
        <button key={type} aria-description={PURPOSES[type]} onClick={() => onPick(type)}>
          {type.replaceAll('-', ' ')}
          <small aria-hidden>{PURPOSES[type]}</small>
        </button>
      ))}
    </Menu>
  );
}
