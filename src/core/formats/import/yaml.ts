import { isMap, isScalar, isSeq, LineCounter, parseDocument, visit } from 'yaml';
import { fieldNamed, type Blocks, type Found } from './draft.ts';
import { refusalAt, type Piece } from './text.ts';

/** Lists with dashes, or any lists beside a form. Lists in brackets alone are read as code. */
export const isYaml = (text: string): boolean =>
  text.length < 200_000 &&
  !/^\w+ ?=/m.test(text) &&
  (/^[ -]{0,9}form:[ \u00a0]*["']?[a-z-]+["']? *(#.*)?$/m.test(text) ||
    /^ {0,9}(A|alpha): *\n *- +(\[|- |\S+ *\n *- +\S+ *$)/m.test(text));

/** The data of a method file if a form is named. If not, its lists, for the numbers to decide. */
export function readYamlMethod(text: string): { data: unknown } | Found {
  const lineCounter = new LineCounter();
  const document = parseDocument(text.replace(/^ *(```|~~~).*/gm, '').replaceAll('\u00a0', ' '), {
    schema: 'failsafe',
    lineCounter,
    prettyErrors: false,
    logLevel: 'error',
  });
  const lineAt = (offset = 0) => lineCounter.linePos(offset).line;
  const [error] = document.errors;
  if (error) throw refusalAt({ line: lineAt(error.pos[0]) }, `not valid YAML: ${error.message}`);
  visit(document, {
    Alias(_, { range }) {
      throw refusalAt({ line: lineAt(range?.[0]) }, 'aliases are not read: write the values out');
    },
  });
  const { contents } = document;
  if (!isMap(contents) || contents.has('form')) return { data: document.toJS() };

  const entry = (node: unknown): Piece[] =>
    isScalar(node) ? [{ text: String(node.value), line: lineAt(node.range?.[0]) }] : [];
  const blocks: Blocks = new Map();
  const constants = new Map<string, Piece>();
  const gather = (pairs: { key: unknown; value: unknown }[]) => {
    for (const { key, value } of pairs) {
      const name = String(key);
      const field = fieldNamed(name);
      if (isMap(value)) gather(value.items);
      else if (!isSeq(value)) for (const own of entry(value)) constants.set(name, own);
      else if (field && blocks.has(field))
        throw refusalAt(entry(key)[0], `${name} is given twice: give one method at a time`);
      else if (field) {
        const rows = value.items.some(isSeq) ? value.items : [value];
        blocks.set(
          field,
          rows.map((row) => (isSeq(row) ? row.items : [row]).flatMap(entry)),
        );
      }
    }
  };
  gather(contents.items);
  return { kind: 'YAML', drafts: [{ blocks, choices: [], strict: true }], constants };
}
