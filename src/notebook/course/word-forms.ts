import { slugOf } from '../labels.ts';

/** Each rule rewrites a plural ending, and the first that applies is taken. */
const PLURALS: [RegExp, string][] = [
  [/(matr|append)ices$/, '$1ix'],
  [/(ind|vert|simpl)ices$/, '$1ex'],
  [/(analy|hypothe|parenthe)ses$/, '$1sis'],
  [/^axes$/, 'axis'],
  [/^(loc|radi|modul|tor|foc)i$/, '$1us'],
  [/^(spectr|maxim|minim|extrem|equilibri|moment)a$/, '$1um'],
  [/^(criteri|phenomen)a$/, '$1on'],
  [/^leaves$/, 'leaf'],
  [/eaux$/, 'eau'],
  [/ulae$/, 'ula'],
  [/(..)ies$/, '$1y'],
  [/(ss|x|ch|sh|zero)es$/, '$1'],
  [/(..[^sui]|eau)s$/, '$1'],
];

/** These bring British and American spellings together, and those of a name with an umlaut. */
const SPELLINGS: [RegExp, string][] = [
  [/([iy])z/g, '$1s'],
  [/(...)our/g, '$1or'],
  [/(..[tb])re(d?)$/, '$1er$2'],
  [/centered/, 'centerd'],
  [/(...)ll/g, '$1l'],
  [/ogue$/, 'og'],
  [/mme$/, 'm'],
  [/^grey/, 'gray'],
  [/^artefact/, 'artifact'],
  [/^practis/, 'practic'],
  [/ø/g, 'o'],
  [/ß/g, 'ss'],
  [/(.[aou])e(?=[^s].)/g, '$1'],
];

function baseForm(word: string): string {
  const plural = PLURALS.find(([ending]) => ending.test(word));
  const singular = plural ? word.replace(...plural) : word;
  return SPELLINGS.reduce((result, rule) => result.replace(...rule), singular);
}

export const withoutPossessives = (text: string) => text.replace(/(?<=\p{L})['’]s\b/giu, '');

const known = new Map<string, string>();

/**
 * The text as `word-word`, with each word in a form that its plural, its possessive and its other
 * spellings share. The form is for comparing, and need not be English.
 */
export const baseForms = (text: string) =>
  slugOf(withoutPossessives(text)).replace(/[^-]+/g, (word) => {
    if (!known.has(word)) known.set(word, baseForm(word));
    return known.get(word) ?? word;
  });
