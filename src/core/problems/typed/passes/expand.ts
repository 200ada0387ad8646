import { range } from '../../../algebra/field.ts';
import { attempt, Refusal } from '../../../refusal.ts';
import { wordsIn } from '../../formula.ts';
import { entries, isArray, isMatrix, shapeText, type Value } from '../arrays.ts';
import { Evaluator, type Definition, type Names } from '../evaluate.ts';
import { END, every, headOf, INSIDE, isBuiltIn, items, NAME, rewrite, sides } from '../pieces.ts';
import { START, whole, words, type Piece, type Report } from '../pieces.ts';
import { termText } from '../term.ts';

const SIGNATURE = whole`(${NAME}) ?\( ?(${NAME}(?: ?, ?${NAME})*) ?\)`;
/** The left side of an equation or initial value: a name or a list of names, primes, and a time. */
const TARGET = whole`(${NAME}|[\[(] ?${NAME}(?: ?, ?${NAME})+ ?[\])]) ?('*) ?(\(${INSIDE}\))?`;
const KEYWORD = /^((?:exact|split|inverse|invariant|spectral)\b:? (?!=))?(.*?)( in \[.*)?$/;
const HAS_NO_FORMULA = /^(t in |(grid|boundary)\b:? (?!=))/;
const AT_TIME = every`${START}(${NAME})('*)\( ?t ?\)`;
const TUPLE = /^\((?!-?\d+,\d+\)).*,.*\)$/;

/** The unknowns that have a derivative somewhere. */
export const differentiated = (all: Piece[]) =>
  new Set(
    all.flatMap(({ text }) => {
      const isDerivative = /^\p{L}[\p{L}\d_]* ?= ?[^=]*$/u.test(text) ? /$^/g : every`(${NAME}) ?'`;
      const [, list = ''] = /^[[(]([^()[\]]*)[\])] ?'/.exec(text) ?? [];
      const left = text.includes('=') ? sides(text)[0] : '';
      return [...[...left.matchAll(isDerivative)].map(([, name]) => name), ...words(list)];
    }),
  );

/** The function that a statement defines. With a = 0, however, z(a) = 1 is an initial value. */
export function functionIn(text: string, unknowns: Set<string>, heads: Set<string>) {
  const [left, formula] = sides(text);
  const [, name, list] = SIGNATURE.exec(left) ?? [];
  if (!name || !formula || unknowns.has(name) || name === 't' || isBuiltIn(name)) return undefined;
  const parameters = items(list);
  const isTime = list !== 't' && (heads.has(list) || /^(pi|π|e)$/.test(list));
  if (isTime && !unknowns.has(list) && !words(formula).includes(list)) return undefined;
  return { name, parameters, formula };
}

