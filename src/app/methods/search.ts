import type { CatalogueEntry } from '../../core/methods/catalogue.ts';
import type { Family } from '../../core/methods/families/family.ts';
import { GROUPS, type Group } from '../../core/methods/groups.ts';
import { valueToNumber } from '../../core/properties/properties.ts';
import type { Report } from '../../core/report/report.ts';

type Condition = (report: Report) => boolean;

/** A parsed search: words to find in the names, and conditions on computed properties. */
export interface Query {
  words: string[];
  conditions: Condition[];
  /** The numbers typed as a size, as in "gauss 5" or "bdf 9 steps". */
  sizes: string[];
}

/** The text in lower case, without accents, and with a space for every dash. */
const fold = (text: string) =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .replaceAll('ø', 'o')
    .replace(/[\p{Pd}\s]+/gu, ' ');

const wordsOf = (text: string): string[] => fold(text).match(/\p{L}+|\d+/gu) ?? [];

const isNumber = (word: string) => /^\d/.test(word);

const ADJECTIVES: [string, Condition][] = [
  ['a ?stable', (report) => report.aStable === true],
  ['l ?stable', (report) => report.lStable === true],
  ['p ?stable', (report) => report.pStable === true],
  ['(?:zero|0) ?stable', (report) => report.zeroStable],
  ['algebraically stable', (report) => report.algebraicallyStable === true],
  ['symplectic', (report) => report.symplectic === true],
  ['ssp', (report) => valueToNumber(report.sspCoefficient ?? 0) > 0],
  ['explicit', (report) => report.explicit],
  ['implicit', (report) => !report.explicit],
];

const ORDINALS = ['first', 'second', 'third', 'fourth', 'fifth', 'sixth', 'seventh', 'eighth'];
const ORDINAL = new RegExp(`\\b(?:(\\d+)(?:st|nd|rd|th)|(${ORDINALS.join('|')})) order\\b`, 'g');
const FILLERS = ['and', 'of', 'with', 'method', 'methods', 'order'];

export function parseQuery(text: string): Query {
  const conditions: Condition[] = [];
  const sizes: string[] = [];
  let rest = fold(text).replace(
    ORDINAL,
    (_, n, word) => `order ${n ?? ORDINALS.indexOf(word) + 1}`,
  );
  const take = (pattern: string, condition: (...groups: string[]) => Condition) => {
    rest = rest.replace(new RegExp(`\\b${pattern}\\b`, 'g'), (_, ...groups) => {
      conditions.push(condition(...groups));
      return ' ';
    });
  };
  for (const [adjective, holds] of ADJECTIVES) {
    take(`(not |non ?)?${adjective}`, (not) => (report) => holds(report) === !not);
  }
  take('(\\d+) (stage|step)s?(?! order)', (n, noun) => {
    sizes.push(n);
    return (report) => report[noun === 'stage' ? 'stages' : 'steps'] === Number(n);
  });
  take('(stage )?order ?(>=|≥|at least)? ?(\\d+)', (stage, atLeast, n) => (report) => {
    const order = (stage ? report.stageOrder : report.order) ?? -1;
    return atLeast ? order >= Number(n) : order === Number(n);
  });
  const words = wordsOf(rest).filter((word) => !FILLERS.includes(word));
  return { words, conditions, sizes: [...sizes, ...words.filter(isNumber)] };
}

/** A source without its titles, which are the parts with long words in lower case. */
const authors = (source = '') => source.split(/[,;:]/).filter((part) => !/\s\p{Ll}{6}/u.test(part));

function hasWords(words: string[], names: string[], group: Group, source?: string): boolean {
  const found = wordsOf([...names, GROUPS[group].replace(/\d/g, ''), ...authors(source)].join(' '));
  return words.every((word) =>
    found.some((other) => (isNumber(word) ? other === word : other.startsWith(word))),
  );
}

export const isNamed = ({ words }: Query, { method, group }: CatalogueEntry): boolean =>
  hasWords(words, [method.name, method.id, method.form], group, method.source);

/** A family has no properties of its own, so a search for properties alone leaves it out. */
export function isFamilyNamed({ words, conditions }: Query, family: Family): boolean {
  const id = family.id(family.settings.map(({ initial }) => initial));
  const letters = words.filter((word) => !isNumber(word));
  if (letters.length === 0) return words.length + conditions.length === 0;
  return hasWords(letters, [family.title, id], family.group, family.source);
}
