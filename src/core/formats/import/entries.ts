import { splitOutside } from '../../expression/brackets.ts';
import { parseExpression } from '../../expression/parse.ts';
import { freeNames, type Expression } from '../../expression/tree.ts';
import { LIMITS } from '../../limits.ts';
import { at, Refusal } from '../../refusal.ts';
import type { Header } from '../header.ts';
import { expressionSource } from '../source.ts';
import { flatNames, GREEK, plainNumbers, quoted, refusalAt, type Excerpt } from './text.ts';

const MONTH =
  '(?:jan|feb|f[eé]v|m[aä]r|mrz|a[pvb]r|ma[iy]|jun|jul|jui|aug|ao[uû]|ago|sep|o[ck]t|nov|d[eéi][cz]|ene)\\p{L}{0,6}\\.?';
const DATE = new RegExp(
  `^(?:\\d{1,4}[-./ ]{1,2}${MONTH}(?:[-./ ]\\d{2,4})?|${MONTH}[-./ ]\\d{1,4}(?:,? \\d{4})?|` +
    `\\d\\d?([-./])\\d\\d?\\1(?:\\d\\d){1,2}|\\d{4}([-./])\\d\\d?\\2\\d\\d?|\\d+月\\d+日)(?:[ T][\\d:]+)?$`,
  'iu',
);

export const isDate = (text: string): boolean => text.length < 40 && DATE.test(text);

export const dateRefusal = (cell: Excerpt): Refusal =>
  refusalAt(
    cell,
    `${quoted(cell.text)} is a date: a spreadsheet has changed a fraction. Format the cells as text, and type it again`,
  );

/** Names that a table may use without giving them a value. */
export const isSymbol = (name: string): boolean =>
  name === 'x' || GREEK.includes(name.replace(/_?\d+$/, ''));

/** A Latin letter that may be a parameter. The letters l and o are more often slips for 1 and 0. */
export const isLetter = (name: string): boolean => /^[a-km-np-z](_?\d)?$/i.test(name);

const DEFINITION = /(?:^|[\s(])([a-z]\w*) ?:?= ?(\S.*)$/i;

/** The definitions in a line such as "where gamma = 1 - 1/sqrt(2), delta = 1 - gamma." */
export function definitionsIn({ text, line }: Excerpt): [string, Excerpt][] {
  if (!text.includes('=') || text.length > LIMITS.expressionLength) return [];
  const flat = flatNames(text)
    .replace(/\band\b/g, ';')
    .replace(/\s+/g, ' ');
  const isBreak = (k: number) =>
    flat[k] === ';' || (flat[k] === ',' && !/\d/.test(flat[k + 1] ?? ''));
  return splitOutside(flat, isBreak).flatMap((part) => {
    const [, name, value] = DEFINITION.exec(part.trim().replace(/\.$/, '')) ?? [];
    const first = value?.split(/[=≈]/)[0].replace(/(?<=\d),(?=\d)/, '.');
    return name ? [[name, { text: first, line }]] : [];
  });
}

const PLAIN = /^-?(0|[1-9]\d*)(\.\d+|\/[1-9]\d*)?$/;

function parse(text: string, names: string[]): Expression {
  const plain = plainNumbers(flatNames(text))
    .replace(/\/\//g, '/')
    .replace(/[[{]/g, '(')
    .replace(/[\]}]/g, ')')
    .replace(/\b(sqrt)/gi, 'sqrt')
    .replace(/(?<=\d)(?:\.\.\.|…)/g, '');
  return parseExpression(plain, [...names, ...GREEK, ...(plain.match(/\b[a-z]\b/g) ?? [])]);
}

/**
 * Turns typed entries into coefficients. A named number is written out where it is used, so that
 * the analysis sees its digits; only one that the header declares stays a parameter.
 */
export function entryReader(constants: Map<string, Excerpt>, declared: Header['parameters']) {
  const free = new Map<string, Excerpt>();
  const known = new Map<string, string>();
  const names = [...constants.keys()];

  function read(entry: Excerpt, within: string[] = []): string {
    if (PLAIN.test(entry.text)) return entry.text;
    const earlier = known.get(entry.text);
    if (earlier !== undefined) return earlier;
    if (within.length > 20)
      throw new Refusal(`${within[0]} is defined by itself, or too indirectly`);
    const expression = parse(entry.text, names);
    const values = new Map<string, string>();
    for (const name of [...freeNames(expression), ...['e', 'pi'].filter((x) => constants.has(x))]) {
      const definition = constants.get(name);
      const parameter = declared.get(name)?.name;
      if (parameter) values.set(name, parameter);
      else if (definition && !(within.includes(name) && ['e', 'pi'].includes(name))) {
        values.set(name, `(${at(name, () => read(definition, [...within, name]))})`);
      } else if (!definition && !free.has(name)) free.set(name, entry);
    }
    const source = expressionSource(expression, { name: (name) => values.get(name) ?? name });
    const text = values.size > 0 ? expressionSource(parseExpression(source)) : source;
    known.set(entry.text, text);
    return text;
  }
  return { read: (entry: Excerpt) => read(entry), free };
}