/** The functions and arrays of a problem, by the statements that define them. */
function findDefinitions(all: Piece[], { warn, complain }: Report) {
  const unknowns = differentiated(all);
  const heads = new Set(all.map(({ text }) => headOf(text).name));
  const source = all.map(({ text }) => text).join('\n');
  const found = new Map<string, Definition & { piece: Piece }>();
  const candidates = all.flatMap((piece) => {
    const [left, formula] = sides(piece.text);
    const isValue = formula && headOf(left).name === left && !unknowns.has(left);
    const own = isValue
      ? { name: left, parameters: [], formula }
      : functionIn(piece.text, unknowns, heads);
    return own ? { ...own, piece, uses: words(own.formula) } : [];
  });
  // g(t) stays a name for its formula, unless it is called with another argument.
  const called = new Set(
    [...source.matchAll(every`(${NAME})\((?! ?t ?\))`)].map(([, name]) => name),
  );
  // Inside another function, t may stand for any argument.
  for (const { parameters, formula } of candidates) {
    const uses = parameters.length > 0 ? formula.matchAll(AT_TIME) : [];
    for (const [, name] of uses) called.add(name);
  }
  const started = new Set(
    all.flatMap(({ text }) => /^([^ (=]+)\((?!t\))[^=]*\) ?=/.exec(text)?.[1] ?? []),
  );
  const isFunction = ({ name, parameters }: (typeof candidates)[number]) =>
    parameters.length > 0 &&
    (parameters.join() !== 't' || (called.has(name) && !started.has(name)));
  // Whatever mentions a bracket, a vector or a function may be an array. The evaluator tells.
  const wide = new Set([...unknowns, 'zeros', 'ones', 'eye', 'diag']);
  const hasArrays =
    /= ?[[(][^=\n]*,|\[[^\n]*\]\]|\b(zeros|ones|eye|diag)\(/.test(source) ||
    all.some(({ text }) => !HAS_NO_FORMULA.test(text) && KEYWORD.exec(text)?.[2].includes('['));
  for (let size = -1; size < found.size;) {
    size = found.size;
    for (const own of candidates) {
      const { name, formula, uses, piece } = own;
      const first = found.get(name)?.piece;
      if (first === piece || / in \[/.test(formula)) continue;
      const mayBeArray =
        formula.includes('[') || TUPLE.test(formula) || uses.some((x) => wide.has(x));
      if (!isFunction(own) && !(hasArrays && mayBeArray)) continue;
      if (first && isFunction(own))
        complain(piece.line, `this is already given in line ${first.line}`);
      if (!first) found.set(name, own);
      wide.add(name);
    }
  }
  for (const { text, line } of all) {
    for (const [use, name, space, argument] of text.matchAll(
      every`${START}(${NAME})( ?)\((${INSIDE})\)`,
    )) {
      const isOfTime = candidates.some((x) => x.name === name && x.parameters.join() === 't');
      const isOdd = space ? argument.trim() !== 't' : words(argument).some((x) => unknowns.has(x));
      if (!isOfTime || !isOdd || started.has(name)) continue;
      const [value, product] = [
        `the value of ${name} at ${argument}`,
        `the product ${name}(t)*(${argument})`,
      ];
      const isCall = !space || found.has(name);
      warn(
        line,
        `${use} is read as ${isCall ? value : product}, not as ${isCall ? product : value}`,
      );
    }
  }
  return {
    found,
    unknowns,
    functions: new Set(candidates.filter(isFunction).map(({ name }) => name)),
  };
}

/** An unknown is a vector if its initial value is one, or if only its components have initial values. */
function findVectors(all: Piece[], unknowns: Set<string>, names: Names): void {
  const initial = new Map<string, string>();
  for (const { text } of all) {
    const [left, formula] = sides(text);
    const [, name, primes, time] = TARGET.exec(left) ?? [];
    if (formula && time && time !== '(t)' && !primes && headOf(name).name)
      initial.set(name, formula);
  }
  const used = new Set(all.flatMap(({ text }) => words(text)));
  const evaluator = new Evaluator(names);
  for (const name of new Set([...unknowns, ...initial.keys()])) {
    if (names.definitions.has(name)) continue;
    const [stem] = [`${name}_`, name].filter(
      (x) => used.has(`${x}1`) && !names.definitions.has(`${x}1`),
    );
    const formula = initial.get(name);
    const value = formula === undefined ? undefined : attempt(() => evaluator.read(formula));
    let n = Array.isArray(value) && !isMatrix(value) ? value.length : 0;
    while (!formula && initial.has(`${stem}${n + 1}`) && !unknowns.has(`${stem}${n + 1}`)) n++;
    const prefix = stem ?? (/\d$/.test(name) ? `${name}_` : name);
    if (n > 1)
      names.vectors.set(
        name,
        range(n).map((i) => `${prefix}${i + 1}`),
      );
  }
}

/** One statement for each component. */
function components(lefts: string[], right: Value, what: string, isImplicit: boolean): string[] {
  const formulas = entries(right).map(termText);
  const isShared = !isArray(right) && (isImplicit || formulas[0] === '0' || what.endsWith(')'));
  if (isMatrix(right) || (formulas.length !== lefts.length && !isShared)) {
    const size = lefts.length === 1 ? 'is a single number' : `has ${lefts.length} entries`;
    const advice =
      lefts.length === 1 ? '. A vector needs a vector of initial values, as in y(0) = [1, 0]' : '';
    const spaces = isMatrix(right)
      ? '. In square brackets a space separates entries, so multiply with *'
      : '';
    throw new Refusal(
      `${what} ${size}, but the right side is ${shapeText(right)}${advice || spaces}`,
    );
  }
  return lefts.map((left, i) => `${left} = ${formulas[i] ?? formulas[0]}`);
}

/** Writes out functions, vectors and matrices. A statement that needs none of it keeps its text. */
export function expand(all: Piece[], report: Report): Piece[] {
  const { found, unknowns, functions } = findDefinitions(all, report);
  const factors = new Set([
    ...['t', 'pi', 'π', 'e', ...unknowns],
    ...all.map(({ text }) => headOf(text).name).filter((name) => !isBuiltIn(name)),
    ...all.flatMap(({ text }) => wordsIn(text)).filter((name) => !isBuiltIn(name)),
    ...all.flatMap(({ text }) => /^(\w+) ?=/.exec(text)?.[1] ?? []),
  ]);
  const isFromZero = all.some(({ text }) => /[\p{L}\d\]]\[0[\],]/u.test(text));
  const names: Names = {
    definitions: found,
    vectors: new Map(),
    factors,
    base: isFromZero ? 0 : 1,
  };
  findVectors(all, unknowns, names);
  const probe = new Evaluator(names);
  const scalars = [...found].filter(([name]) => {
    const value = functions.has(name) ? [] : attempt(() => probe.read(name));
    return value instanceof Refusal ? !found.get(name)?.formula.includes('[') : !isArray(value);
  });
  for (const [name] of scalars) found.delete(name);

  // A name for a formula may be written g(t), which is then no product.
  const heads = new Set(all.map(({ text }) => headOf(text).name));
  const bare = (formula: string) =>
    formula.replace(AT_TIME, (use, name: string, primes: string) =>
      (primes || heads.has(name)) && !isBuiltIn(name) && !found.get(name)?.parameters.length
        ? `${name}${primes} `
        : use,
    );
  for (const definition of found.values()) definition.formula = bare(definition.formula);

  const evaluator = new Evaluator(names);
  const definitions = new Set([...found.values()].map(({ piece }) => piece));
  const isSpecial = (text: string) =>
    /[[|{]|\b(zeros|ones|eye|diag)\(/.test(text) ||
    words(text).some((name) => found.has(name) || names.vectors.has(name));
  const result = rewrite(
    all.filter((piece) => !definitions.has(piece)),
    report,
    (text, line) => {
      if (HAS_NO_FORMULA.test(text)) return text;
      const [, keyword = '', body, slider = ''] = KEYWORD.exec(text) ?? [];
      const [first, second] = sides(body);
      if (!second && !keyword.startsWith('invariant')) return text;
      let isWider = false;
      const read = (formula: string) => {
        const value = evaluator.read(bare(formula));
        isWider ||= evaluator.isWider || isArray(value);
        for (const doubt of evaluator.doubts) report.warn(line, `${doubt}. Brackets settle it`);
        return value;
      };
      const written = attempt(() => {
        const right = read(second ?? first);
        if (!second) return entries(right).map(termText);
        const [, target, primes, time = ''] = TARGET.exec(first) ?? [];
        if (keyword && !target) return components([first], right, first, false);
        if (target && !isBuiltIn(target) && !found.has(target)) {
          const each = names.vectors.get(target) ?? words(target);
          isWider ||= each.length > 1;
          return components(
            each.map((y) => y + primes + time),
            right,
            first,
            false,
          );
        }
        const lefts = entries(read(first)).map(termText);
        const isRepeated = lefts.length === 1 && lefts[0] === '0';
        return components(
          isRepeated ? entries(right).map(() => '0') : lefts,
          right,
          'the left side',
          true,
        );
      });
      // The plain parser has its own words for the faults of a plain formula.
      if (written instanceof Refusal && isSpecial(body)) throw written;
      if (written instanceof Refusal || !isWider) {
        return second ? text.replace(body, () => `${first} = ${bare(second).trim()}`) : text;
      }
      return written.map((statement) => keyword + statement + slider);
    },
  );
  for (const [name, { piece }] of found) {
    if (!evaluator.used.has(name)) report.warn(piece.line, `${name} is not used`);
  }
  return result;
}

/** y[1] and y(1) on the left side of an equation name a component, and so they do everywhere. */
export function nameComponents(all: Piece[], report: Report): Piece[] {
  const indexed = whole`(${NAME})(?:\[\d+\]'+|'+\[\d+\]|\(\d+\)'+) ?=.*`;
  const vectors = new Set(all.flatMap(({ text }) => indexed.exec(text)?.[1] ?? []));
  if (vectors.size === 0) return all;
  const shift = all.some(({ text }) => text.includes('[0]')) ? 1 : 0;
  const component = every`${START}(${NAME})${END}('*)(?:\[(\d+)\]|\(([1-9]\d*)\)(?! ?= ?\[))`;
  return rewrite(all, report, (text) =>
    text
      .replace(component, (use, name: string, primes: string, square?: string, round?: string) =>
        vectors.has(name) ? `${name}${square ? Number(square) + shift : round}${primes} ` : use,
      )
      .replace(/(?<=\d) (?=')/g, ''),
  );
}
