import { parseTree, printParseErrorCode, type Node, type ParseError } from 'jsonc-parser';
import { Refusal } from '../refusal.ts';

const CAUSES: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  PropertyNameExpected: 'a name in double quotes is missing',
  ValueExpected: 'a value is missing',
  ColonExpected: 'a colon is missing',
  CommaExpected: 'a comma is missing',
  CloseBraceExpected: 'a closing } is missing',
  CloseBracketExpected: 'a closing ] is missing',
  EndOfFileExpected: 'there is more text after the end; put several entries in one [list]',
  UnexpectedEndOfString: 'a closing quotation mark is missing',
};

function position(text: string, offset: number): string {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return `line ${lines.length}, column ${lines[lines.length - 1].length + 1}`;
}

function syntaxRefusal(text: string, { error, offset, length }: ParseError): Refusal {
  const found = text.slice(offset, offset + Math.min(length, 20));
  const cause =
    CAUSES[printParseErrorCode(error)] ??
    `unexpected ${found}; names, fractions and expressions go in double quotes, as in "1/2"`;
  return new Refusal(`not valid JSON: ${cause}`, position(text, offset));
}

function valueOf(text: string, node: Node): unknown {
  const { type, offset, length, children = [] } = node;
  if (type === 'number') return text.slice(offset, offset + length);
  if (type === 'array') return children.map((child) => valueOf(text, child));
  if (type !== 'object') return node.value;
  const fields = new Map<string, unknown>();
  for (const { children: [key, value] = [] } of children) {
    if (fields.has(key.value)) {
      throw new Refusal(`"${key.value}" is given twice`, position(text, key.offset));
    }
    fields.set(key.value, valueOf(text, value));
  }
  return Object.fromEntries([...fields].filter(([, value]) => value !== null));
}

/**
 * JSON in which every number is read as its text, and so keeps all its digits. Comments and
 * trailing commas are allowed, and a field that is null counts as absent.
 */
export function parseJson(text: string): unknown {
  if (text.trim() === '') throw new Refusal('the file is empty');
  try {
    const errors: ParseError[] = [];
    const tree = parseTree(text, errors, { allowTrailingComma: true });
    if (errors.length > 0) throw syntaxRefusal(text, errors[0]);
    return tree && valueOf(text, tree);
  } catch (error) {
    throw error instanceof RangeError ? new Refusal('the brackets are nested too deeply') : error;
  }
}

/** An object or a list of objects. A matrix of code and a table of MediaWiki start likewise. */
export const isJson = (text: string): boolean =>
  /^\s*(\/\/.*\n\s*)*(\[\s*)?(\{\s*(["'}/]|\w+\s*:|$)|\[?\]\s*$)/.test(text.slice(0, 2000));
