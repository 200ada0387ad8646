import type { Run } from '../core/solvers/solve.ts';
import { partsOf } from '../core/solvers/technique.ts';
import { flagOf } from './solve-flags.ts';
import { printable } from './terminal.ts';

export interface Point {
  t: number;
  y: number[];
}

/** What `solve` has to print of one run. */
export interface Result {
  run: Run;
  /** The independent variable, and then the components. */
  names: string[];
  warnings: string[];
  at?: Point[];
  /** Every step, if a table of them was asked for. */
  steps: Point[];
}

export const notesOf = ({ technique }: Run) =>
  technique?.notes.map(({ option, text }) => `${flagOf(option)} ${text}`) ?? [];

export function runData({ run, warnings, at }: Result) {
  const { scheme, estimator, controller, iteration } = run.technique ?? {};
  const { t, y, stats } = run;
  const notes = notesOf(run);
  return { t, y: [...y], at, stats, scheme, estimator, controller, iteration, notes, warnings };
}

export function runText({ run: { t, y, stats, technique }, names, at = [] }: Result): string {
  const rows = [...at, { t, y }].flatMap((point) => [
    ...[point.t, ...point.y].map((value, k) => [names[k], value]),
    [],
  ]);
  rows.push(...Object.entries(stats));
  if (technique) rows.push([], ['scheme', technique.schemeName], ...partsOf(technique));
  const width = rows.reduce((most, [name = '']) => Math.max(most, String(name).length), 0);
  return rows
    .map(([name = '', value = '']) => printable(`${String(name).padEnd(width)}  ${value}`).trim())
    .join('\n');
}

/** CSV. The names are those of variables, and so hold no comma, quotation mark or operator. */
export const runTable = ({ names, at, steps }: Result): string =>
  [names.join(), ...(at ?? steps).map(({ t, y }) => `${t},${y.join()}`)].join('\n');
