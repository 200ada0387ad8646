import { splitOutside } from '../../../expression/brackets.ts';
import { items } from '../pieces.ts';

/** Splits [1 -2] in two and keeps [1 - 2] whole, as MATLAB does. */
const spaced = (row: string) =>
  splitOutside(
    row,
    (k) =>
      row[k] === ' ' &&
      /[\p{L}\p{N}_.)\]}']/u.test(row[k - 1] ?? '') &&
      /^([\p{L}\p{N}_([{√]|\.\d|[-+]\S)/u.test(row.slice(k + 1, k + 3)),
  );

function matrix(inside: string, isMatlab: boolean): string {
  const rows = items(inside, ';').filter(Boolean);
  const listed = rows.map((row) => items(row).filter(Boolean));
  const split = listed.map((row) => row.flatMap(spaced));
  // On paper a space multiplies too, so it separates only where that gives rows of one length.
  const hasCommas = listed.some((row) => row.length > 1);
  const isEven = split.every((row) => row.length === split[0].length);
  const isSquare = rows.length === 1 || split[0]?.length === rows.length;
  const cells = isMatlab || (!hasCommas && isEven && isSquare) ? split : listed;
  const written = cells.map((row) =>
    row.length > 1 && rows.length > 1 ? `[${row.join(', ')}]` : row.join(', '),
  );
  return rows.length === 1 && cells === listed ? inside : written.join(', ');
}

/** Writes [1 2; 3 4] as [[1, 2], [3, 4]]. Brackets that only group, as in 2[k y + 1], stay. */
export function nestedLists(text: string, isMatlab = false): string {
  const open = [''];
  for (const part of text.split(/([[\]])/)) {
    if (part === '[') open.push('');
    else if (part !== ']' || open.length === 1) open[open.length - 1] += part;
    else {
      const [before, inside] = open.splice(-2);
      const isValue = /^[^'=]*= ?$/.test(before) && /\]'?$/.test(text) && !/\[.*\[/.test(text);
      const isGroup =
        !isMatlab &&
        !isValue &&
        !/[,;]/.test(inside) &&
        /\p{L}/u.test(inside.replace(/pi|\de/g, ''));
      open.push(`${before}[${isGroup ? inside : matrix(inside, isMatlab)}]`);
    }
  }
  return open.join('[');
}
