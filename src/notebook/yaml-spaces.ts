import { parseDocument, visit } from 'yaml';

// Text copied from a web page or a word processor has no-break and other special spaces. They look
// like spaces, but YAML takes them for letters.

export const SPECIAL_SPACE = /[\u00a0\u2000-\u200a\u202f\u205f\u3000]/;
const SPECIAL_SPACES = new RegExp(SPECIAL_SPACE, 'g');

/** A line's indentation, dashes and name, with the spaces after them. */
const LINE_START = /^\s*(?:-\s+)*(?:[\p{L}\p{N}_-]+\s*:(?:\s+|$))?/u;

const plain = (text: string) => text.replace(SPECIAL_SPACES, ' ');

function withPlainLayout(line: string): string {
  const start = LINE_START.exec(line)?.[0] ?? '';
  const value = line.slice(start.length).trimEnd();
  const end = line.slice(start.length + value.length);
  const isLayout = /^[[{|>]/.test(value);
  return plain(start) + (isLayout ? plain(value) : value) + plain(end);
}

const parse = (yaml: string) => parseDocument(yaml, { schema: 'failsafe', logLevel: 'error' });

/** YAML of the same length, in which special spaces that serve as layout are plain. Text keeps its own. */
export function withPlainSpaces(yaml: string): string {
  if (!SPECIAL_SPACE.test(yaml)) return yaml;
  const original = parse(yaml);
  const characters = yaml.split('\n').map(withPlainLayout).join('\n').split('');
  visit(original, {
    Scalar(_, { type, range }) {
      if (type === 'PLAIN' || !range) return;
      const from = type?.startsWith('BLOCK') ? yaml.indexOf('\n', range[0]) : range[0];
      for (let i = from; i >= 0 && i < range[1]; i++) characters[i] = yaml[i];
    },
  });
  const mended = characters.join('');
  return original.errors.length === 0 && parse(mended).errors.length > 0 ? yaml : mended;
}
