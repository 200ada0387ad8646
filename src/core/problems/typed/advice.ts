import { CONSTANTS } from '../../expression/tree.ts';
import { primed, unprimed, wordsIn } from '../formula.ts';
import type { Located } from './assemble.ts';
import { swapTime } from './passes/independent.ts';
import { headOf, isBuiltIn, words, type Complain, type LineError, type Piece } from './pieces.ts';
import { formulasOf } from './statement.ts';

const LONGEST_PRODUCT = 12;

/** A word as a product of known names and functions: `xy` as `x y`, and `tsint` as `t sin(t)`. */
export function asProduct(word: string, isKnown: (name: string) => boolean): string | undefined {
  if (word.length > LONGEST_PRODUCT) return undefined;
  const factors = (rest: string) => (isKnown(rest) ? rest : asProduct(rest, isKnown));
  for (let k = word.length - 1; k > 0; k--) {
    const [head, tail] = [word.slice(0, k), word.slice(k)];
    if (isBuiltIn(head)) {
      const [, digits, name] = /^(\d*)(.*)$/.exec(tail) ?? [];
      const argument = name && factors(name);
      if (argument) return `${head}(${digits}${argument})`;
    }
    const rest = isKnown(head) && (isBuiltIn(tail) ? tail : factors(tail));
    if (rest) return `${head} ${rest}`;
  }
  return undefined;
}

/** What to write in place of a name that has no meaning. `time` is the independent variable. */
export function adviceFor(name: string, known: ReadonlySet<string>, time: string): string {
  if (name === 'x' || name === 't') {
    if (name === 'x' && time === 't')
      return 'if it is the independent variable, write x in place of t everywhere, as in x in [0, 1]. If it is a constant, give it a value';
    return `the independent variable is ${time}, so write ${time} in place of ${name}, or give a constant another name`;
  }
  const isKnown = (x: string) => x === time || (x !== 't' && known.has(x));
  const product =
    asProduct(name, isKnown) ??
    asProduct(name, (x) => isKnown(x) || x === 'x') ??
    // One new letter beside an unknown, as in ky, is a constant that still needs its value.
    (name.length === 2 && /^\p{L}+$/u.test(name) && isKnown(name[1])
      ? [...name].join(' ')
      : undefined);
  if (product?.includes('(')) return `a function needs brackets, as in ${product}`;
  if (product) {
    const missing = words(product).find((x) => !isKnown(x) && x !== 'x' && !isBuiltIn(x));
    return `a product needs a space, as in ${product}${missing ? `, and ${missing} needs a value` : ''}`;
  }
  const similar = [...known].find(
    (x) => x.replace('_', '').toLowerCase() === name.replace('_', '').toLowerCase(),
  );
  return similar
    ? `did you mean ${similar}? If not, give it a value`
    : `give it a value, as in ${name} = 1`;
}

/** The lines `y = …` where y has an initial value, and no derivative anywhere. */
function unprimedEquations(all: Located[]) {
  const source = all.flatMap(formulasOf).join(' ');
  const has = (kind: Located['kind'], name: string) =>
    all.some((s) => s.kind === kind && 'name' in s && s.name === name);
  if (!all.some(({ kind }) => kind === 'initial')) return [];
  return all.flatMap((s) =>
    s.kind === 'value' &&
    has('initial', s.name) &&
    !has('equation', s.name) &&
    !source.includes(`${s.name}'`)
      ? s
      : [],
  );
}

/** Warns where an ODE with a slip in it happens to be a well-formed DAE. */
export function warnOfSlips(all: Located[], warn: Complain): void {
  const first = new Map<string, number>();
  for (const s of all) {
    if (s.kind !== 'equation') continue;
    const name = primed(s.name, s.order);
    if (first.has(name)) {
      warn(
        s.line,
        `${name} is also given in line ${first.get(name)}. Both are read as equations that hold together, which makes a DAE. If this line is for another unknown, change its left side`,
      );
    } else first.set(name, s.line);
  }
}

