import type { Nodes } from 'mdast';
import { attempt, Refusal } from '../../core/refusal.ts';
import { parseMarkdown } from '../markdown.ts';
import type { Notebook } from '../parse.ts';
import type { LessonFile } from './course.ts';

/** A section, statement, figure or exercise of a lesson, as lessons/search.json holds it. */
export interface Passage {
  slug: string;
  anchor?: string;
  heading?: string;
  /** Plain text, with formulas between dollar signs. */
  text: string;
}

function wording(node: Nodes): string {
  if (node.type === 'text' || node.type === 'inlineCode') return node.value.replaceAll('$', '');
  if (node.type === 'inlineMath') return `$${node.value}$`;
  if (node.type === 'math' || (node.type === 'textDirective' && node.name !== 'term')) return ' … ';
  if (!('children' in node)) return '';
  const text = node.children.map(wording).join('');
  return ['paragraph', 'tableCell'].includes(node.type) ? `${text} ` : text;
}

const tidy = (text: string) => text.replace(/\s+/g, ' ').trim();

function markdownWording(text = ''): string {
  const parsed = attempt(() => parseMarkdown(text));
  return parsed instanceof Refusal ? '' : wording(parsed.root);
}

/** Hints and solutions are left out: a search should give no answer away. */
function passagesOfLesson(slug: string, { meta, root, fences }: Notebook): Passage[] {
  let section: Passage = { slug, text: markdownWording(meta.summary) };
  const passages = [section];

  function visit(node: Nodes, into: Passage): void {
    const anchor = node.data?.anchor;
    const open = (heading?: string, text = '') =>
      passages[passages.push({ slug, anchor, heading: heading && tidy(heading), text }) - 1];
    if (node.type === 'heading') section = open(wording(node));
    else if (node.type === 'containerDirective') {
      const [first, ...rest] = node.children;
      const title = anchor && first?.type === 'paragraph' && first.data?.directiveLabel;
      const own = title ? open(`${node.data?.label?.kind}: ${wording(first)}`) : into;
      for (const child of title ? rest : node.children) visit(child, own);
    } else if (node.type === 'code') {
      const cell = fences.get(node);
      if (!cell || cell instanceof Refusal || !anchor) return;
      if (cell.type !== 'exercise') open('Figure', markdownWording(cell.options.caption));
      else
        open(
          ['Exercise', cell.options.title].filter(Boolean).join(': '),
          markdownWording(cell.options.prompt),
        );
    } else into.text += wording(node);
  }
  for (const node of root.children) visit(node, section);
  return passages.map((passage) => ({ ...passage, text: tidy(passage.text) }));
}

export const passagesOf = (files: LessonFile[]): Passage[] =>
  files.flatMap(({ slug, notebook }) =>
    notebook instanceof Refusal ? [] : passagesOfLesson(slug, notebook),
  );
