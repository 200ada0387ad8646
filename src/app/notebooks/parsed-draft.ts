import type { RootContent } from 'mdast';
import { cellsAsSeen } from '../../cells/plane-views.ts';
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
  /** The notebook with this block's nodes alone. The object is reused while `signature` is equal. */
  notebook: Notebook;
  signature: string;
}

/** The latest parse of a draft, divided by block. */
export interface ParsedDraft {
  notebook: Notebook;
  store: NotebookStore;
  parts: Map<number, Part>;
}

/** What the rest of the notebook decides about these nodes: numbers, ids, links and faults. */
const signatureOf = (nodes: RootContent[], { fences, labels }: Notebook) =>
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

export function splitIntoParts(
  notebook: Notebook,
  blocks: Block[],
  solved: ReadonlySet<string>,
  before?: ParsedDraft,
): ParsedDraft {
  const { children } = notebook.root;
  const parts: ParsedDraft['parts'] = new Map();
  let [start, next] = [0, 0];
  for (const { key, text } of blocks) {
    const [first, end] = [next, start + text.length];
    while (next < children.length && (children[next].position?.start.offset ?? 0) < end) next++;
    const root = { ...notebook.root, children: children.slice(first, next) };
    const signature =
      notebook.source.slice(start, Math.max(end, root.children.at(-1)?.position?.end.offset ?? 0)) +
      signatureOf(root.children, notebook);
    const old = before?.parts.get(key);
    parts.set(key, {
      start,
      end,
      text,
      signature,
      notebook: old?.signature === signature ? old.notebook : { ...notebook, root },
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

function cellParts({ notebook, parts }: Omit<ParsedDraft, 'store'>): [number, Part][] {
  const offsets = [...notebook.fences.keys()].map(({ position }) => position?.start.offset ?? -1);
  return [...parts].filter(([, { start, end }]) => offsets.some((at) => start <= at && at < end));
}

const cellTexts = (parsed: Omit<ParsedDraft, 'store'>) =>
  JSON.stringify([
    parsed.notebook.cells.map(({ id }) => id),
    cellParts(parsed).map(([, { text }]) => text),
  ]);

/** Writes the cells' edits into the blocks, except those whose text has changed since the parse. */
export function withCellEdits(
  blocks: Block[],
  parsed: ParsedDraft,
  cells = editedCells(parsed.store.getState()),
): Block[] {
  const edits = new Map(cells.map(({ id, options }) => [id, options]));
  const parts = new Map(cellParts(parsed));
  return blocks.map((block) => {
    const part = parts.get(block.key);
    if (part?.text !== block.text) return block;
    part.text = writeNotebook(parsed.notebook, edits, part);
    return part.text === block.text ? block : { ...block, text: part.text };
  });
}

/** The source for a link, in which each plane opens where its writer has moved it. */
export function sourceWithViewports(blocks: Block[], parsed: ParsedDraft): string {
  const parts = new Map([...parsed.parts].map(([key, part]) => [key, { ...part }]));
  return joinBlocks(withCellEdits(blocks, { ...parsed, parts }, cellsAsSeen(parsed.store)));
}
