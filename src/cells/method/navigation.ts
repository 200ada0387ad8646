import type { KeyboardEvent } from 'react';
import type { Slot } from './layout.ts';

export type Position = [row: number, column: number];

/** Left and right belong to the text until the caret is at its end, or all of it is selected. */
function direction(
  { key, shiftKey }: KeyboardEvent,
  input: HTMLInputElement,
): Position | undefined {
  const { selectionStart: start, selectionEnd: end, value } = input;
  const isWhole = start === 0 && end === value.length;
  if (shiftKey) return undefined;
  if (key === 'ArrowUp') return [-1, 0];
  if (key === 'ArrowDown') return [1, 0];
  if (key === 'ArrowLeft' && (isWhole || end === 0)) return [0, -1];
  if (key === 'ArrowRight' && (isWhole || start === value.length)) return [0, 1];
  return undefined;
}

const isEntry = (slot: Slot) => slot !== undefined && 'place' in slot;

/** Where a key leads from the input at [i, j]. Enter goes on as one reads. */
export function destination(
  event: KeyboardEvent,
  input: HTMLInputElement,
  rows: Slot[][],
  [i, j]: Position,
): Position | undefined {
  if (event.altKey || event.ctrlKey || event.metaKey) return undefined;
  const entries = () =>
    rows.flatMap((row, k) => row.flatMap((slot, l): Position[] => (isEntry(slot) ? [[k, l]] : [])));
  if (event.key === 'Enter') {
    const all = entries();
    return all[all.findIndex(([k, l]) => k === i && l === j) + (event.shiftKey ? -1 : 1)] ?? [i, j];
  }
  const [down, right] = direction(event, input) ?? [];
  if (down === undefined || right === undefined) return undefined;
  // The corner of a tableau is empty: a step into it goes on to the nearest entry of that row.
  const row = rows[i + down] ?? [];
  if (isEntry(row[j + right])) return [i + down, j + right];
  if (down === 0 || !row.some(isEntry)) return undefined;
  return [i + down, j >= row.length ? row.length - 1 : row.findIndex(isEntry)];
}
