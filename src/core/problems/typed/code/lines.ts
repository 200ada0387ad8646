import { splitOutside } from '../../../expression/brackets.ts';
import { Refusal } from '../../../refusal.ts';
import { nestedLists } from '../passes/brackets.ts';
import { every, INSIDE, items, joinLines, NAME, openBrackets, type Piece } from '../pieces.ts';

export type Language = 'python' | 'matlab';

export interface CodeLine extends Piece {
  indent: number;
}

const MARKS: [Language, RegExp][] = [
  ['matlab', /@ ?\([\w ,~]*\)|^[ \t]*function\b.*\(|\bode\d\d\w* ?\(/m],
  ['python', /^[ \t]*def \w+ ?\(|\blambda +\w+ ?,[\w ,=.]*:|\b(solve_ivp|odeint) ?\(/m],
];

export const languageOf = (text: string) =>
  MARKS.find(([, mark]) => mark.test(text.replace(/#.*/g, '')))?.[0];

/** The statements of a program, without comments, and each on one line. */
export function codeLines(source: string, language: Language): CodeLine[] {
  const blank = (text: string) => text.replace(/[^\n]/g, '');
  const text =
    language === 'python'
      ? source.replace(/("""|''')[^]*?\1/g, blank).replace(/^(>>>|\.\.\.) /gm, '')
      : source.replace(/^\s*%\{[^]*?%\}/gm, blank).replace(/^>> /gm, '');
  const joined: CodeLine[] = [];
  let isContinued = false;
  text.split('\n').forEach((content, i) => {
    // A quote after a name or bracket transposes. Any other starts a string, whose text is not needed.
    const bare = content
      .replace(/(?<=\bode\d\d\w* ?\( ?)'(\w+)'/, '@$1')
      .replace(/"[^"]*"|(?<![\w)\].']|'')'[^']*'|(?<=\b[rf])'[^']*'/g, '""')
      .replace(language === 'python' ? /#.*/ : /[%#].*/, '');
    const code = bare.replace(/\\\s*$|\.\.\..*/, '');
    if (language === 'python' && code.includes('^')) {
      throw new Refusal('in Python ^ is no power: write ** in its place', `line ${i + 1}`);
    }
    if (language === 'matlab' && /\^ ?-?[\w.]+ ?\^/.test(code)) {
      throw new Refusal(
        'MATLAB reads a^b^c as (a^b)^c, and books do not: add brackets',
        `line ${i + 1}`,
      );
    }
    const last = joined.at(-1);
    if (last && (isContinued || openBrackets(last.text) > 0)) {
      const isRow = language === 'matlab' && !isContinued;
      last.text = isRow ? joinLines(last.text, code) : `${last.text} ${code}`;
    } else if (code.trim()) joined.push({ text: code, line: i + 1, indent: code.search(/\S/) });
    isContinued = code !== bare;
  });
  return joined.flatMap(({ text, line, indent }) => {
    const separators = language === 'matlab' ? ';,' : ';';
    return splitOutside(text, (k) => separators.includes(text[k]))
      .map((part) => ({ text: part.replace(/\s+/g, ' ').trim(), line, indent }))
      .filter((part) => part.text);
  });
}

const RENAMED = new Map(
  Object.entries({
    fabs: 'abs',
    absolute: 'abs',
    power: 'pow',
    arctan2: 'atan2',
    maximum: 'max',
    minimum: 'min',
    matmul: 'dot',
    identity: 'eye',
    arcsinh: 'asinh',
    arccosh: 'acosh',
    arctanh: 'atanh',
    array: '',
    asarray: '',
    float: '',
    float64: '',
  }),
);

/** Python's index as one that counts from 1. A negative one still counts from the end. */
function fromOne(index: string): string {
  if (/^\d+$/.test(index)) return String(Number(index) + 1);
  return /^-\d+$/.test(index) ? index : `(${index}) < 0 ? ${index} : ${index} + 1`;
}

/** A formula of a program in the wider notation, where indices count from 1. */
export function plainFormula(code: string, language: Language): string {
  if (language === 'matlab')
    return nestedLists(code, true).replace(/\.'/g, "'").replace(/\(:\)/g, '');
  return code
    .replace(/\b(?:np|numpy|math|cmath|sp|scipy|jnp)\.(?:linalg\.)?/g, '')
    .replace(/, ?dtype ?= ?\w+/g, '')
    .replace(/(?<=\d)_(?=\d{3})/g, '')
    .replace(every`(${NAME})\.dot\(`, 'dot($1, ')
    .replace(/\.dot\(/g, '@(')
    .replace(every`(${NAME})\.T\b`, 'transpose($1)')
    .replace(every`(${NAME})(?= ?\()`, (name) => RENAMED.get(name) ?? name)
    .replace(
      every`\b(where|complex|square|heaviside)\((${INSIDE})\)`,
      (_, name: string, inside: string) => {
        const [a, b, c] = items(inside);
        if (name === 'heaviside') return `(${a} > 0 ? 1 : ${a} < 0 ? 0 : ${b ?? 0.5})`;
        if (name === 'square') return `((${a})**2)`;
        return name === 'where' ? `(${a} ? ${b} : ${c})` : `(${a} + (${b})*1j)`;
      },
    )
    .replace(
      /(?<=[\w\]])\[([^[\]]+)\]/g,
      (_, indices: string) => `[${items(indices).map(fromOne).join(', ')}]`,
    )
    .replace(/\*\*|\*|@/g, (sign) => ({ '**': ' .^', '*': ' .*', '@': '*' })[sign] ?? sign);
}
