import { splitOutside } from '../../expression/brackets.ts';
import { FUNCTIONS } from '../../expression/tree.ts';
import { Refusal } from '../../refusal.ts';
import { plainPrimes } from '../formula.ts';

/** One statement of a typed problem. `order` counts primes. */
export type Statement =
  | { kind: 'equation'; name: string; order: number; formula: string }
  | { kind: 'implicit'; left: string; formula: string }
  | { kind: 'initial'; name: string; order: number; time: string; formula: string }
  | { kind: 'value'; name: string; formula: string; ends?: string[] }
  | { kind: 'exact' | 'invariant' | 'split' | 'inverse'; name: string; formula: string }
  | { kind: 'spectral'; formula: string }
  | { kind: 'interval'; ends: string[] }
  | { kind: 'grid'; formula: string; ends: string[]; chebyshev: boolean }
  | { kind: 'boundary'; name: string; ends: string[] };

/** A statement's text, and where it stands: lines count from 1. */
export interface Piece {
  text: string;
  line: number;
  offset: number;
}

const NAME = String.raw`_*\p{L}[\p{L}\d_]*`;
const pattern = (source: string) => new RegExp(`^${source}$`, 'u');
const LEFT_SIDE = pattern(String.raw`(${NAME})\s*('*)\s*(?:\((.+)\))?`);
const LEIBNIZ = pattern(String.raw`d\^?(\d?)\s*(${NAME})\s*/\s*dt\^?\1`);
/** As in dy/dx = … or x in [0, 1]. */
const OTHER_TIME = /^(?:d\^?[\d²]?\p{L}\s*\/\s*d([xsz])\^?[\d²]?\s*=|([xsz])\s*(?:in\b|∈))/u;
const KEYWORD = /^(exact|split|inverse|spectral|invariant|grid|boundary)\b:?\s+(?!=)(.*)$/;
const RESERVED: readonly string[] = [...FUNCTIONS, 'ln', 'min', 'max', 'pi', 't'];

/** A line may hold several statements, between commas or semicolons; # starts a comment. */
export function pieces(text: string): Piece[] {
  let start = 0;
  return text.split('\n').flatMap((content, i) => {
    const code = content.split('#')[0];
    // The comma in 0,5 separates nothing: the parser will say that decimals take a point.
    const masked = code.replace(/(?<=\d),(?=\d)/g, '\0');
    const parts = splitOutside(masked, (k) => ',;'.includes(masked[k]));
    let offset = start;
    start += content.length + 1;
    return parts.flatMap((part) => {
      const piece = {
        text: part.trim().replaceAll('\0', ','),
        line: i + 1,
        offset: offset + part.search(/\S/),
      };
      offset += part.length + 1;
      return piece.text ? [piece] : [];
    });
  });
}

function pair(text: string): string[] {
  const inside = /^\s*\[(.*)\]\s*$/.exec(text)?.[1];
  const ends =
    inside === undefined ? text.split(/\.{2,3}|…/) : splitOutside(inside, (k) => inside[k] === ',');
  if (ends.length !== 2) throw new Refusal('write two ends, as in [0, 10]');
  return ends.map((end) => end.trim());
}

/** Splits at the first = that is not part of <= or >=. */
function sides(text: string): [left: string, right?: string] {
  const at = text.search(/(?<![<>])=/);
  return at < 0 ? [text] : [text.slice(0, at).trim(), text.slice(at + 1).trim()];
}

function withKeyword(keyword: string, rest: string): Statement {
  const [left, right] = sides(rest);
  if (keyword === 'invariant') return { kind: keyword, name: left, formula: right ?? left };
  if (keyword === 'spectral') {
    if (left !== 'bound' || !right) throw new Refusal('write it as in: spectral bound = 20/t');
    return { kind: keyword, formula: right };
  }
  if (keyword === 'grid') {
    const [, formula, chebyshev, domain] =
      /^(.*?)(\s[Cc]hebyshev)?\spoints\s+on(.*)$/.exec(rest) ?? [];
    if (!formula) throw new Refusal('write a grid as in: grid 20 points on [0, 1]');
    return {
      kind: keyword,
      formula: formula.trim(),
      ends: pair(domain),
      chebyshev: chebyshev !== undefined,
    };
  }
  const name = left.replace(/\s*\(\s*t\s*\)$/, '');
  if (right === undefined) throw new Refusal(`write it as in: ${keyword} y = …`);
  if (keyword === 'split') return { kind: keyword, name: name.replace(/'$/, ''), formula: right };
  if (keyword === 'exact' || keyword === 'inverse') return { kind: keyword, name, formula: right };
  return { kind: 'boundary', name, ends: pair(right) };
}

const withPrimes = (text: string) =>
  text.replace(new RegExp(String.raw`\bd(${NAME})\s*/\s*dt\b`, 'gu'), "$1'");

export function readStatement(typed: string): Statement {
  const text = plainPrimes(typed).replace(/[₀-₉]/g, (digit) => digit.normalize('NFKC'));
  const [, keyword, rest] = KEYWORD.exec(text) ?? [];
  if (keyword) return withKeyword(keyword, rest);
  const [, range] = /^t\s*(?:in\b|∈|=)(.*)$/.exec(text) ?? [];
  if (range !== undefined) return { kind: 'interval', ends: pair(range) };
  const [, from, to] = /^([^=?]*?)(?:<=|≤|<)\s*t\s*(?:<=|≤|<)([^=?]*)$/.exec(text) ?? [];
  if (from) return { kind: 'interval', ends: [from.trim(), to.trim()] };

  const other = OTHER_TIME.exec(text)?.slice(1).find(Boolean);
  if (other)
    throw new Refusal(`the independent variable is called t: write t in place of ${other}`);

  const [left, formula] = sides(text);
  if (formula === undefined) throw new Refusal("an equals sign is missing, as in y' = -y");
  const [, power, varying] = LEIBNIZ.exec(left.replaceAll('²', '2')) ?? [];
  const [, name, primes, time] =
    LEFT_SIDE.exec(varying ? varying + "'".repeat(Number(power || 1)) : left) ?? [];
  if (!left) throw new Refusal("the left side is missing, as in y' = -y");
  if (
    !name ||
    (time && (RESERVED.includes(name) || /[()]/.test(time.replace(/\([^()]*\)/g, ''))))
  ) {
    return { kind: 'implicit', left: withPrimes(left), formula: withPrimes(formula) };
  }
  if (RESERVED.includes(name)) throw new Refusal(`"${name}" already has a meaning`);
  const order = primes.length;
  if (time && time.trim() !== 't') return { kind: 'initial', name, order, time, formula };
  if (order > 0) return { kind: 'equation', name, order, formula };
  const [, value, ends] = /^(.*?)(?:\sin\b|∈)(.*)$/.exec(formula) ?? [];
  if (ends === undefined) return { kind: 'value', name, formula };
  return { kind: 'value', name, formula: value.trim(), ends: pair(ends) };
}
