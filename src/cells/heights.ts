// About what a view will need, in pixels, at this width of the window. Judged from the options alone.
import type { Options } from '../notebook/cell.ts';

const [COLUMN, WIDE, GUTTERS] = [624, 992, 32];
/** A narrower figure has its side panel beneath it. */
const ABREAST = 640;

const widthOf = (most: number) => Math.min(most, innerWidth - GUTTERS);
const isNarrow = () => widthOf(WIDE) < ABREAST;
const planeHeight = () => Math.min(416, 0.88 * innerWidth);

/** A command of TeX is about one letter wide. */
function linesOf(markdown: string): number {
  const letters = markdown.replace(/\\[a-z]+/gi, 'x').replace(/[${}^_*]/g, '').length;
  return Math.ceil(letters / ((widthOf(COLUMN) - 50) / 8.3));
}

export function exerciseHeight({ prompt, hints = [], choices, require }: Options<'exercise'>) {
  const displays = (prompt.match(/\$\$/g)?.length ?? 0) / 2;
  const answer = choices
    ? 35 * choices.reduce((lines, { text }) => lines + linesOf(text), 0) - 18
    : require
      ? 29 * Object.keys(require).length - 90
      : 50 * Number(isNarrow());
  return 190 + 26 * linesOf(prompt) + 90 * displays + 26 * hints.length + answer;
}

export function methodHeight({ method, design, parameters, edit, verdicts }: Options<'method'>) {
  const tableau = method && 'A' in method ? method : undefined;
  const below = tableau && 'V' in tableau ? tableau.V.length : 1;
  const rows = tableau ? tableau.A.length + below : method ? 3 : 5;
  const parts = {
    tools: edit === 'none' ? 0 : 38,
    designer: design || method?.design ? 40 : 0,
    formula: method && method.form !== 'runge-kutta' ? 45 : 0,
    hint: edit === 'all' || edit === 'coefficients' ? 22 : 0,
    sliders: 40 * Object.keys(method?.parameters ?? parameters ?? {}).length,
    verdicts: verdicts ? (isNarrow() ? 62 : 38) : 0,
  };
  return Object.values(parts).reduce((sum, part) => sum + part, 20 + 40 * rows);
}

export function stabilityHeight({ show, z }: Options<'stability'>): number {
  if (show === 'roots') return Math.min(304, 0.75 * innerWidth) + 65;
  if (show === 'radius') return 380;
  return planeHeight() + 56 + (isNarrow() ? (z ? 295 : 20) : 0);
}

export function starHeight({ methods = [], columns }: Options<'order-star'>): number {
  if (methods.length < 2) return planeHeight() + (isNarrow() ? 400 : 30);
  const across = columns ?? (isNarrow() ? 2 : Math.min(methods.length, 4));
  const tile = widthOf(WIDE) / across;
  return Math.ceil(methods.length / across) * (0.8 * tile + (tile < 128 ? 58 : 46)) + 22;
}
