import { slugOf } from '../../notebook/labels.ts';

/** Something to be found: its title counts for more than its text. */
export interface Entry {
  href: string;
  title: string;
  /** Other names for it. */
  also?: string[];
  /** Where it stands. */
  place?: string;
  text: string;
}

const MATHS = /(\$[^$]*\$)/;
const EXCERPT_LENGTH = 150;

/** Words between hyphens, without capitals or accents, and without the names of TeX's commands. */
const folded = (text: string) => `-${slugOf(text.replace(/\\[a-z]+/gi, ' '))}-`;

export const prepare = (entries: Entry[]) =>
  entries.map((entry) => ({
    entry,
    names: [entry.title, ...(entry.also ?? [])].map(folded),
    text: folded(entry.text),
  }));

/** What to look for: each typed word begins a word, and "A-stable" stays in one piece. */
export const needlesOf = (query: string) =>
  query
    .split(/\s+/)
    .map(slugOf)
    .filter(Boolean)
    .map((word) => `-${word}`);

/** The entries that hold every word, the best first. */
export function find(prepared: ReturnType<typeof prepare>, query: string): Entry[] {
  const needles = needlesOf(query);
  const phrase = needles.join('');
  if (!phrase) return [];
  const scored = prepared.flatMap(({ entry, names, text }) => {
    const named = (needle: string) => names.some((name) => name.includes(needle));
    if (!needles.every((needle) => named(needle) || text.includes(needle))) return [];
    const score =
      100 * Number(names.includes(`${phrase}-`)) +
      20 * Number(named(phrase)) +
      (10 * needles.filter(named).length) / needles.length +
      Math.min(5, text.split(phrase).length - 1);
    return { entry, score };
  });
  return scored.sort((a, b) => b.score - a.score).map(({ entry }) => entry);
}

export interface Piece {
  text: string;
  kind: 'plain' | 'maths' | 'match';
}

/** A line or two around the first match. No formula is cut. */
export function excerpt(text: string, query: string): Piece[] {
  const needles = needlesOf(query);
  const pieces = text.split(MATHS).flatMap((part, i): Piece[] =>
    i % 2
      ? [{ text: part.slice(1, -1), kind: 'maths' }]
      : part
          .split(/(\s+)/)
          .filter(Boolean)
          .map((word) => ({
            text: word,
            kind: needles.some((needle) => folded(word).includes(needle)) ? 'match' : 'plain',
          })),
  );
  const match = pieces.findIndex(({ kind }) => kind === 'match');
  const start = match < 20 ? 0 : match - 10;
  let [end, length] = [start, 0];
  while (end < pieces.length && (length < EXCERPT_LENGTH || end <= match))
    length += pieces[end++].text.length;
  const dots = (cut: boolean): Piece[] => (cut ? [{ text: '…', kind: 'plain' }] : []);
  return [...dots(start > 0), ...pieces.slice(start, end), ...dots(end < pieces.length)];
}
