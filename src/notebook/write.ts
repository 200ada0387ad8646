import { Document, isScalar, visit } from 'yaml';
import { Refusal } from '../core/refusal.ts';
import type { Cell, Edits } from './cell.ts';
import { flatten } from './cells/method.ts';
import type { Notebook } from './parse.ts';

function writeCell(cell: Cell): string {
  const options = cell.type === 'method' ? flatten(cell.options) : cell.options;
  const data: unknown = JSON.parse(
    JSON.stringify(options, (_, value: unknown) =>
      ['number', 'boolean'].includes(typeof value) ? String(value) : value,
    ),
  );
  const document = new Document(data, { schema: 'failsafe' });
  visit(document, {
    // Unquoted, blank text would be written as nothing, and a line of ::: would close a block.
    Scalar(_, node) {
      if (/^\s*$|:::/.test(String(node.value))) node.type = 'QUOTE_DOUBLE';
    },
    // A row of coefficients reads best on one line.
    Seq(_, node) {
      node.flow = node.items.every((item) => isScalar(item) && !/[\n$]/.test(String(item.value)));
    },
  });
  const body = document.toString({
    lineWidth: 0,
    doubleQuotedAsJSON: true,
    flowCollectionPadding: false,
    singleQuote: true,
  });
  const longestRun = (body.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longestRun + 1);
  return `${fence}{${cell.type}}\n${body}${fence}`;
}

/** The file with the reader's edits in it. All else stays as its author typed it. */
export function writeNotebook({ source, fences }: Notebook, edits: Edits): string {
  let [written, offset] = ['', 0];
  for (const [{ position }, cell] of fences) {
    if (cell instanceof Refusal || !position) continue;
    const options = edits.get(cell.id);
    if (!options) continue;
    // An indented fence would take its indentation off the options below it.
    written += source.slice(offset, position.start.offset).replace(/ {1,3}$/, '');
    written += writeCell({ ...cell, options } as Cell);
    offset = position.end.offset ?? offset;
  }
  return written + source.slice(offset);
}
