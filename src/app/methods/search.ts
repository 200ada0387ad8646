import { doubles } from '../../core/algebra/doubles.ts';
import { isLowerTriangular } from '../../core/algebra/matrix.ts';
import { isRungeKutta } from '../../core/forms/runge-kutta/form.ts';
import type { CatalogueEntry } from '../../core/methods/catalogue.ts';
import type { Family } from '../../core/methods/families/family.ts';
import { GROUPS, type Group } from '../../core/methods/groups.ts';
import type { Method } from '../../core/methods/method.ts';
import { loweredDoubles } from '../../core/methods/values.ts';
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
  // Algebraic stability implies B-stability, and is the same for a method with distinct nodes.
  ['(?:algebraically |b ?)stable', (report) => report.algebraicallyStable === true],
  ['stiffly accurate', (report) => report.stifflyAccurate === true],
  ['symplectic', (report) => report.symplectic === true],
  ['ssp', (report) => valueToNumber(report.sspCoefficient ?? 0) > 0],
  ['explicit', (report) => report.explicit],
  ['implicit', (report) => !report.explicit],
];

const ORDINALS = ['first', 'second', 'third', 'fourth', 'fifth', 'sixth', 'seventh', 'eighth'];
const ORDINAL = new RegExp(`\\b(?:(\\d+)(?:st|nd|rd|th)|(${ORDINALS.join('|')})) order\\b`, 'g');
const FILLERS = ['and', 'of', 'with', 'method', 'methods', 'order'];

/** Each way to write a comparison, with the signs of value − bound that it accepts. */
const COMPARISONS: [string, number[]][] = [
  ['>=|=>|≥|at least', [0, 1]],
  ['<=|=<|≤|at most|up to', [-1, 0]],
  ['!=|<>', [-1, 1]],
  ['>|above|over|more than', [1]],
  ['<|below|under|less than|fewer than', [-1]],
  ['==?', [0]],
];
const COMPARISON = `(${COMPARISONS.map(([pattern]) => pattern).join('|')})`;

function compared(
  value: number | undefined,
  comparison: string | undefined,
  bound: string,
): boolean {
  const found = COMPARISONS.find(([pattern]) =>
    new RegExp(`^(?:${pattern})$`).test(comparison || '='),
  );
  return value !== undefined && !!found?.[1].includes(Math.sign(value - Number(bound)));
}

/** The numbers of a report that can be compared, by the words for them. */
const QUANTITIES: [string, (report: Report) => number | undefined][] = [
  ['stage order', (report) => report.stageOrder],
  ['embedded order', (report) => report.embeddedOrder],
  ['order', (report) => report.order],
  ['stages?', (report) => report.stages],
  ['steps?', (report) => report.steps],
  ['(?:alpha|angle|α)', (report) => report.alphaDegrees],
];

/** The diagonal of a Butcher tableau that is lower triangular, but not explicit. */
function implicitDiagonal(method: Method): number[] | undefined {
  const values = isRungeKutta(method) && loweredDoubles(method);
  if (!values || !isLowerTriangular(doubles, values.A)) return undefined;
  const diagonal = values.A.map((row, i) => row[i]);
  return diagonal.some((x) => x !== 0) ? diagonal : undefined;
}

const areEqual = (xs: number[]) => xs.every((x) => x !== 0 && Math.abs(x - xs[0]) < 1e-9);

/** Words for the shape of a tableau, each with its test of the diagonal. */
const SHAPES = new Map<string, (diagonal: number[]) => boolean>([
  ['dirk', () => true],
  ['sdirk', areEqual],
  ['esdirk', ([first, ...rest]) => first === 0 && areEqual(rest)],
]);

function hasShape(word: string, method: Method): boolean {
  const test = SHAPES.get(word);
  const diagonal = test && implicitDiagonal(method);
  return !!diagonal && test(diagonal);
}

export function parseQuery(text: string): Query {
  const conditions: Condition[] = [];
  const sizes: string[] = [];
  let rest = fold(text.replaceAll('≠', '!=')).replace(
    ORDINAL,
    (_, n, word) => `order ${n ?? ORDINALS.indexOf(word) + 1}`,
  );
  const take = (pattern: string, condition: (...groups: string[]) => Condition) => {
    rest = rest.replace(new RegExp(`(?<![a-z\\d])${pattern}\\b`, 'g'), (_, ...groups) => {
      conditions.push(condition(...groups));
      return ' ';
    });
  };
  for (const [adjective, holds] of ADJECTIVES) {
    take(`(not |non ?)?${adjective}`, (not) => (report) => holds(report) === !not);
  }
  const takeQuantities = (comparison: string) => {
    for (const [name, valueOf] of QUANTITIES) {
      take(
        `${name} ?${comparison} ?(\\d+(?:\\.\\d+)?)`,
        (sign, n) => (report) => compared(valueOf(report), sign, n),
      );
    }
  };
  // In "order > 2 steps < 4" a number belongs to the word before it, and in "2 steps" to the word after.
  takeQuantities(COMPARISON);
  take(`${COMPARISON}? ?(\\d+) (stages|steps?|stage(?! order))`, (sign, n, noun) => {
    if (!sign) sizes.push(n);
    return (report) => compared(report[noun.startsWith('stage') ? 'stages' : 'steps'], sign, n);
  });
  takeQuantities('()');
  // A sign of comparison that belongs to nothing matches nothing, so that it is not dropped unseen.
  const stray = rest.match(/[<>=≤≥]/g) ?? [];
  const words = [...wordsOf(rest).filter((word) => !FILLERS.includes(word)), ...stray];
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
  hasWords(
    words.filter((word) => !hasShape(word, method)),
    [method.name, method.id, method.form],
    group,
    method.source,
  );

/** A family has no properties of its own, so a search for properties alone leaves it out. */
export function isFamilyNamed({ words, conditions }: Query, family: Family): boolean {
  const id = family.id(family.settings.map(({ initial }) => initial));
  const letters = words.filter((word) => !isNumber(word));
  if (letters.length === 0) return words.length + conditions.length === 0;
  return hasWords(letters, [family.title, id], family.group, family.source);
}
