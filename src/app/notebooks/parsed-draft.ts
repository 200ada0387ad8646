import type { RootContent } from 'mdast';
import { cellsAsSeen } from '../../cells/looks.ts';
import { createNotebookStore, editedCells, type NotebookStore } from '../../cells/store.ts';
import { Refusal } from '../../core/refusal.ts';
import { descendants } from '../../notebook/markdown.ts';
import type { Notebook } from '../../notebook/parse.ts';
import { writeNotebook } from '../../notebook/write.ts';

/** A stretch of the source. Its key stays with it as it is edited and moved. */
export interface Block {
  key: number;
  text: string;
}

export const joinBlocks = (blocks: Block[]) => blocks.map(({ text }) => text).join('');

interface Part {
  start: number;
  end: number;
  /** The block's text as the store's cells have it: as it was read, or last written from them. */
  text: string;
  /** The notebook cut down to this block. It stays the same object while it would look the same. */
  notebook: Notebook;
  look: string;
}

/** The last reading of a notebook that is being written. */
export interface Shown {
  notebook: Notebook;
  store: NotebookStore;
  parts: Map<number, Part>;
}

/** What the rest of the notebook decides about these nodes: numbers, ids, links and faults. */
const lookOf = (nodes: RootContent[], { fences, labels }: Notebook) =>
  JSON.stringify(
    nodes.flatMap(descendants).map((node) => {
      const cell = node.type === 'code' ? fences.get(node) : undefined;
      const held = cell instanceof Refusal ? cell.message : cell?.id;
      const refers =
        (node.type === 'textDirective' || (node.type === 'code' && node.value.includes(':ref'))) &&
        labels;
      return [node.data, 'url' in node && node.url, held, refers];
    }),
  );

export function show(
  notebook: Notebook,
  blocks: Block[],
  solved: ReadonlySet<string>,
  before?: Shown,
): Shown {
  const { children } = notebook.root;
  const parts: Shown['parts'] = new Map();
  let [start, next] = [0, 0];
  for (const { key, text } of blocks) {
    const [first, end] = [next, start + text.length];
    while (next < children.length && (children[next].position?.start.offset ?? 0) < end) next++;
    const root = { ...notebook.root, children: children.slice(first, next) };
    const look =
      notebook.source.slice(start, Math.max(end, root.children.at(-1)?.position?.end.offset ?? 0)) +
      lookOf(root.children, notebook);
    const old = before?.parts.get(key);
    parts.set(key, {
      start,
      end,
      text,
      look,
      notebook: old?.look === look ? old.notebook : { ...notebook, root },
    });
    start = end;
  }
  const reading = { notebook, parts };
  // While only prose changes the store is kept, and with it the last good state of each cell.
  const keeps = before && cellTexts(before) === cellTexts(reading);
  return {
    ...reading,
    store: keeps ? before.store : createNotebookStore(notebook.cells, { solved }),
  };
}

function cellParts({ notebook, parts }: Omit<Shown, 'store'>): [number, Part][] {
  const offsets = [...notebook.fences.keys()].map(({ position }) => position?.start.offset ?? -1);
  return [...parts].filter(([, { start, end }]) => offsets.some((at) => start <= at && at < end));
}

const cellTexts = (shown: Omit<Shown, 'store'>) =>
  JSON.stringify([
    shown.notebook.cells.map(({ id }) => id),
    cellParts(shown).map(([, { text }]) => text),
  ]);

/** The blocks, with what has been edited inside their cells. A block whose text is ahead is left. */
export function withCellEdits(
  blocks: Block[],
  shown: Shown,
  cells = editedCells(shown.store.getState()),
): Block[] {
  const edits = new Map(cells.map(({ id, options }) => [id, options]));
  const parts = new Map(cellParts(shown));
  return blocks.map((block) => {
    const part = parts.get(block.key);
    if (part?.text !== block.text) return block;
    part.text = writeNotebook(shown.notebook, edits, part);
    return part.text === block.text ? block : { ...block, text: part.text };
  });
}

/** The source for a link, in which each plane opens where its writer has moved it. */
export function sourceAsSeen(blocks: Block[], shown: Shown): string {
  const parts = new Map([...shown.parts].map(([key, part]) => [key, { ...part }]));
  return joinBlocks(withCellEdits(blocks, { ...shown, parts }, cellsAsSeen(shown.store)));
}
