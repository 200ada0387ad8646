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

const DESIGNERS: Record<string, number> = { roots: 230, inverse: 230, 'extended-bdf': 110 };

export function methodHeight({ method, design, parameters, edit, verdicts }: Options<'method'>) {
  const tableau = method && 'A' in method ? method : undefined;
  const below = tableau && 'V' in tableau ? tableau.V.length : 1;
  const rows = tableau ? tableau.A.length + below : method ? 3 : 5;
  const kind = (design ?? method?.design)?.kind;
  const parts = {
    tools: edit === 'none' ? 0 : 38,
    designer: kind ? (DESIGNERS[kind] ?? 150) : 0,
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

/** The heights of a run cell's parts, in pixels. */
const [ROW, LEGEND, REMARKS, CHART] = [38, 32, 21, 336];
const TWO_ABREAST = 720;

export function runHeight(controls: readonly string[], panels = 1, chart = CHART): number {
  const isStacked = innerWidth < TWO_ABREAST;
  const has = (...names: string[]) => Number(names.some((name) => controls.includes(name)));
  const choices = controls.filter((name) => !['step', 'parameters', 'gains'].includes(name)).length;
  const rows =
    has('step') +
    has('parameters') +
    3.5 * has('gains') +
    Math.ceil((choices + has('problem')) / (isStacked ? 1.5 : 5));
  const figure = Math.min(chart, 0.78 * innerWidth) + (isStacked ? 1.6 : 1) * LEGEND;
  return Math.round(rows * ROW + figure * (isStacked ? panels : Math.ceil(panels / 2)) + REMARKS);
}

const PARAMETER = /(^|,) *\p{L}\w* *= *-?[\d.]+(e-?\d+)? *(?=,|in |$)/gmu;
/** A line of parameters, of initial values, or of a remark. */
const NO_EQUATION = /^\s*(\p{L}\w* *= *-?[\d.e-]+ *(,|in |$)|[^\s=]+\(.*\) *=|exact|invariant)/u;

/** Judged from the text, before it is read. */
export function problemHeight({ equations, open }: Options<'problem'>): number {
  const text = equations ?? "y' = \nk = 1\nexact";
  const count = (pattern: RegExp) => text.match(pattern)?.length ?? 0;
  const equationsOf = text
    .split('\n')
    .filter((line) => line.includes('=') && !NO_EQUATION.test(line));
  const rows = Math.min(equationsOf.length, 17);
  const isImplicit = equationsOf.some((line) => !/^\s*[^\s(=]+'\s*=/.test(line));
  const sliders = count(PARAMETER);
  const remarks = Math.sign(count(/^\s*exact/gm)) + Math.sign(count(/^\s*invariant/gm));
  const editor = open ? Math.min(24 * (count(/\n/g) + 2) + 15, 320) + 42 : 0;
  const facts = isImplicit ? 62 : 0;
  return 119 + facts + 36 * rows + 40 * sliders + 36 * remarks + editor + (equations ? 0 : 48);
}

/** In pixels: the side of a picture, small and large, its labels, and the row of the play button. */
const [SMALL, LARGE, LABELS, PLAYER] = [165, 229, 53, 40];

export function driftHeight({ controls, cures }: Options<'drift'>): number {
  const side = cures.length <= 2 && innerWidth >= 640 ? LARGE : SMALL;
  const abreast = Math.max(1, Math.floor(widthOf(WIDE) / side));
  return runHeight(controls, 2, 256) + PLAYER + (side + LABELS) * Math.ceil(cures.length / abreast);
}
