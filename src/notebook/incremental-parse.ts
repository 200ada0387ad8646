import type { Root } from 'mdast';
import { attempt, Refusal } from '../core/refusal.ts';
import { splitBlocks } from './blocks.ts';
import { descendants, parseMarkdown } from './markdown.ts';

/** A link's definition affects other blocks, so a text that has one is parsed whole. */
const DEFINITION = /\]:/;

/** The trees of the last text's blocks, as JSON: numbering changes a tree, so each use needs a copy. */
let previousTrees = new Map<string, string>();

/** A block's tree as JSON, if it is faultless and closed, and so parses alone as it does in place. */
function parseAlone(block: string): string | undefined {
  const parsed = attempt(() => parseMarkdown(block));
  if (parsed instanceof Refusal || parsed.faults.length > 0) return;
  const isOpen = descendants(parsed.root).some(
    ({ type, position }) => type === 'code' && position?.end.column === 1,
  );
  return isOpen ? undefined : JSON.stringify(parsed.root);
}

/** `parseMarkdown`, for text that is being typed: only blocks that have changed are read again. */
export function parseIncrementally(source: string): ReturnType<typeof parseMarkdown> {
  if (DEFINITION.test(source)) return parseMarkdown(source);
  const root: Root = { type: 'root', children: [] };
  const trees = new Map<string, string>();
  let [offset, lines] = [0, 0];
  for (const block of splitBlocks(source)) {
    const tree = trees.get(block) ?? previousTrees.get(block) ?? parseAlone(block);
    if (!tree) return parseMarkdown(source);
    trees.set(block, tree);
    const blockTree = JSON.parse(tree) as Root;
    for (const { position } of descendants(blockTree)) {
      for (const point of position ? [position.start, position.end] : []) {
        point.line += lines;
        point.offset = (point.offset ?? 0) + offset;
      }
    }
    for (const child of blockTree.children) root.children.push(child);
    offset += block.length;
    lines += block.split('\n').length - 1;
  }
  previousTrees = trees;
  return { root, faults: [] };
}
