import type { Root } from 'mdast';
import { attempt, Refusal } from '../core/refusal.ts';
import { splitBlocks } from './blocks.ts';
import { descendants, parseMarkdown } from './markdown.ts';

/** A link's definition reaches across blocks. */
const DEFINITION = /\]:/;

/** The trees of the last text's blocks, as JSON: numbering changes a tree, so each use needs a copy. */
let known = new Map<string, string>();

/** Nothing, unless the block is sound and closed, so that it reads the same alone as in its place. */
function parseAlone(block: string): string | undefined {
  const parsed = attempt(() => parseMarkdown(block));
  if (parsed instanceof Refusal || parsed.faults.length > 0) return;
  const isOpen = descendants(parsed.root).some(
    ({ type, position }) => type === 'code' && position?.end.column === 1,
  );
  return isOpen ? undefined : JSON.stringify(parsed.root);
}

/** `parseMarkdown`, for text that is being typed: only blocks that have changed are read again. */
export function parseInPieces(source: string): ReturnType<typeof parseMarkdown> {
  if (DEFINITION.test(source)) return parseMarkdown(source);
  const root: Root = { type: 'root', children: [] };
  const trees = new Map<string, string>();
  let [offset, lines] = [0, 0];
  for (const block of splitBlocks(source)) {
    const tree = trees.get(block) ?? known.get(block) ?? parseAlone(block);
    if (!tree) return parseMarkdown(source);
    trees.set(block, tree);
    const piece = JSON.parse(tree) as Root;
    for (const { position } of descendants(piece)) {
      for (const point of position ? [position.start, position.end] : []) {
        point.line += lines;
        point.offset = (point.offset ?? 0) + offset;
      }
    }
    for (const child of piece.children) root.children.push(child);
    offset += block.length;
    lines += block.split('\n').length - 1;
  }
  known = trees;
  return { root, faults: [] };
}
