import { range } from '../../core/algebra/field.ts';
import type { Place } from '../../core/forms/form.ts';
import type { GeneralLinearBlocks } from '../../core/forms/general-linear/form.ts';
import type { Block } from '../../core/order/lowered.ts';

/** One position of the grid: a coefficient, a label in TeX, or a gap. */
export type Slot = { place: Place; text: string; faint?: boolean } | { label: string } | undefined;

/** How a form is set on the page. */
export interface Layout {
  rows: Slot[][];
  /** The rows and the columns that have a rule before them. */
  rules: { rows: number[]; columns: number[] };
  /** TeX that says what the grid means. */
  formula?: string;
}

export const vectorSlots = (field: string, entries: string[]): Slot[] =>
  entries.map((text, j) => ({ place: { field, indices: [j] }, text }));

export const matrixSlots = (field: string, rows: string[][], triangular = false): Slot[][] =>
  rows.map((row, i) =>
    row.map((text, j) => ({
      place: { field, indices: [i, j] },
      text,
      faint: triangular && j >= i && text === '0',
    })),
  );

/** The row of b, and that of b̂ if there is one. */
export const weightRows = (b: string[], bHat?: string[]): Slot[][] => [
  [{ label: 'b' }, ...vectorSlots('b', b)],
  ...(bHat ? [[{ label: '\\hat b' }, ...vectorSlots('bHat', bHat)]] : []),
];

/** Rows under a heading of their indices. A field of more than one letter names a Greek one. */
export function indexedRows(fields: Record<string, string[] | undefined>, formula: string): Layout {
  const length = Math.max(...Object.values(fields).map((entries = []) => entries.length));
  const heading = [{ label: 'j' }, ...range(length).map((j) => ({ label: String(j) }))];
  const body = Object.entries(fields).flatMap(([field, entries]) =>
    entries
      ? [[{ label: `${field.length > 1 ? '\\' : ''}${field}_j` }, ...vectorSlots(field, entries)]]
      : [],
  );
  return { rows: [heading, ...body], rules: { rows: [1], columns: [1] }, formula };
}

/** [A U; B V] with c on its left, and Ā over B̄ in the middle if there are any. */
export function blockLayout(
  { c, A, U, B, V }: GeneralLinearBlocks<string>,
  formula: string,
  bars?: Block<string>,
): Layout {
  const [nodes, right, below] = [vectorSlots('c', c), matrixSlots('U', U), matrixSlots('V', V)];
  const [Abar, Bbar] = [
    matrixSlots('Abar', bars?.A ?? [], true),
    matrixSlots('Bbar', bars?.B ?? []),
  ];
  const s = A.length;
  return {
    rows: [
      ...matrixSlots('A', A, true).map((row, i) => [
        nodes[i],
        ...row,
        ...(Abar[i] ?? []),
        ...right[i],
      ]),
      ...matrixSlots('B', B).map((row, i) => [undefined, ...row, ...(Bbar[i] ?? []), ...below[i]]),
    ],
    rules: { rows: [s], columns: [1, s + 1, ...(bars ? [2 * s + 1] : [])] },
    formula,
  };
}

/** The two equations of a step, given what X = A or B adds. */
export const stepTex = (added: (X: string) => string) =>
  `{Y = ${added('A')} + Uy^{[n-1]},} \\quad \\allowbreak {y^{[n]} = ${added('B')} + Vy^{[n-1]}}`;

/** A over B: the weights of a higher derivative. */
export const stacked = ({ A, B }: Block<string>): Layout => ({
  rows: [...matrixSlots('A', A, true), ...matrixSlots('B', B)],
  rules: { rows: [A.length], columns: [] },
});
