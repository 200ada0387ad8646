import { range } from '../../algebra/field.ts';
import { LIMITS } from '../../limits.ts';
import { Refusal } from '../../refusal.ts';
import { counted } from '../../wording.ts';
import { unprimed } from '../formula.ts';
import { arrayOf, dot, entries, entrywise, isArray, isMatrix, mapEntries } from './arrays.ts';
import { norm, operate, shapeText, total, transpose, type Value } from './arrays.ts';
import { plainValue } from './assemble.ts';
import { isBuiltIn } from './pieces.ts';
import { atom, call, negate, ONE, parseTerm, term, termText, ZERO, type Term } from './term.ts';

/** A function or, without parameters, a name for a vector or matrix. */
export interface Definition {
  parameters: string[];
  formula: string;
}

export interface Names {
  definitions: Map<string, Definition>;
  /** The components of each unknown that is a vector. */
  vectors: Map<string, string[]>;
  /** The names that multiply a bracket after them. */
  factors: Set<string>;
  /** The first index in square brackets. */
  base: number;
}

/** Bounds on the work for one problem, and on the depth of the call stack. */
const [MOST_STEPS, DEEPEST] = [1e6, 1200];

function wholeNumber(x: Value, most: number): number {
  const n = isArray(x) ? undefined : plainValue(termText(x));
  if (n !== undefined && Number.isInteger(n) && Math.abs(n) <= most) return n;
  throw new Refusal(`an index or a size must be a whole number in digits, of at most ${most}`);
}

const filled = (entry: Term) => (sizes: Value[]) => {
  const [m, n = 1] = sizes.flatMap(entries).map((x) => Math.max(wholeNumber(x, 200), 1));
  return arrayOf(range(m).map(() => arrayOf(range(n).map(() => entry))));
};

/** The functions of whole vectors, with their numbers of arguments. */
const OF_ARRAYS = new Map<string, [arity: number[], (args: Value[]) => Value]>([
  ['norm', [[1], ([x]) => norm(x)]],
  ['dot', [[2], ([a, b]) => dot(a, b)]],
  [
    'sum',
    [
      [1],
      ([x]) =>
        isMatrix(x)
          ? dot(
              x.map(() => ONE),
              x,
            )
          : total(x),
    ],
  ],
  ['transpose', [[1], ([x]) => transpose(x)]],
  ['zeros', [[1, 2], filled(ZERO)]],
  ['ones', [[1, 2], filled(ONE)]],
  ['eye', [[1], ([n]) => diagonal(entries(filled(ONE)([n])))]],
  [
    'diag',
    [[1], ([x]) => (isMatrix(x) ? x.map((row, i) => row[i] ?? ZERO) : diagonal(entries(x)))],
  ],
]);

const diagonal = (all: Term[]) =>
  arrayOf(all.map((x, i) => arrayOf(all.map((_, j) => (i === j ? x : ZERO)))));

function pick(array: Value, index: Value, base: number): Value {
  const all = isArray(array) ? array : [array];
  const i = !isArray(index) && index.text === 'end' ? -1 : wholeNumber(index, LIMITS.equations);
  const found = i < 0 ? all.at(i) : all[i - base];
  if (!found)
    throw new Refusal(`${shapeText(array)} has no entry ${i - base + 1}, counting from 1`);
  return found;
}

/** Writes out calls, vectors and matrices, so that only plain formulas remain. */
export class Evaluator {
  /** Whether the last formula needed more than the plain parser. */
  isWider = false;
  doubts: string[] = [];
  readonly used = new Set<string>();
  private readonly names: Names;
  private open: string[] = [];
  private steps = 0;
  private depth = 0;

  constructor(names: Names) {
    this.names = names;
  }

  read(formula: string): Value {
    [this.isWider, this.doubts, this.open, this.depth] = [false, [], [], 0];
    return this.text(formula, new Map());
  }

  private spend(steps: number) {
    this.steps += steps;
    if (this.steps <= MOST_STEPS && this.depth <= DEEPEST) return;
    throw new Refusal('these functions and matrices are too large to be written out');
  }

