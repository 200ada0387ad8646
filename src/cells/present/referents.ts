import { cellTextsWithRoles, type Cell } from '../../notebook/cell.ts';
import { readTarget } from '../../notebook/labels.ts';
import { descendants, parseMarkdown, plainText } from '../../notebook/markdown.ts';
import { isSlide, sourcesOf } from './slides.ts';

/** What stands on a slide beside its own cell. */
export interface Referents {
  /** Methods and problems. */
  sources: Cell[];
  figures: Cell[];
  /** The cells that a question names by their numbers. */
  cited: Cell[];
  /** The statements, formulas and paragraphs of the page that a question needs. */
  passages: Element[];
}

/** The labels that a question cites before its hints and solution are opened. */
function citedIds(question: Cell, slug?: string): string[] {
  return cellTextsWithRoles(question)
    .filter(({ role, path }) => role === 'markdown' && isAsked(path))
    .flatMap(({ text }) => descendants(parseMarkdown(text).root))
    .filter((node) => node.type === 'textDirective' && node.name === 'ref')
    .map((node) => readTarget(plainText(node)))
    .filter((target) => (target.slug ?? slug) === slug)
    .map(({ id }) => id);
}

const isAsked = (path: (string | number)[]) =>
  path[0] === 'prompt' || (path[0] === 'choices' && path.at(-1) !== 'feedback');

const PROSE = 'p, ul, ol, .equation, .tex-display, .prose-table, .prose-image';
const PARTS = `${PROSE}, header, nav, h2, h3, .block, .fold, [data-cell]`;
/** The most prose that is shown before a question, in characters. Its last paragraph always is. */
const LEAD_IN = 900;

const lengthOf = (part: Element) =>
  [...part.querySelectorAll('.katex-mathml')].reduce(
    (length, hidden) => length - hidden.textContent.length,
    part.textContent.length,
  );

/**
 * What leads up to a question: the prose, methods and problems before it, back to a figure, which
 * is included, or to a heading, a statement, or another question or its method.
 */
function leadIn(question: Cell, cells: readonly Cell[]) {
  const parts = [...document.querySelectorAll<HTMLElement>(`.notebook :is(${PARTS})`)].filter(
    (part) => !part.parentElement?.closest(`.notebook :is(${PARTS})`),
  );
  const place = parts.findIndex(({ dataset }) => dataset.cell === question.id);
  const taken = cells
    .filter((cell) => cell.type === 'exercise' && cell !== question)
    .flatMap((other) => [other, ...sourcesOf(other, cells)]);
  const found = { prose: [] as Element[], cells: [] as Cell[] };
  let length = 0;
  for (const part of parts.slice(0, Math.max(place, 0)).reverse()) {
    if (part.matches(PROSE)) {
      length += lengthOf(part);
      if (length <= LEAD_IN || found.prose.length === 0) found.prose.unshift(part);
      continue;
    }
    const cell = cells.find(({ id }) => id === part.dataset.cell);
    if (!cell || taken.includes(cell)) break;
    found.cells.push(cell);
    if (isSlide(cell)) break;
  }
  return found;
}

/**
 * A figure is shown with the methods and problems that drive it. A question is also shown with all
 * that it cites and, if it cites no cell, with what leads up to it.
 */
export function referentsOf(slide: Cell, cells: readonly Cell[], slug?: string): Referents {
  const own = sourcesOf(slide, cells);
  if (slide.type !== 'exercise') return { sources: own, figures: [], cited: [], passages: [] };

  const ids = [...new Set(citedIds(slide, slug))];
  const cited = cells.filter((cell) => ids.includes(cell.id) && cell !== slide);
  const before = cited.length > 0 ? { prose: [], cells: [] } : leadIn(slide, cells);
  const concernsOwn = (cell: Cell) => sourcesOf(cell, cells).some((other) => own.includes(other));
  const shown = [...cited, ...before.cells.filter((cell) => own.length === 0 || concernsOwn(cell))];
  const needed = [...own, ...shown, ...shown.flatMap((cell) => sourcesOf(cell, cells))];
  const statements = ids
    .flatMap(
      (id) =>
        document.querySelector(`.notebook [data-anchor="${CSS.escape(id)}"]:not([data-cell])`) ??
        [],
    )
    .filter((statement) => !before.prose.includes(statement));
  return {
    sources: cells.filter((cell) => !isSlide(cell) && needed.includes(cell)),
    figures: shown.filter(isSlide),
    cited,
    passages: [...statements, ...before.prose],
  };
}
