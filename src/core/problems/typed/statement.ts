import { splitOutside } from '../../expression/brackets.ts';
import { FUNCTIONS } from '../../expression/tree.ts';
import { Refusal } from '../../refusal.ts';
import { NAME, sides } from './pieces.ts';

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

export const formulasOf = (statement: Statement): string[] => [
  ...('formula' in statement ? [statement.formula] : []),
  ...('left' in statement ? [statement.left] : []),
  ...('time' in statement ? [statement.time] : []),
  ...('ends' in statement ? (statement.ends ?? []) : []),
];

const pattern = (source: string) => new RegExp(`^${source}$`, 'u');
const LEFT_SIDE = pattern(String.raw`(${NAME})\s*('*)\s*(?:\((.+)\))?`);
const KEYWORD = /^(exact|split|inverse|spectral|invariant|grid|boundary)\b:?\s+(?!=)(.*)$/;
const RESERVED: readonly string[] = [...FUNCTIONS, 'ln', 'min', 'max', 'pi', 't'];

function pair(text: string): string[] {
  const inside = /^\s*\[(.*)\]\s*$/.exec(text)?.[1];
  const ends =
    inside === undefined ? text.split(/\.{2,3}|…/) : splitOutside(inside, (k) => inside[k] === ',');
  if (ends.length !== 2) throw new Refusal('write two ends, as in [0, 10]');
  return ends.map((end) => end.trim());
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

/** Reads a statement in the plain form. */
export function readStatement(text: string): Statement {
  const [, keyword, rest] = KEYWORD.exec(text) ?? [];
  if (keyword) return withKeyword(keyword, rest);
  const [, range] = /^t\s*(?:in\b|∈|=)(.*)$/.exec(text) ?? [];
  if (range !== undefined) return { kind: 'interval', ends: pair(range) };

  const [left, formula] = sides(text);
  if (formula === undefined) throw new Refusal("an equals sign is missing, as in y' = -y");
  const [, name, primes, time] = LEFT_SIDE.exec(left) ?? [];
  if (!left) throw new Refusal("the left side is missing, as in y' = -y");
  if (
    !name ||
    (time && (RESERVED.includes(name) || /[()]/.test(time.replace(/\([^()]*\)/g, ''))))
  ) {
    return { kind: 'implicit', left, formula };
  }
  if (RESERVED.includes(name)) throw new Refusal(`"${name}" already has a meaning`);
  const order = primes.length;
  if (time && time.trim() !== 't') return { kind: 'initial', name, order, time, formula };
  if (order > 0) return { kind: 'equation', name, order, formula };
  const [, value, ends] = /^(.*?)(?:\sin\b|∈)(.*)$/.exec(formula) ?? [];
  if (ends === undefined) return { kind: 'value', name, formula };
  return { kind: 'value', name, formula: value.trim(), ends: pair(ends) };
}
