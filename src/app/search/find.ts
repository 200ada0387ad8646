import { slugOf } from '../../notebook/labels.ts';

/** An entry of the search. A match in its title ranks above one in its text. */
export interface Entry {
  href: string;
  title: string;
  /** Synonyms of the title. */
  also?: string[];
  /** The lesson or group that holds the entry. */
  place?: string;
  text: string;
}

const MATHS = /(\$[^$]*\$)/;
const EXCERPT_LENGTH = 150;

/** The text as `-word-word-`, without capitals, accents or the names of TeX's commands. */
const folded = (text: string) => `-${slugOf(text.replace(/\\[a-z]+/gi, ' '))}-`;

export const prepare = (entries: Entry[]) =>
  entries.map((entry) => ({
    entry,
    names: [entry.title, ...(entry.also ?? [])].map(folded),
    text: folded(entry.text),
  }));

/** The prefixes to find: each typed word must begin a word, and "A-stable" stays one term. */
export const searchTerms = (query: string) =>
  query
    .split(/\s+/)
    .map(slugOf)
    .filter(Boolean)
    .map((word) => `-${word}`);

/**
 * The entries that hold every term, ranked by exact title, phrase in the title, terms in the title,
 * and then count in the text. MiniSearch's BM25 ranked worse: see docs/catalogue.md.
 */
export function find(index: ReturnType<typeof prepare>, query: string): Entry[] {
  const words = searchTerms(query);
  const phrase = words.join('');
  if (!phrase) return [];
  const scored = index.flatMap(({ entry, names, text }) => {
    const named = (term: string) => names.some((name) => name.includes(term));
    if (!words.every((term) => named(term) || text.includes(term))) return [];
    const score =
      100 * Number(names.includes(`${phrase}-`)) +
      20 * Number(named(phrase)) +
      (10 * words.filter(named).length) / words.length +
      Math.min(5, text.split(phrase).length - 1);
    return { entry, score };
  });
  return scored.sort((a, b) => b.score - a.score).map(({ entry }) => entry);
}

interface Token {
  text: string;
  kind: 'plain' | 'maths' | 'match';
}

/** A line or two around the first match. No formula is cut. */
export function excerpt(text: string, query: string): Token[] {
  const words = searchTerms(query);
  const tokens = text.split(MATHS).flatMap((part, i): Token[] =>
    i % 2
      ? [{ text: part.slice(1, -1), kind: 'maths' }]
      : part
          .split(/(\s+)/)
          .filter(Boolean)
          .map((word) => ({
            text: word,
            kind: words.some((term) => folded(word).includes(term)) ? 'match' : 'plain',
          })),
  );
  const match = tokens.findIndex(({ kind }) => kind === 'match');
  const start = match < 20 ? 0 : match - 10;
  let [end, length] = [start, 0];
  while (end < tokens.length && (length < EXCERPT_LENGTH || end <= match))
    length += tokens[end++].text.length;
  const dots = (cut: boolean): Token[] => (cut ? [{ text: '…', kind: 'plain' }] : []);
  return [...dots(start > 0), ...tokens.slice(start, end), ...dots(end < tokens.length)];
}
