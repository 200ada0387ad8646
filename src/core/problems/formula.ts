import type { Graph, Node } from '../expression/graph.ts';
import { parseExpression } from '../expression/parse.ts';
import { parts, type Expression } from '../expression/tree.ts';
import { LIMITS } from '../limits.ts';
import { Refusal } from '../refusal.ts';

/** `left relation right ? values[0] : values[1]`; min and max have their two arguments as both. */
interface Choice {
  relation: '<' | '<=' | '>' | '>=' | 'min' | 'max';
  sides: Expression[];
  values: Expression[];
}

/** An expression whose names may have primes, and may stand for choices. */
export interface Formula {
  expression: Expression;
  choices: Map<string, Choice>;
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

/** The names in a text that cannot be those of functions, with their primes. */
export const wordsIn = (text: string): string[] =>
  [...text.matchAll(new RegExp(`(${WORD.source})('*)(\\s*\\()?`, WORD.flags))].flatMap(
    ([, word, primes, bracket]) =>
      /^[\d.]/.test(word) || (bracket && !primes) ? [] : [word, word + primes],
  );

/** The name as it was typed. */
export const typedName = (name: string) => name.replaceAll(PRIME, "'");

/** `names` are those that may stand before a bracket as a factor. */
export function parseFormula(text: string, names: ReadonlySet<string>): Formula {
  if (text.length > LIMITS.expressionLength) parseExpression(text);
  const choices = new Map<string, Choice>();
  const source = plainPrimes(text)
    .replace(/(?<=[\p{L}\p{N}_])'+/gu, (primes) => `${PRIME.repeat(primes.length)} `)
    .replace(/≤/g, '<=')
    .replace(/≥/g, '>=');
  const factors = (source.normalize('NFKC').match(WORD) ?? []).filter((word) =>
    names.has(typedName(word)),
  );
  const parse = (part: string) => parseExpression(part, [...factors, ...choices.keys()]);
  const standIn = (choice: Choice) => {
    const name = `__${choices.size}`;
    choices.set(name, choice);
    return ` ${name} `;
  };

  /** Text whose inner brackets hold no choices, with its own conditional named. */
  function conditional(part: string, depth = 0): string {
    if (!/[<>?:]/.test(part)) return part;
    const [, left, relation, right, yes, no] = CONDITIONAL.exec(part) ?? [];
    if (!relation || depth > LIMITS.expressionDepth) {
      throw new Refusal('write a choice as in t < 1 ? 2 : 0');
    }
    const values = [yes, conditional(no, depth + 1)].map(parse);
    return standIn({
      relation: relation as Choice['relation'],
      sides: [left, right].map(parse),
      values,
    });
  }

  const open = [''];
  for (const piece of source.split(/([()])/)) {
    if (piece === '(') open.push('');
    else if (piece !== ')' || open.length === 1) open[open.length - 1] += piece;
    else {
      const [before, inside] = open.splice(-2);
      const [, lead, extreme] = /^(.*?)(?<![\p{L}_])(min|max)\s*$/su.exec(before) ?? [];
      if (extreme === 'min' || extreme === 'max') {
        const sides = inside.split(',').map((side) => parse(conditional(side)));
        if (sides.length !== 2) throw new Refusal(`${extreme} takes two arguments`);
        open.push(lead + standIn({ relation: extreme, sides, values: sides }));
      } else open.push(`${before}(${conditional(inside)})`);
    }
  }
  return { expression: parse(open.length > 1 ? open.join('(') : conditional(open[0])), choices };
}

/** The names that a formula uses, as typed. */
export function namesIn({ expression, choices }: Formula): string[] {
  const inner = [...choices.values()].flatMap(({ sides, values }) => [...sides, ...values]);
  const names = [expression, ...inner]
    .flatMap(parts)
    .flatMap((part) => (part.kind === 'name' && !choices.has(part.name) ? [part.name] : []));
  return [...new Set(names)].map(typedName);
}

export function buildFormula(G: Graph, formula: Formula, lookUp: (name: string) => Node): Node {
  const chosen = new Map<string, Node>();
  const build = (part: Expression) =>
    G.from(part, (name) => chosen.get(name) ?? lookUp(typedName(name)));
  for (const [name, { relation, sides, values }] of formula.choices) {
    const [[left, right], [yes, no]] = [sides.map(build), values.map(build)];
    const excess = ['>', '<=', 'max'].includes(relation) ? G.sub(left, right) : G.sub(right, left);
    chosen.set(
      name,
      relation.endsWith('=') ? G.select(excess, no, yes) : G.select(excess, yes, no),
    );
  }
  return build(formula.expression);
}
