import { splitOutside } from '../../expression/brackets.ts';
import { FUNCTIONS } from '../../expression/tree.ts';
import { attempt, Refusal } from '../../refusal.ts';
import { DERIVED } from '../formula.ts';

/** A statement's text, and its line, from 1. */
export interface Piece {
  text: string;
  line: number;
}

export type Complain = (line: number | undefined, message: string) => void;

/** Where a pass puts its errors and its warnings. */
export interface Report {
  complain: Complain;
  warn: Complain;
}

/** A line break that does not end its statement. */
export const SOFT_BREAK = '\v';
/** A matrix may be longer than a formula. */
const LONGEST_STATEMENT = 20_000;
/** Room for two formulas, and a little more. */
const LONGEST_SCALAR = 4200;

export const NAME = String.raw`_*\p{L}[\p{L}\d_]*`;
/** Matches where no name or number goes on to the left, or to the right. */
export const [START, END] = [String.raw`(?<![\p{L}\d_])`, String.raw`(?![\p{L}\d_])`];
/** What stands between a pair of round brackets, with up to two more levels of them. */
export const INSIDE = String.raw`(?:[^()]|\((?:[^()]|\([^()]*\))*\))*`;

/** Regular expressions from templates: one that must match a whole text, and one that finds all. */
export const whole = (source: TemplateStringsArray, ...parts: string[]) =>
  new RegExp(`^(?:${String.raw(source, ...parts)})$`, 'u');
export const every = (source: TemplateStringsArray, ...parts: string[]) =>
  new RegExp(String.raw(source, ...parts), 'gu');

const BUILT_IN = new Set([...FUNCTIONS, ...DERIVED.keys(), 'ln', 'min', 'max']);
export const isBuiltIn = (name: string) => BUILT_IN.has(name);

const WORD = every`(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?|(π|${NAME})`;
const HEAD = new RegExp(String.raw`^(${NAME})\s*('*)`, 'u');

/** All the names in a text, without primes. The e of 1e3 is none. */
export const words = (text: string): string[] =>
  [...text.matchAll(WORD)].flatMap(([, name]) => name ?? []);

export const replaceWords = (text: string, replace: (name: string, end: number) => string) =>
  text.replace(WORD, (all, name: string | undefined, at: number) =>
    name ? replace(name, at + name.length) : all,
  );

/** The name with which a statement starts, and the number of its primes. */
export function headOf(text: string) {
  const [, name = '', primes = ''] = HEAD.exec(text) ?? [];
  return { name, order: primes.length };
}

/** Splits at the first = that is not part of <= or >=. */
export function sides(text: string): [left: string, right?: string] {
  const at = text.search(/(?<![<>])=/);
  return at < 0 ? [text] : [text.slice(0, at).trim(), text.slice(at + 1).trim()];
}

/** Splits at the commas outside all brackets. */
export const items = (text: string, separators = ',') =>
  splitOutside(text, (k) => separators.includes(text[k])).map((item) => item.trim());

/** How many more brackets open than close. */
export function openBrackets(text: string): number {
  let depth = 0;
  for (let k = 0; k < text.length; k++) {
    const x = text[k];
    if (x === '(' || x === '[' || x === '{') depth++;
    else if (x === ')' || x === ']' || x === '}') depth--;
  }
  return depth;
}

/** A line break inside square brackets starts a new row of a matrix, unless it follows a sign. */
export const joinLines = (before: string, after: string) =>
  /\[[^\]()]*(\([^[\]]*)?$/.test(before.slice(-2000)) &&
  /[\p{L}\d_.)']\s*$/u.test(before.slice(-200)) &&
  /^\s*([\p{L}\d.(]|[-+]\S)/u.test(after) &&
  before.split('(').length === before.split(')').length
    ? `${before};${SOFT_BREAK}${after}`
    : `${before}${SOFT_BREAK}${after}`;

/** A line that is no statement goes on from the one before, if that is unfinished. */
function continues(before: string, line: string): boolean {
  if (before.length > LONGEST_STATEMENT || /(?<![<>])=|\bin\b|∈|[<≤].*[<≤]/.test(line))
    return false;
  const isOpen = /[-+*/=]/.test(before.trimEnd().slice(-1)) || openBrackets(before) > 0;
  return line.trim() !== '' && (isOpen || (/^\s*[-+*/]/.test(line) && before.includes('=')));
}

/** A line may hold several statements, between commas or semicolons; # starts a comment. */
export function pieces(text: string): Piece[] {
  const lines: string[] = [];
  for (const content of text.split('\n')) {
    const [code, before] = [content.split('#')[0], lines.at(-1)];
    if (before && continues(before, code)) lines[lines.length - 1] = joinLines(before, code);
    else lines.push(code);
  }
  let next = 1;
  const breaks = (part: string) => part.split(SOFT_BREAK).length - 1;
  return lines.flatMap((code) => {
    // The comma in 0,5 separates nothing: the parser will say that decimals take a point.
    const masked = code.replace(/(?<=\d),(?=\d)(?![\d.]+\s*[<≤])/g, '\0');
    const found = splitOutside(masked, (k) => ',;'.includes(masked[k])).flatMap((part) => {
      const line = next + breaks(part.slice(0, Math.max(part.search(/\S/), 0)));
      next += breaks(part);
      const text = part.trim().replaceAll('\0', ',').replace(/\s+/g, ' ');
      return text ? [{ text, line }] : [];
    });
    next++;
    return found;
  });
}

/** Rewrites each statement as any number of statements. One that is refused is left out. */
export function rewrite(
  all: Piece[],
  { complain }: Report,
  change: (text: string, line: number) => string | string[],
): Piece[] {
  return all.flatMap(({ text, line }) => {
    const result =
      text.length > (text.includes('[') ? LONGEST_STATEMENT : LONGEST_SCALAR)
        ? new Refusal(
            `a formula may have at most 2000 characters, and a matrix ${LONGEST_STATEMENT}`,
          )
        : attempt(() => change(text, line));
    if (!(result instanceof Refusal)) return [result].flat().map((text) => ({ text, line }));
    complain(line, result.message);
    return [];
  });
}

export interface LineError {
  /** The line, from 1, if the fault is in a single one. */
  line?: number;
  message: string;
}
