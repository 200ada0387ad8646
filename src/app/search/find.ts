import { baseForms } from '../../notebook/course/word-forms.ts';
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

/**
 * The text as `-word-word-`, without capitals, accents or the names of TeX's commands. It comes in
 * base forms, and also as written, since a half-typed word such as "matric" has no base form.
 */
function folded(text: string) {
  const words = text.replace(/\\[a-z]+/gi, ' ');
  return { base: `-${baseForms(words)}-`, written: `-${slugOf(words)}-` };
}

type Folded = ReturnType<typeof folded>;

export const prepare = (entries: Entry[]) =>
  entries.map((entry) => ({
    entry,
    names: [entry.title, ...(entry.also ?? [])].map(folded),
    text: folded(entry.text),
  }));

/** The typed words. "A-stable" stays one. */
export const searchTerms = (query: string) => query.split(/\s+/).filter(slugOf);

/**
 * Finds typed words at the start of a word. Whole words are also found however they are joined:
 * "stepsize" finds "step size", and "non-linear" finds "nonlinear".
 */
function matcher(typed: string) {
  const [base, written] = [baseForms(typed), slugOf(typed)];
  const joined = [...base.replaceAll('-', '')].join('-?');
  const anywhere = new RegExp(`-${base === written ? `${base}|-` : ''}${joined}(?=-)`, 'g');
  const whole = new RegExp(`^-${joined}-$`);
  const count = (text: Folded) =>
    text.base.match(anywhere)?.length ?? Number(text.written.includes(`-${written}`));
  return {
    count,
    isIn: (text: Folded) => count(text) > 0,
    isAll: (text: Folded) => whole.test(text.base),
  };
}

/**
 * The entries that hold every term, ranked by exact title, phrase in the title, terms in the title,
 * and then count in the text. MiniSearch's BM25 ranked worse: see docs/catalogue.md.
 */
export function find(index: ReturnType<typeof prepare>, query: string): Entry[] {
  const words = searchTerms(query).map(matcher);
  if (words.length === 0) return [];
  const phrase = matcher(query);
  const scored = index.flatMap(({ entry, names, text }) => {
    const named = ({ isIn }: typeof phrase) => names.some(isIn);
    const holds = (word: typeof phrase) => named(word) || word.isIn(text);
    if (!words.every(holds) && !holds(phrase)) return [];
    const score =
      100 * Number(names.some(phrase.isAll)) +
      20 * Number(named(phrase)) +
      (10 * words.filter(named).length) / words.length +
      Math.min(5, phrase.count(text));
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
  const words = searchTerms(query).map(matcher);
  const tokens = text.split(MATHS).flatMap((part, i): Token[] =>
    i % 2
      ? [{ text: part.slice(1, -1), kind: 'maths' }]
      : part
          .split(/(\s+)/)
          .filter(Boolean)
          .map((word) => ({
            text: word,
            kind: words.some(({ isIn }) => isIn(folded(word))) ? 'match' : 'plain',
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