const SET_ELSEWHERE: [RegExp, string][] = [
  [
    /^(h|d[tx]|Δ[tx]|(delta|Delta)_?[tx]|step(_?size)?)$/,
    'The step size is set beside the figure, or by an option of the command',
  ],
  [
    /^([nN]|n_?steps|steps)$/,
    'The number of steps is set beside the figure, or by an option of the command',
  ],
  [
    /^([ar]?tol|TOL|tolerance)$/,
    'The tolerance is set beside the figure, or by an option of the command',
  ],
  [/^(T|b|[tx]_?(f|1|end|max|final))$/, 'To end the interval there, write it as in t in [0, NAME]'],
];

/** Notes each parameter and definition on which nothing depends. */
export function warnOfUnused(all: Located[], variables: string[], warn: Complain): void {
  const values = new Map(
    all.flatMap((s) => (s.kind === 'value' && !variables.includes(s.name) ? [[s.name, s]] : [])),
  );
  const namesIn = (s: Located) =>
    words(
      formulasOf(s)
        .join(' ')
        .replace(/[⁰¹²³⁴-⁹]/g, ' ')
        .normalize('NFKC'),
    );
  const used = new Set(
    all.flatMap((s) => (s.kind === 'value' && values.has(s.name) ? [] : namesIn(s))),
  );
  for (const name of used) {
    const value = values.get(name);
    for (const other of value ? namesIn(value) : []) used.add(other);
  }
  for (const [name, { line }] of values) {
    if (used.has(name.normalize('NFKC')) || CONSTANTS.includes(name)) continue;
    const advice = SET_ELSEWHERE.find(([pattern]) => pattern.test(name))?.[1].replace('NAME', name);
    warn(line, `${name} is not used in the problem${advice ? `. ${advice}` : ''}`);
  }
}

/** The slips that make correct lines look wrong: a forgotten prime, or names run together. */
export function slipsIn(typed: Located[], time: string): LineError[] {
  const unprimedLines = typed.some(({ kind }) => kind === 'implicit')
    ? []
    : unprimedEquations(typed);
  if (unprimedLines.length > 0) {
    return unprimedLines.map(({ name, formula, line }) => ({
      line,
      message: `${name} has an initial value but no derivative: is a prime missing, as in ${name}' = ${swapTime(formula, time)}?`,
    }));
  }
  const known = new Set(['t', ...CONSTANTS, ...typed.flatMap((s) => ('name' in s ? s.name : []))]);
  const isKnown = (name: string) => known.has(name) || name === 'x' || name === time;
  const hasTime = typed.some(({ kind }) => kind === 'interval');
  return typed.flatMap((s) => {
    const name = (s.kind === 'implicit' ? wordsIn(`${s.left} = ${s.formula}`) : [])
      .map((word) => unprimed(word).name)
      .find((x) => !known.has(x) && ((x === 'x' && hasTime) || asProduct(x, isKnown)));
    return name
      ? { line: s.line, message: `unknown name "${name}": ${adviceFor(name, known, time)}` }
      : [];
  });
}

/** As in Ay and λy, where A and λ have left the statements by the time that names are checked. */
export function runTogether(all: Piece[]): LineError[] {
  const heads = new Set(all.map(({ text }) => headOf(text).name));
  const isWide = ({ text }: Piece) =>
    /^[^ ']+ ?=.*(\[|[\d ][ij]\b)/.test(text) && !text.includes(' in ');
  const wide = all.filter(isWide).map(({ text }) => headOf(text).name);
  return (wide.length > 0 ? all : []).flatMap(({ text, line }) =>
    words(text).flatMap((name) => {
      const product = !heads.has(name) && !isBuiltIn(name) && asProduct(name, (x) => heads.has(x));
      if (!product || !words(product).some((x) => wide.includes(x))) return [];
      return { line, message: `unknown name "${name}": a product needs a space, as in ${product}` };
    }),
  );
}
