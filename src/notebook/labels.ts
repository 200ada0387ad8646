import type { Code, Nodes, Root } from 'mdast';
import { Refusal } from '../core/refusal.ts';
import type { Cell } from './cell.ts';
import { Fault } from './fault.ts';
import { BLOCKS, descendants, lineOfNode, plainText } from './markdown.ts';
import { ID } from './options.ts';

/** The label of a numbered statement, equation, figure or exercise. */
export interface Label {
  kind: string;
  number: number;
}

/** What can be referred to, by id. */
export type Labels = Record<string, Label>;

declare module 'mdast' {
  interface Data {
    /** The last part of the node's address. */
    anchor?: string;
    label?: Label;
  }
}

const EQUATION_LABEL = /\\label\{([^}]*)\}/g;

export const slugOf = (text: string) =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{M}'’]/gu, '')
    .match(/[\p{L}\p{N}]+/gu)
    ?.join('-') ?? '';

export const findLabel = (labels: Labels, id: string) =>
  Object.hasOwn(labels, id) ? labels[id] : undefined;

/** "4.2" in lesson 4, and "2" in a notebook that stands alone. */
export const labelNumber = ({ number }: Label, lesson?: number) =>
  lesson ? `${lesson}.${number}` : `${number}`;

/** What a reference shows. Exercises are counted within their lesson. */
export function labelText(label: Label, lesson?: number): string {
  if (label.kind === 'Equation') return `(${labelNumber(label, lesson)})`;
  return `${label.kind}\u00a0${labelNumber(label, label.kind === 'Exercise' ? undefined : lesson)}`;
}

/** Numbers the statements, labelled equations, figures and exercises, and names the headings. */
export function labelNodes(root: Root, fences: ReadonlyMap<Code, Cell | Fault>) {
  const labels: Labels = {};
  const faults: Fault[] = [];
  const counts = new Map<string, number>();
  const taken = new Set([...fences.values()].flatMap((cell) => ('id' in cell ? cell.id : [])));

  function number(node: Nodes, kind: string, counter: string, anchor?: string): void {
    const label = { kind, number: (counts.get(counter) ?? 0) + 1 };
    counts.set(counter, label.number);
    node.data = { ...node.data, label, anchor: anchor ?? `${counter}.${label.number}` };
    if (anchor) labels[anchor] = label;
  }

  function claim(node: Nodes, id?: string | null): string | undefined {
    if (id === undefined || id === null) return;
    if (ID.test(id) && !taken.has(id)) return (taken.add(id), id);
    const reason = taken.has(id) ? 'is used twice' : 'must be a letter, then letters, digits or -';
    faults.push(new Fault(`the label ${id} ${reason}`, lineOfNode(node)));
  }

  const nodes = descendants(root);
  for (const node of nodes) {
    if (node.type === 'containerDirective') {
      const { label, numbered } = BLOCKS[node.name];
      const id = node.attributes?.id;
      if (numbered) number(node, label, 'statement', claim(node, id));
      else if (id) faults.push(new Fault(`:::${node.name} has no number`, lineOfNode(node)));
    } else if (node.type === 'math') {
      const [first, second] = node.value.matchAll(EQUATION_LABEL);
      if (!first) continue;
      if (second || /\\tag\b/.test(node.value))
        faults.push(new Fault('a formula takes one \\label, and then no \\tag', lineOfNode(node)));
      node.value = node.value.replace(EQUATION_LABEL, '');
      number(node, 'Equation', 'equation', claim(node, first[1]));
    } else if (node.type === 'code') {
      const cell = fences.get(node);
      if (!cell || cell instanceof Refusal) continue;
      if (cell.type === 'exercise') number(node, 'Exercise', 'exercise', cell.id);
      else if (cell.options.caption) number(node, 'Figure', 'figure', cell.id);
    }
  }
  // Headings are named last, so that none takes an id that the author chose.
  // Words in bold are named too, since that is how a lesson marks what it defines.
  for (const node of nodes.filter(({ type }) => type === 'heading' || type === 'strong')) {
    const slug = (node.type === 'strong' ? 'term.' : '') + (slugOf(plainText(node)) || 'section');
    const count = (counts.get(`#${slug}`) ?? Number(taken.has(slug))) + 1;
    counts.set(`#${slug}`, count);
    node.data = { ...node.data, anchor: count > 1 ? `${slug}.${count}` : slug };
  }
  return { labels, faults };
}

/** `id`, or `slug/id` for another lesson. */
export function readTarget(text: string): { slug?: string; id: string } {
  const [, slug, id] = /^\s*(?:([^/]+)\/)?([^/]*?)\s*$/.exec(text) ?? [];
  return { slug, id: id ?? text };
}
