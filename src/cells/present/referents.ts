import { cellTextsWithRoles, type Cell } from '../../notebook/cell.ts';
import { readTarget } from '../../notebook/labels.ts';
import { descendants, parseMarkdown, plainText } from '../../notebook/markdown.ts';
import { isSlide, sourcesOf } from './slides.ts';

/** What stands on a slide beside its own cell. */
export interface Referents {
  /** Methods and problems. */
  sources: Cell[];
  figures: Cell[];
  /** The statements and formulas of the page that a question cites. */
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

/** The cell before a question in its section, unless it is a question or belongs to another. */
function cellBefore(question: Cell, cells: readonly Cell[]): Cell[] {
  const marks = [...document.querySelectorAll<HTMLElement>('.notebook :is(h2, h3, [data-cell])')];
  const before = marks[marks.findIndex(({ dataset }) => dataset.cell === question.id) - 1];
  const questions = cells.filter(({ type }) => type === 'exercise');
  const taken = questions.flatMap((other) => [other, ...sourcesOf(other, cells)]);
  return cells.filter((cell) => cell.id === before?.dataset.cell && !taken.includes(cell));
}

/**
 * A figure is shown with the methods and problems that drive it. A question is also shown with all
 * that it cites or, if it cites no cell, with the one that it follows.
 */
export function referentsOf(slide: Cell, cells: readonly Cell[], slug?: string): Referents {
  const own = sourcesOf(slide, cells);
  if (slide.type !== 'exercise') return { sources: own, figures: [], passages: [] };

  const ids = [...new Set(citedIds(slide, slug))];
  const cited = cells.filter((cell) => ids.includes(cell.id) && cell !== slide);
  const concernsOwn = (cell: Cell) => sourcesOf(cell, cells).some((other) => own.includes(other));
  const shown =
    cited.length > 0
      ? cited
      : cellBefore(slide, cells).filter((cell) => own.length === 0 || concernsOwn(cell));
  const needed = [...own, ...shown, ...shown.flatMap((cell) => sourcesOf(cell, cells))];
  return {
    sources: cells.filter((cell) => !isSlide(cell) && needed.includes(cell)),
    figures: shown.filter(isSlide),
    passages: ids.flatMap(
      (id) =>
        document.querySelector(`.notebook [data-anchor="${CSS.escape(id)}"]:not([data-cell])`) ??
        [],
    ),
  };
}
