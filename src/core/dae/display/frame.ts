import { attempt, Refusal } from '../../refusal.ts';
import { counted } from '../../wording.ts';

/** An unknown is absent from an equation, occurs in a lower derivative, occurs, or is its match. */
export type Entry = 'absent' | 'lower' | 'present' | 'matched';

/** One picture of a system: its equations beside their incidence matrix. Plain data. */
export interface Frame {
  title: string;
  /** Text with TeX between dollar signs. */
  description: string;
  columns: { tex: string; marked?: boolean }[];
  rows: { label: string; tex: string; marked?: boolean; entries: Entry[]; value?: number }[];
  /** The sizes of the diagonal blocks, if the matrix is sorted. */
  blocks?: number[];
}

/** A larger matrix is described, not drawn. */
export const LARGEST_SHOWN = 30;

export const maths = (tex: string) => `$${tex}$`;

/** A formula, or the reason why it cannot be shown. */
export function texOrReason(tex: () => string): string {
  const result = attempt(tex);
  return result instanceof Refusal ? `\\text{${result.reason}}` : result;
}

/** "3 blocks, the largest of 7 equations" */
export function blocksText(sizes: number[]): string {
  const largest = counted(Math.max(...sizes), 'equation');
  if (sizes.length === 1) return `one block of ${largest}`;
  return new Set(sizes).size === 1
    ? `${sizes.length} blocks of ${largest} each`
    : `${sizes.length} blocks, the largest of ${largest}`;
}
