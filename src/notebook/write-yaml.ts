import { Document, isMap, isNode, isScalar, isSeq, parseDocument, visit, type Node } from 'yaml';
import { isRecord } from '../core/methods/schema.ts';
import { same } from './cell.ts';
import type { Path } from './option-roles.ts';
import { withPlainSpaces } from './yaml-spaces.ts';

type Fields = Record<string, unknown>;

const STYLE = {
  lineWidth: 0,
  doubleQuotedAsJSON: true,
  flowCollectionPadding: false,
  singleQuote: true,
};

function nodeOf(value: unknown): Node {
  const data: unknown = JSON.parse(
    JSON.stringify(value, (_, part: unknown) =>
      ['number', 'boolean'].includes(typeof part) ? String(part) : part,
    ),
  );
  const document = new Document(data, { schema: 'failsafe' });
  visit(document, {
    // Unquoted, blank text would be written as nothing, and a line of ::: would close a block.
    Scalar(_, node) {
      if (/^\s*$|:::|^---/.test(String(node.value))) node.type = 'QUOTE_DOUBLE';
    },
    // A row of coefficients reads best on one line.
    Seq(_, node) {
      node.flow = node.items.every((item) => isScalar(item) && !/[\n$]/.test(String(item.value)));
    },
  });
  return document.contents as Node;
}

export const writeYaml = (value: unknown) =>
  new Document(nodeOf(value), { schema: 'failsafe' }).toString(STYLE);

const own = (fields: Fields, key: string) => (Object.hasOwn(fields, key) ? fields[key] : undefined);

/** Keeps the author's spacing in `{ a: [1] }`, where the library would pad all brackets alike. */
function keepPadding(document: Document, yaml: string): void {
  visit(document, {
    Collection(_, node) {
      const flowCollectionPadding = yaml[(node.range?.[0] ?? 0) + 1] === ' ' ? ' ' : '';
      const write = node.toString.bind(node);
      node.toString = (context, ...rest) =>
        write(context && { ...context, flowCollectionPadding }, ...rest);
    },
  });
}

/** YAML that meant `before`, made to mean `after`. Comments stay, and so does all that is the same. */
export function patchYaml(yaml: string, before: object, after: object): string {
  const plain = withPlainSpaces(yaml);
  const document = parseDocument(plain, { schema: 'failsafe', logLevel: 'error' });
  keepPadding(document, plain);
  let changed = false;

  function patch(path: Path, old: unknown, now: unknown): void {
    if (same(old, now)) return;
    const node = document.getIn(path, true);
    if (isRecord(old) && isRecord(now) && (isMap(node) || path.length === 0)) {
      for (const key of Object.keys({ ...old, ...now }))
        patch([...path, key], own(old, key), own(now, key));
    } else if (
      Array.isArray(old) &&
      Array.isArray(now) &&
      isSeq(node) &&
      node.items.length === now.length
    ) {
      now.forEach((entry, i) => patch([...path, i], old[i], entry));
    } else if (now === undefined) {
      if (!isNode(node)) return;
      const pair =
        isMap(document.contents) && document.contents.items.find(({ value }) => value === node);
      const comments = [pair && isNode(pair.key) && pair.key.commentBefore, node.comment];
      document.comment = [document.comment, ...comments].filter(Boolean).join('\n') || null;
      changed = document.deleteIn(path) || changed;
    } else {
      const { comment, commentBefore } = isNode(node) ? node : ({} as Partial<Node>);
      document.setIn(path, Object.assign(nodeOf(now), { comment, commentBefore }));
      changed = true;
    }
  }
  if (!isMap(document.contents)) document.contents = document.createNode({}) as never;
  patch([], before, after);
  return changed ? document.toString(STYLE) : yaml;
}
