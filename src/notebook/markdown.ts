import type { Definition, Nodes, Parent, Root, RootContent } from 'mdast';
import { directiveFromMarkdown } from 'mdast-util-directive';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { gfmFromMarkdown } from 'mdast-util-gfm';
import { mathFromMarkdown } from 'mdast-util-math';
import { directive } from 'micromark-extension-directive';
import { gfm } from 'micromark-extension-gfm';
import { math } from 'micromark-extension-math';
import { Fault } from './fault.ts';

/** The `:::` blocks. A folded one opens at a click. */
export const BLOCKS: Record<
  string,
  { label: string; style: 'statement' | 'aside' | 'folded'; numbered?: true }
> = {
  theorem: { label: 'Theorem', style: 'statement', numbered: true },
  lemma: { label: 'Lemma', style: 'statement', numbered: true },
  corollary: { label: 'Corollary', style: 'statement', numbered: true },
  definition: { label: 'Definition', style: 'statement', numbered: true },
  example: { label: 'Example', style: 'aside', numbered: true },
  remark: { label: 'Remark', style: 'aside' },
  note: { label: 'Note', style: 'aside' },
  warning: { label: 'Warning', style: 'aside' },
  summary: { label: 'Summary', style: 'statement' },
  proof: { label: 'Proof', style: 'folded' },
  outline: { label: 'Outline of the proof', style: 'folded' },
  hint: { label: 'Hint', style: 'folded' },
  details: { label: 'Details', style: 'folded' },
};

const SAFE_LINK = /^(#\/|https?:\/\/|mailto:)/i;
const DATA_IMAGE = /^data:image\/(png|jpeg|gif|webp);base64,[\w+/=]+$/i;
/** A path down from the notebook's folder, in which no name starts with a dot. */
const IMAGE_FILE =
  /^(?!.*\/[./])[\p{L}\p{N}_-][\p{L}\p{M}\p{N}_ ./(),+-]*\.(png|jpe?g|gif|webp|svg)$/iu;

function imagePath(url: string): string {
  try {
    return decodeURIComponent(url).replace(/^\.\//, '');
  } catch {
    return url;
  }
}

const SYNTAX = {
  extensions: [gfm({ singleTilde: false }), math(), directive()],
  mdastExtensions: [gfmFromMarkdown(), mathFromMarkdown(), directiveFromMarkdown()],
};

export const lineOfNode = (node: Nodes): number => node.position?.start.line ?? 1;

export function descendants(node: Nodes): Nodes[] {
  return 'children' in node ? [node, ...node.children.flatMap(descendants)] : [node];
}

/** The words of a node, with its formulas as they were typed. */
export const plainText = (node: Nodes): string =>
  'children' in node ? node.children.map(plainText).join('') : 'value' in node ? node.value : '';

/**
 * Markdown as a tree that is safe to show. Whatever is not allowed (HTML, a link that could run
 * code, a remote image) is a fault, and stays in the tree as plain text.
 */
export function parseMarkdown(source: string): { root: Root; faults: Fault[] } {
  const faults: Fault[] = [];
  const root = parseWithinDepth(source);
  const definitions = new Map<string, Definition>();
  for (const node of descendants(root))
    if (node.type === 'definition') definitions.set(node.identifier, node);

  function clean(node: RootContent, parent: Parent): RootContent[] {
    const { position } = node;
    const raw = source.slice(position?.start.offset, position?.end.offset);
    const fault = (reason: string, line = lineOfNode(node)) => faults.push(new Fault(reason, line));
    const asText = (reason?: string): RootContent[] => {
      if (reason) fault(reason);
      const text = { type: 'text', value: raw, position } as const;
      const isBlock = ['root', 'containerDirective', 'blockquote', 'listItem'].includes(
        parent.type,
      );
      return [isBlock ? { type: 'paragraph', children: [text], position } : text];
    };
    switch (node.type) {
      case 'definition':
        return [];
      case 'html':
        return /^<!--(?:(?!-->)[^])*-->\s*$/.test(raw)
          ? []
          : asText('HTML is not allowed; for a < sign in maths use $…$');
      case 'footnoteReference':
      case 'footnoteDefinition':
        return asText('there are no footnotes; use a :::note block');
      case 'linkReference':
      case 'imageReference': {
        const url = definitions.get(node.identifier)?.url ?? '';
        return clean(
          { ...node, type: node.type.replace('Reference', ''), url } as RootContent,
          parent,
        );
      }
      case 'link':
        if (!SAFE_LINK.test(node.url))
          return asText('a link must start with #/, https://, http:// or mailto:');
        break;
      case 'image':
        node.url = imagePath(node.url);
        if (!DATA_IMAGE.test(node.url) && !IMAGE_FILE.test(node.url))
          return asText(
            'an image must be a file in the folder of the notebook, or a data: address',
          );
        if (!node.alt) fault('an image needs a description in its square brackets');
        break;
      case 'inlineMath':
        // People write $$…$$ on one line, and mean a displayed formula.
        return [raw.startsWith('$$') ? { type: 'math', value: node.value, position } : node];
      case 'math':
        if (node.meta || !/\n.*\$\$\s*$/.test(raw))
          fault('$$ must stand alone on the lines before and after a formula');
        break;
      case 'textDirective':
        // The parser also takes the ":2" of "1:2" for a directive.
        if (node.name === 'term') break;
        if (node.name !== 'value' && node.name !== 'ref')
          return asText(
            node.children.length
              ? `:${node.name} is unknown; there are :value, :ref and :term`
              : undefined,
          );
        return [
          { ...node, children: [{ type: 'text', value: /\[([^]*)\]/.exec(raw)?.[1] ?? '' }] },
        ];
      case 'leafDirective':
        return asText('a block opens with three colons');
      case 'containerDirective':
        if (!Object.hasOwn(BLOCKS, node.name)) {
          fault(
            `:::${node.name} is not a kind of block; there are ${Object.keys(BLOCKS).join(', ')}`,
          );
          node.name = 'note';
        }
        if (!/\n[\s>]*:{3,}\s*$/.test(raw)) fault('this block is not closed by :::');
        break;
      case 'paragraph': {
        const stray = raw.split('\n').findIndex((line) => /^\s*:::/.test(line));
        const advice = 'write :::theorem[Title] with no space, and give an outer block more colons';
        if (stray >= 0)
          fault(`this ::: opens or closes nothing; ${advice}`, lineOfNode(node) + stray);
      }
    }
    if ('children' in node) cleanChildren(node);
    return [node];
  }

  function cleanChildren(parent: Parent): void {
    parent.children = parent.children.flatMap((child) => clean(child, parent));
  }
  cleanChildren(root);
  return { root, faults };
}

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
  if (depth > DEEPEST) throw tooDeep(lineOfNode(node));
  if ('children' in node) for (const child of node.children) checkDepth(child, depth + 1);
}

function parseWithinDepth(source: string): Root {
  scan(source);
  try {
    const root = fromMarkdown(source, SYNTAX);
    checkDepth(root, 0);
    return root;
  } catch (error) {
    throw error instanceof RangeError ? tooDeep(1) : error;
  }
}
