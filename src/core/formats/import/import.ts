import { LIMITS } from '../../limits.ts';
import type { Method } from '../../methods/method.ts';
import { exactValues } from '../../methods/values.ts';
import { attempt, Refusal } from '../../refusal.ts';
import { readHeader } from '../header.ts';
import { isJson, readJsonMethods, readMethods } from '../method-file.ts';
import { readAligned } from './aligned.ts';
import { delimiterOf, isRule } from './cells.ts';
import { readCode } from './code.ts';
import type { Found } from './draft.ts';
import { readFormula } from './formula.ts';
import { readList } from './lists.ts';
import {
  htmlText,
  isHtmlTable,
  isWikiTable,
  wikiText,
  withoutConsole,
  withoutMargin,
} from './markup.ts';
import { readPolynomials } from './polynomials.ts';
import { settle, type Imported } from './settle.ts';
import { readStages } from './stages.ts';
import { isTex, texLines } from './tex.ts';
import { linesOf, MOST_LINES, plainCharacters, refusalAt, type Piece } from './text.ts';
import { isYaml, readYamlMethod } from './yaml.ts';

/** Room for a whole tableau of long decimals on one line. */
const LONGEST_LINE = 400_000;

function plainLines(typed: string): Piece[] {
  const unmarked = isHtmlTable(typed)
    ? htmlText(typed)
    : isWikiTable(typed)
      ? wikiText(typed)
      : typed;
  const text = plainCharacters(withoutConsole(withoutMargin(unmarked)))
    .replace(/^ *(```|~~~).*/gm, '')
    .replace(/<\/?math[^<>]*>/g, '$');
  for (const line of linesOf(text.trimEnd())) {
    if (line.line > MOST_LINES) throw refusalAt(line, 'there are too many lines for one method');
    if (line.text.length > LONGEST_LINE) throw refusalAt(line, 'the line is too long');
    if (line.text.match(/[\w.]+|\s+/g)?.some((word) => word.length > LIMITS.expressionLength)) {
      throw refusalAt(line, `an entry may have at most ${LIMITS.expressionLength} characters`);
    }
  }
  return isTex(text.replace(/^ *[%#].*/gm, ''))
    ? texLines(text.trimEnd())
    : linesOf(text.trimEnd());
}

function fromFile(kind: string, held: Method | Method[]): Imported {
  const methods = [held].flat();
  if (methods.length === 1) exactValues(methods[0]);
  const readings = methods.map((method, k) => ({
    method,
    choice: methods.length > 1 ? (method.name ?? method.id ?? `method ${k + 1}`) : '',
    consistent: true,
  }));
  return { kind, readings, ambiguous: methods.length > 1, notes: [], isList: Array.isArray(held) };
}

/**
 * Reads a method as people have it: a table, LaTeX, code, a list, a formula, ρ and σ, or JSON.
 * With `sliders`, a Greek letter that has no value becomes a parameter.
 */
export function importMethod(typed: string, { sliders = false } = {}): Imported {
  if (typed.length > LIMITS.fileBytes)
    throw new Refusal(`the text may have at most ${LIMITS.fileBytes / 2 ** 20} MB`);
  if (typed.trim() === '') throw new Refusal('the text is empty');
  if (isJson(typed) && (/\bform\b/.test(typed) || !typed.includes('[')))
    return fromFile('JSON', readJsonMethods(typed));
  const text = typed.replace(/\r+\n|[\r\u0085\u2028\u2029]/g, '\n');
  const header = readHeader(text);
  if (!header.form && isYaml(text)) {
    const read = readYamlMethod(text);
    return 'data' in read
      ? fromFile('YAML', readMethods(read.data))
      : settle(read, header, sliders);
  }
  const lines = plainLines(header.form ? text.replace(/^[%#].*/gm, '') : text);
  const delimiter = delimiterOf(lines.filter((line) => line.text.trim()));
  const list = attempt(() => readList(lines));
  const isHeaded = list instanceof Refusal ? /\bi[\s,;]+j\b|\bk\s+j\b/.test(text) : list?.headed;
  const listed = () => {
    if (list instanceof Refusal) throw list;
    return list;
  };
  const hasArrays = lines.some((line) => /\b(A|alpha) ?= ?(\[|np\.|zeros)/.test(line.text));
  const isRuled =
    lines.some((line) => line.text.includes('|')) && lines.some((line) => isRule(line.text));
  const tables = [
    ...new Set([delimiter, delimiter === '\t' || delimiter === '|' ? ' ' : delimiter]),
  ].map((own) => () => readAligned(lines, own));
  const formulas =
    header.form || hasArrays || isRuled
      ? []
      : [readPolynomials, readStages, readFormula].map((reader) => () => reader(lines));
  const code = () => readCode(lines, header);
  // The likeliest reader comes first, and its refusal stands unless another finds a sound method.
  const readers: (() => Found | undefined)[] = [
    ...(isHeaded ? [listed] : []),
    ...formulas,
    ...(isRuled && !hasArrays ? [...tables, code] : [code, ...tables]),
    ...(isHeaded ? [] : [listed]),
  ];
  let first: Imported | Refusal | undefined;
  for (const reader of readers) {
    const result = attempt(() => {
      const found = reader();
      return found && settle(found, header, sliders);
    });
    if (result && !(result instanceof Refusal) && (header.form || result.readings[0].consistent))
      return result;
    first ??= result;
  }
  if (!first || first instanceof Refusal) throw first ?? new Refusal('no method was found');
  return first;
}
