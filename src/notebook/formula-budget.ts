import type { Nodes } from 'mdast';
import { attempt, Refusal } from '../core/refusal.ts';
import { descendants, parseMarkdown } from './markdown.ts';
import { mayDefineMacros, typeset } from '../core/expression/typeset.ts';

/** The most HTML elements in the formulas of a page: several times those of the longest lesson. */
const PAGE_ELEMENTS = 60_000;
/** Output that macros have multiplied counts this many times, since so little text can ask for it. */
const MACRO_WEIGHT = 2;
/** Without macros, this many characters of TeX are taken on trust, to spare typesetting them twice. */
const TRUSTED_LENGTH = 10_000;
/** What even the shortest formula costs, in characters. */
const OVERHEAD = 5;

export const PAGE_IS_FULL = 'the page has too many formulas; split it into shorter notebooks';

/** A formula of the prose, or the Markdown of a cell's option, which counts as a whole. */
export type FormulaSource = Nodes | string;

const isFormula = (node: Nodes) => node.type === 'math' || node.type === 'inlineMath';

const sourcesIn = (node: Nodes): FormulaSource[] =>
  node.type === 'code'
    ? (node.data?.optionProse ?? []).filter((text) => text.includes('$'))
    : [node].filter(isFormula);

const textOf = (source: FormulaSource) =>
  typeof source === 'string' ? source : 'value' in source ? source.value : '';

/** The costs of formulas by their TeX, since a notebook is measured again at every key typed. */
const costs = new Map<string, number>();
const KEPT_COSTS = 20_000;

function costOf(tex: string): number {
  const known = costs.get(tex);
  if (known !== undefined) return known;
  const cost = { tokens: 0, elements: 0 };
  const isRefused = attempt(() => typeset(tex, true, cost)) instanceof Refusal;
  const size =
    Math.max(cost.elements, cost.tokens, OVERHEAD) * (mayDefineMacros(tex) ? MACRO_WEIGHT : 1);
  // A refused formula inserts nothing, but the attempt takes time. One alone does not fill a page.
  const elements = isRefused ? Math.min(size, PAGE_ELEMENTS / 5) : size;
  if (costs.size >= KEPT_COSTS) costs.clear();
  costs.set(tex, elements);
  return elements;
}

function formulasOf(source: FormulaSource): string[] {
  if (typeof source !== 'string') return [textOf(source)];
  const parsed = attempt(() => parseMarkdown(source));
  return parsed instanceof Refusal ? [] : descendants(parsed.root).filter(isFormula).map(textOf);
}

/** The formulas that a page has no room for, in order, each with the node that holds it. */
export function excessFormulas(root: Nodes): Map<FormulaSource, Nodes> {
  const sources = descendants(root).flatMap((node) =>
    sourcesIn(node).map((source) => [source, node] as const),
  );
  const texts = sources.map(([source]) => textOf(source));
  const length = texts.reduce((sum, text) => sum + text.length + OVERHEAD, 0);
  if (length <= TRUSTED_LENGTH && !texts.some(mayDefineMacros)) return new Map();
  let spent = 0;
  const first = sources.findIndex(([source]) =>
    formulasOf(source).some((tex) => (spent += costOf(tex)) > PAGE_ELEMENTS),
  );
  const excess = new Map<FormulaSource, Nodes>();
  for (const [source, node] of first < 0 ? [] : sources.slice(first))
    if (!excess.has(source)) excess.set(source, node);
  return excess;
}
