import type { Nodes, Root } from 'mdast';
import { Fault } from './fault.ts';

const DEEPEST = 50;
const MARKERS = new RegExp(`^(?:[ \\t]*(?:>|[-+*][ \\t]|\\d+[.)][ \\t])){${DEEPEST}}`);

const tooDeep = (line: number) =>
  new Fault(`text may have at most ${DEEPEST} levels of nesting`, line);

/** Refuses plainly deep nesting before parsing, which would take quadratic time or worse. */
function scan(source: string): void {
  let [blocks, brackets] = [0, 0];
  source.split('\n').forEach((line, i) => {
    if (!line.trim()) brackets = 0;
    if (/^\s*:::/.test(line)) blocks = Math.max(0, blocks + (/\w/.test(line) ? 1 : -1));
    if (blocks > DEEPEST || MARKERS.test(line)) throw tooDeep(i + 1);
    for (const [bracket] of line.matchAll(/[[\]]/g)) {
      brackets = Math.max(0, brackets + (bracket === '[' ? 1 : -1));
      if (brackets > DEEPEST) throw tooDeep(i + 1);
    }
  });
}

function checkDepth(node: Nodes, depth: number): void {
  if (depth > DEEPEST) throw tooDeep(node.position?.start.line ?? 1);
  if ('children' in node) for (const child of node.children) checkDepth(child, depth + 1);
}

export function parseWithinDepth(source: string, parse: (source: string) => Root): Root {
  scan(source);
  try {
    const root = parse(source);
    checkDepth(root, 0);
    return root;
  } catch (error) {
    throw error instanceof RangeError ? tooDeep(1) : error;
  }
}
