import type { Nodes } from 'mdast';
import { attempt, Refusal } from '../../core/refusal.ts';
import type { Label } from '../labels.ts';
import { descendants, parseMarkdown } from '../markdown.ts';
import type { Notebook } from '../parse.ts';
import type { LessonFile } from './course.ts';

/** A section, statement, numbered formula, figure or exercise of a lesson, as lessons/search.json holds it. */
export interface Passage {
  slug: string;
  anchor?: string;
  /** The words of its heading or title. */
  heading?: string;
  label?: Label;
  /** Plain text, with formulas between dollar signs. */
  text: string;
}

function searchText(node: Nodes): string {
  if (node.type === 'text' || node.type === 'inlineCode') return node.value.replaceAll('$', '');
  if (node.type === 'inlineMath') return `$${node.value}$`;
  if (node.type === 'math' || (node.type === 'textDirective' && node.name !== 'term')) return ' … ';
  if (!('children' in node)) return '';
  const text = node.children.map(searchText).join('');
  return ['paragraph', 'tableCell'].includes(node.type) ? `${text} ` : text;
}

const tidy = (text: string) => text.replace(/\s+/g, ' ').trim();

const lastSentence = (text: string) =>
  tidy(text)
    .split(/(?<=[.?:…]) (?=[A-Z][a-z]* )/)
    .at(-1) ?? '';

const isNumberedFormula = (node: Nodes) => node.type === 'math' && node.data?.label !== undefined;

function markdownSearchText(text = ''): string {
  const parsed = attempt(() => parseMarkdown(text));
  return parsed instanceof Refusal ? '' : searchText(parsed.root);
}

/** The passages of a lesson, without hints and solutions: a search should give no answer away. */
function passagesOfLesson(slug: string, { meta, root, fences }: Notebook): Passage[] {
  let section: Passage = { slug, text: markdownSearchText(meta.summary) };
  const passages = [section];

  function visit(node: Nodes, into: Passage): void {
    const { anchor, label } = node.data ?? {};
    const open = (heading?: string, text = '') =>
      passages[passages.push({ slug, anchor, label, heading: heading && tidy(heading), text }) - 1];
    if (node.type === 'heading') section = open(searchText(node));
    else if (node.type === 'containerDirective') {
      const [first, ...rest] = node.children;
      const title = anchor && first?.type === 'paragraph' && first.data?.directiveLabel;
      const own = anchor ? open(title ? searchText(first) : undefined) : into;
      for (const child of title ? rest : node.children) visit(child, own);
    } else if (node.type === 'code') {
      const cell = fences.get(node);
      if (!cell || cell instanceof Refusal || !anchor) return;
      if (cell.type !== 'exercise') open(undefined, markdownSearchText(cell.options.caption));
      else open(cell.options.title, markdownSearchText(cell.options.prompt));
    } else {
      // A numbered formula is shown by the words that lead up to it.
      for (const inner of descendants(node).filter(isNumberedFormula)) {
        const siblings: Nodes[] = 'children' in node ? node.children : [];
        const before = siblings.slice(0, Math.max(0, siblings.indexOf(inner)));
        const text = lastSentence(into.text + before.map(searchText).join(''));
        passages.push({ slug, anchor: inner.data?.anchor, label: inner.data?.label, text });
      }
      into.text += searchText(node);
    }
  }
  for (const node of root.children) visit(node, section);
  return passages.map((passage) => ({ ...passage, text: tidy(passage.text) }));
}

export const passagesOf = (files: LessonFile[]): Passage[] =>
  files.flatMap(({ slug, notebook }) =>
    notebook instanceof Refusal ? [] : passagesOfLesson(slug, notebook),
  );
