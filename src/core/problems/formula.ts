import type { Graph, Node } from '../expression/graph.ts';
import { isFunction, parseExpression } from '../expression/parse.ts';
import { parts, type Expression } from '../expression/tree.ts';
import { LIMITS } from '../limits.ts';
import { Refusal } from '../refusal.ts';

/** The derived functions, as formulas in their arguments a and b. */
const DEFINITIONS: Record<string, string> = {
  pow: 'a^b',
  log10: 'log(a)/log(10)',
  log2: 'log(a)/log(2)',
  hypot: 'sqrt(a^2 + b^2)',
  sec: '1/cos(a)',
  csc: '1/sin(a)',
  cot: 'cos(a)/sin(a)',
  sech: '1/cosh(a)',
  arcsin: 'asin(a)',
  arccos: 'acos(a)',
  arctan: 'atan(a)',
  // Each branch divides by the larger coordinate, so the derivatives are right on the axes too.
  atan2: `abs(a) > abs(b) ? sign(a) pi/2 - atan(b/(abs(a) > abs(b) ? a : 1))
    : atan(a/(abs(b) > 0 ? b : 1)) + (b < 0 ? (a < 0 ? -pi : pi) : 0)`,
  asinh: '(a < 0 ? -1 : 1) log((a < 0 ? -a : a) + sqrt(a^2 + 1))',
  acosh: 'log(a + sqrt(a^2 - 1))',
  atanh: 'log((1 + a)/(1 - a))/2',
  ceil: '-floor(-a)',
  round: 'sign(a) floor(abs(a) + 1/2)',
  mod: 'a - b floor(a/b)',
  heaviside: '(1 + sign(a))/2',
};

export const DERIVED = new Map(
  Object.entries(DEFINITIONS).map(([name, text]) => [
    name,
    { text, arity: /\bb\b/.test(text) ? 2 : 1 },
  ]),
);

/** `left relation right ? values[0] : values[1]`; min and max have their two arguments as both. */
interface Choice {
  relation: '<' | '<=' | '>' | '>=' | 'min' | 'max';
  sides: Expression[];
  values: Expression[];
}

/** A call of one of the derived functions. */
interface Call {
  name: string;
  definition: Formula;
  values: Expression[];
}

/** An expression whose names may have primes, and may stand for choices and calls. */
export interface Formula {
  expression: Expression;
  choices: Map<string, Choice | Call>;
}

/** A prime that is a letter, and so part of a name to the parser. */
const PRIME = 'ʹ';
/** A name; numbers are matched too, so that the e of 1e3 starts none. */
const WORD = /[\d.]+(?:e[+-]?\d+)?|π|[\p{L}_][\p{L}\d_]*/giu;
const CONDITIONAL = /^([^<>?]*)(<=|>=|<|>)([^<>?]*)\?([^?:]*):(.*)$/s;

