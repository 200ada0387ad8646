import { LIMITS } from '../../limits.ts';
import { attempt, Refusal } from '../../refusal.ts';
import { readHeader, type Header } from '../header.ts';
import { isJson, parseJson } from '../json.ts';
import { readAligned } from './aligned.ts';
import { delimiterOf, isRule } from './cells.ts';
import { readCode, readConstant } from './code.ts';
import type { Collected } from './candidate.ts';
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
import { chooseReading, listOf, type Imported } from './choose.ts';
import { readStages } from './stages.ts';
import { isTex, texLines } from './tex.ts';
import {
  flatNames,
  linesOf,
  MOST_LINES,
  plainCharacters,
  refusalAt,
  unusedNote,
  type Excerpt,
} from './text.ts';
import { isYaml, parseYaml, readData } from './data.ts';

/** Room for a whole tableau of long decimals on one line. */
const LONGEST_LINE = 400_000;

const WORD = /[\d.]+(?:e[-+]?\d+)?|\p{L}[\p{L}\d_.]*/giu;

const ARRAY = /\b([a-z]\w{0,40}) ?= ?(?:np\.array\()?[[{][[{( -]{0,9}\.?\d[^=]{0,80}?[,; ]/gi;
const arraysIn = (lines: Excerpt[]) =>
  lines.flatMap(({ text }) => [...text.matchAll(ARRAY)].map(([, name]) => name));

function plainLines(typed: string): Excerpt[] {
  const unmarked = isHtmlTable(typed)
    ? htmlText(typed)
    : isWikiTable(typed)
      ? wikiText(typed)
      : typed;
  const text = plainCharacters(withoutConsole(withoutMargin(unmarked))).replace(
    /<\/?math[^<>]*>/g,
    '$',
  );
  for (const line of linesOf(text.trimEnd())) {
    if (line.line > MOST_LINES) throw refusalAt(line, 'there are too many lines for one method');
    if (line.text.length > LONGEST_LINE) throw refusalAt(line, 'the line is too long');
    if (line.text.match(/[\w.]+|\s+/g)?.some((word) => word.length > LIMITS.expressionLength)) {
      throw refusalAt(line, `an entry may have at most ${LIMITS.expressionLength} characters`);
    }
  }
  return isTex(text.replace(/^ *([%#]|\/\/).*|"""[^]{0,5000}?"""|\/\*[^]{0,5000}?\*\//gm, ''))
    ? texLines(text.trimEnd())
    : linesOf(text.trimEnd());
}

/**
 * The lines without the definitions of the parameters that the header declares, and with neutral
 * names for them, so that a parameter called b or beta is not taken for an array or a label.
 */
function withoutParameters(typed: Excerpt[], header: Header) {
  const names = new Map([...header.parameters.keys()].map((name, k) => [name, `omega${900 + k}`]));
  const constants = new Map<string, Excerpt>();
  const lines = typed.map(({ text: own, line }) => {
    const text = names.size > 0 ? flatNames(own).replace(WORD, (x) => names.get(x) ?? x) : own;
    const [, name, value] = /^\s*(omega9\d\d) ?=([^;%#]*)/.exec(text) ?? [];
    if (name) constants.set(name, { text: readConstant(value, line), line });
    return { text: name ? '' : text, line };
  });
  const parameters = new Map([...header.parameters].map(([own, x]) => [names.get(own) ?? own, x]));
  return { lines, constants, header: { ...header, parameters } };
}

/**
 * Reads a method as people have it: a table, LaTeX, code, a list, a formula, ρ and σ, or JSON.
 * With `sliders`, a letter that has no value becomes a parameter.
 */
export function importMethod(typed: string, { sliders = false } = {}): Imported {
  if (typed.length > LIMITS.fileBytes)
    throw new Refusal(`the text may have at most ${LIMITS.fileBytes / 2 ** 20} MB`);
  if (typed.trim() === '') throw new Refusal('the text is empty');
  const text = typed
    .replace(/\r+\n|[\r\u0085\u2028\u2029]/g, '\n')
    .replace(/^ {0,80}(```|~~~).*/gm, '');
  const spaced = text.replace(/[\u00a0\u202f]/g, ' ');
  if (isJson(spaced)) {
    // A dictionary of Python or an object of JavaScript starts as JSON does.
    const data = attempt(() => parseJson(spaced));
    if (!(data instanceof Refusal)) return readData(data, 'JSON', sliders);
    if (/\bform\b/.test(text) || !text.includes('[')) throw data;
  }
  const declared = readHeader(text);
  if (!declared.form && isYaml(spaced)) return readData(parseYaml(spaced), 'YAML', sliders);
  const { lines, constants, header } = withoutParameters(
    plainLines(declared.form ? text.replace(/^[%#].*/gm, '') : text),
    declared,
  );
  const choose = (own: Collected) =>
    chooseReading(
      { ...own, constants: new Map([...(own.constants ?? []), ...constants]) },
      header,
      sliders,
    );
  const delimiter = delimiterOf(lines.filter((line) => line.text.trim()));
  const list = attempt(() => readList(lines));
  const isHeaded = list instanceof Refusal ? /\bi[\s,;]+j\b|\bk\s+j\b/.test(text) : list?.headed;
  const listed = () => {
    if (list instanceof Refusal) throw list;
    return list;
  };
  const hasArrays = lines.some((line) =>
    /\b(A|alpha|a_lower)(\[\d+\])* ?= ?([[{]|np\.|zeros)|->A\[|= convert\(/.test(line.text),
  );
  const isRuled =
    lines.some((line) => line.text.includes('|')) && lines.some((line) => isRule(line.text));
  const tables = [
    ...new Set([delimiter, delimiter === '\t' || delimiter === '|' ? ' ' : delimiter]),
  ].map((own) => () => readAligned(lines, own));
  const formulas =
    header.form || hasArrays || isRuled
      ? []
      : [readPolynomials, readStages, readFormula].map((reader) => () => reader(lines));
  const code = () => readCode(lines, [...constants.keys()]);
  // The likeliest reader comes first, and its refusal stands unless another finds a sound method.
  const readers: (() => Collected | Collected[] | undefined)[] = [
    ...(isHeaded ? [listed] : []),
    ...formulas,
    ...(isRuled && !hasArrays ? [...tables, code] : [code, ...tables]),
    ...(isHeaded ? [] : [listed]),
  ];
  let first: Imported | Refusal | undefined;
  for (const reader of readers) {
    let isFinal = false;
    const result = attempt(() => {
      const methods = [reader() ?? []].flat();
      // To read arrays of code as the rows of a table would lose some of them.
      isFinal = reader === code && hasArrays && !isRuled && methods.length > 0;
      // Only the reader of code takes arrays in brackets that stand beside a table or a formula.
      if (reader !== code)
        for (const own of methods)
          own.notes = [...(own.notes ?? []), ...unusedNote(arraysIn(lines))];
      if (methods.length < 2) return methods.map(choose).at(0);
      return listOf(methods.map((own) => [own.title ?? '', attempt(() => choose(own))]));
    });
    if (result && !(result instanceof Refusal) && (header.form || result.readings[0].consistent))
      return result;
    first ??= result;
    if (isFinal) break;
  }
  if (!first || first instanceof Refusal) throw first ?? new Refusal('no method was found');
  return first;
}