  private text(formula: string, local: Map<string, Value>): Value {
    const { definitions, vectors, factors } = this.names;
    this.spend(formula.length / 4);
    const isCall = (name: string, inside: string[], isSpaced: boolean) => {
      const isIndex = !isSpaced && /^(\d+|end)(,(\d+|end))?$/.test(inside.join(''));
      if (local.has(name) || vectors.has(unprimed(name).name)) return isIndex;
      const definition = definitions.get(name);
      if (definition) return isIndex || definition.parameters.length > 0;
      return !factors.has(unprimed(name).name);
    };
    const onWider = (doubt?: string) => {
      this.isWider = true;
      if (doubt) this.doubts.push(doubt);
    };
    return this.value(parseTerm(formula, { isCall, onWider }), local);
  }

  private apply(name: string, { parameters, formula }: Definition, args: Value[]): Value {
    if (this.open.includes(name)) throw new Refusal(`"${name}" is defined in terms of itself`);
    if (this.open.length >= LIMITS.expressionDepth) this.spend(Infinity);
    if (args.length !== parameters.length) {
      const wanted = counted(parameters.length, 'argument');
      throw new Refusal(`${name} takes ${wanted}, as in ${name}(${parameters.join(', ')})`);
    }
    this.used.add(name);
    this.open.push(name);
    const result = this.text(formula, new Map(parameters.map((x, i) => [x, args[i]])));
    this.open.pop();
    return result;
  }

  private name(text: string, local: Map<string, Value>): Value {
    const { name, order } = unprimed(text);
    const [components, definition] = [
      this.names.vectors.get(name),
      this.names.definitions.get(name),
    ];
    const given = local.get(name);
    if (!given && !components && !definition) return atom(text);
    this.isWider = true;
    if (!given && components) return components.map((y) => atom(y + text.slice(name.length)));
    const own = definition?.parameters.map((x) => this.name(x, local)) ?? [];
    const value = given ?? this.apply(name, definition as Definition, own);
    if (order === 0) return value;
    if (given && !isArray(given) && given.kind === 'atom')
      return atom(given.text + "'".repeat(order));
    if (order === 1 && isArray(value) && own.length === 0) return transpose(value);
    throw new Refusal(`${text} cannot be read: write out the derivative of ${name}`);
  }

  private call(name: string, args: Value[], local: Map<string, Value>): Value {
    const { definitions, vectors } = this.names;
    const [definition, ofArrays] = [definitions.get(name), OF_ARRAYS.get(name)];
    const isValue = local.has(name) || vectors.has(unprimed(name).name);
    if (isValue || definition || ofArrays) this.isWider = true;
    if (!isValue && definition?.parameters.length) return this.apply(name, definition, args);
    if (isValue || definition) {
      return args.reduce((array, i) => pick(array, i, 1), this.name(name, local));
    }
    if (ofArrays) {
      if (ofArrays[0].includes(args.length)) return ofArrays[1](args);
      throw new Refusal(`${name} takes ${counted(ofArrays[0][0], 'argument')}`);
    }
    if (definitions.has(unprimed(name).name)) return this.name(name, local);
    if (args.some(isMatrix) && isBuiltIn(name)) {
      throw new Refusal(`${name} of a matrix cannot be read: write out its entries`);
    }
    if (/^(min|max)$/.test(name) && args.length === 1) return call(name, ...entries(args[0]));
    return entrywise(args, (all) => call(name, ...all));
  }

  private value({ kind, text, args: parts }: Term, local: Map<string, Value>): Value {
    this.depth++;
    const args: Value[] = [];
    for (const part of parts) args.push(this.value(part, local));
    const sizes = args.map((x) => (isArray(x) ? entries(x).length : 1));
    this.spend(sizes.reduce((a, b) => a + b, 1) ** (args.filter(isMatrix).length > 1 ? 1.5 : 1));
    const [a, b] = args;
    const results = {
      atom: () => this.name(text, local),
      call: () => this.call(text, args, local),
      list: () => arrayOf(args),
      binary: () => operate(text, a, b),
      negate: () => mapEntries(a, negate),
      prime: () => {
        if (isArray(a)) return transpose(a);
        throw new Refusal('a prime must follow the name of an unknown: write out the derivative');
      },
      choice: () => entrywise(args, (all) => term(kind, text, all)),
      index: () => args.slice(1).reduce((array, i) => pick(array, i, this.names.base), a),
    };
    const result = results[kind]();
    this.depth--;
    return result;
  }
}