export const plainPrimes = (text: string) => text.replace(/[′’ʹ]/g, "'").replace(/[″”"]/g, "''");

export const primed = (name: string, order: number) => name + "'".repeat(order);

export function unprimed(text: string) {
  const name = text.replace(/'+$/, '');
  return { name, order: text.length - name.length };
}

/** The names in a text that are not those of functions, with their primes. `k (x - y)` is a product. */
export const wordsIn = (text: string): string[] =>
  [...text.matchAll(new RegExp(`(${WORD.source})('*)(\\s*\\()?`, WORD.flags))].flatMap(
    ([, word, primes, bracket]) => {
      const isKnown = isFunction(word) || DERIVED.has(word) || word === 'min' || word === 'max';
      const isCalled = !primes && (bracket === '(' || (bracket && isKnown));
      return /^[\d.]/.test(word) || isCalled ? [] : [word, word + primes];
    },
  );

/** The name as it was typed. */
export const typedName = (name: string) => name.replaceAll(PRIME, "'");

/** `names` are those that may stand before a bracket as a factor. */
export function parseFormula(text: string, names: ReadonlySet<string>): Formula {
  if (text.length > LIMITS.expressionLength) parseExpression(text);
  const choices = new Map<string, Choice | Call>();
  const source = plainPrimes(text)
    .replace(/(?<=[\p{L}\p{N}_])'+/gu, (primes) => `${PRIME.repeat(primes.length)} `)
    .replace(/≤/g, '<=')
    .replace(/≥/g, '>=');
  const factors = (source.normalize('NFKC').match(WORD) ?? []).filter((word) =>
    names.has(typedName(word)),
  );
  const parse = (part: string) => parseExpression(part, [...factors, ...choices.keys()]);
  const placeholder = (choice: Choice | Call) => {
    const name = `__${choices.size}`;
    choices.set(name, choice);
    return ` ${name} `;
  };

  /** Replaces the conditional in a text by a name. Inner brackets have been dealt with. */
  function conditional(part: string, depth = 0): string {
    if (!/[<>?:]/.test(part)) return part;
    const [, left, relation, right, yes, no] = CONDITIONAL.exec(part) ?? [];
    if (!relation || depth > LIMITS.expressionDepth) {
      throw new Refusal('write a choice as in t < 1 ? 2 : 0');
    }
    const values = [yes, conditional(no, depth + 1)].map(parse);
    return placeholder({
      relation: relation as Choice['relation'],
      sides: [left, right].map(parse),
      values,
    });
  }

  /** The name that stands for a call, unless the parser knows the function or it is none. */
  function call(name: string, inside: string): string | undefined {
    const read = () => inside.split(',').map((side) => parse(conditional(side)));
    if (name === 'min' || name === 'max') {
      const [first, ...others] = read();
      if (others.length === 0) throw new Refusal(`${name} takes two or more arguments`);
      let [left, text] = [first, ''];
      for (const right of others) {
        text = placeholder({ relation: name, sides: [left, right], values: [left, right] });
        left = { kind: 'name', name: text.trim() };
      }
      return text;
    }
    const derived = DERIVED.get(name);
    if (!derived || names.has(name)) {
      if (!inside.includes(',') || !isFunction(name)) return undefined;
      throw new Refusal(`${name} takes one argument, and decimals take a point, as in 0.5`);
    }
    const values = read();
    if (values.length !== derived.arity) {
      throw new Refusal(`${name} takes ${derived.arity === 1 ? 'one argument' : 'two arguments'}`);
    }
    return placeholder({ name, values, definition: parseFormula(derived.text, new Set('ab')) });
  }

  const open = [''];
  for (const piece of source.split(/([()])/)) {
    if (piece === '(') open.push('');
    else if (piece !== ')' || open.length === 1) open[open.length - 1] += piece;
    else {
      const [before, inside] = open.splice(-2);
      const [, lead, name] = /^(.*?)(?<![\p{L}_])([a-z][a-z\d]*)\s*$/su.exec(before) ?? [];
      const called = name && call(name, inside);
      open.push(called ? lead + called : `${before}(${conditional(inside)})`);
    }
  }
  return { expression: parse(open.length > 1 ? open.join('(') : conditional(open[0])), choices };
}

/** The names that a formula uses, as typed. */
export function namesIn({ expression, choices }: Formula): string[] {
  const inner = [...choices.values()].flatMap((own) => [
    ...('sides' in own ? own.sides : []),
    ...own.values,
  ]);
  const names = [expression, ...inner]
    .flatMap(parts)
    .flatMap((part) => (part.kind === 'name' && !choices.has(part.name) ? [part.name] : []));
  return [...new Set(names)].map(typedName);
}

export function buildFormula(G: Graph, formula: Formula, lookUp: (name: string) => Node): Node {
  const chosen = new Map<string, Node>();
  const build = (part: Expression) =>
    G.from(part, (name) => chosen.get(name) ?? lookUp(typedName(name)));
  for (const [name, choice] of formula.choices) {
    if ('definition' in choice) {
      const [a, b] = choice.values.map(build);
      const argument = (x: string) => (x === 'a' ? a : x === 'b' ? b : G.constant(Math.PI));
      chosen.set(name, buildFormula(G, choice.definition, argument));
      continue;
    }
    const { relation, sides, values } = choice;
    const [[left, right], [yes, no]] = [sides.map(build), values.map(build)];
    const excess = ['>', '<=', 'max'].includes(relation) ? G.sub(left, right) : G.sub(right, left);
    chosen.set(
      name,
      relation.endsWith('=') ? G.select(excess, no, yes) : G.select(excess, yes, no),
    );
  }
  return build(formula.expression);
}
