import { Refusal } from '../../refusal.ts';
import { counted, listed, plural } from '../../wording.ts';
import type { Problem } from '../problem.ts';

/** Some of the equations, by number and text. */
export const namedEquations = (texts: string[], which: number[]) =>
  `${plural(which.length, 'equation')} ${listed(which.map((i) => `${i + 1} (${texts[i]})`))}`;

/** A row of M y′, as one would write it. */
function massRow(row: string[], variables: string[]): string {
  const terms = row.flatMap((text, j) => {
    const entry = text.trim();
    if (Number(entry) === 0) return [];
    const [, minus, plain] = /^(-?)([\p{L}\d_.]+)$/u.exec(entry) ?? [];
    const factor = plain === '1' ? '' : `${plain ?? `(${entry})`}*`;
    return `${minus ? '-' : '+'} ${factor}${variables[j]}'`;
  });
  return terms.join(' ').replace(/^\+ /, '').replace(/^- /, '-') || '0';
}

/** The left and the right side of each equation. */
export function sidesOf({ variables, equations, left, mass, secondOrder }: Problem): string[][] {
  if (left) return equations.map((right, i) => [left[i], right]);
  if (mass) return equations.map((right, i) => [massRow(mass[i], variables), right]);
  return variables
    .map((y, i) => [y + (secondOrder ? "''" : "'"), equations[i]])
    .filter(([derivative]) => !variables.includes(derivative));
}

export function checkCount(equations: string[], unknowns: string[]): void {
  const [m, n] = [equations.length, unknowns.length];
  if (m === n) return;
  const all = namedEquations(equations, [...equations.keys()]);
  const names = n === 0 ? 'no unknown' : `${counted(n, 'unknown')}, ${listed(unknowns)}`;
  throw new Refusal(
    m < n
      ? `too few equations: ${names}, but only ${all}. Add an equation, or give a name a value`
      : `too many equations: ${names}, but ${all}. Remove an equation, or bring in an unknown`,
  );
}
