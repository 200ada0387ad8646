import { Graph, isConstant, subgraph, type Node } from '../expression/graph.ts';
import { LIMITS } from '../limits.ts';
import { at, Refusal } from '../refusal.ts';
import { buildFormula, parseFormula, type Formula } from './formula.ts';
import { isImplicit, type Problem } from './problem.ts';

/** Turns the formulas of a problem into nodes. A refusal names `place`. */
export interface Scope {
  node(place: string, text: string): Node;
  number(place: string, text: string): number;
}

const CONSTANTS = new Map([
  ['pi', Math.PI],
  ['e', Math.E],
]);

/** The names that a formula of this problem may use, other than pi and e. */
export function namesOf(problem: Problem) {
  const { variables, secondOrder, grid, parameters, definitions } = problem;
  const derivatives = secondOrder || isImplicit(problem) ? variables.map((y) => `${y}'`) : [];
  const own = new Set(secondOrder ? [] : variables);
  return [
    't',
    ...variables,
    ...derivatives.filter((name) => !own.has(name)),
    ...(grid?.spacing ? ['x', ...variables.map((u) => `${u}_x`)] : []),
    ...(grid && !grid.spacing
      ? ['x', 'dx', ...variables.flatMap((u) => [`${u}_left`, `${u}_right`])]
      : []),
    ...Object.keys(parameters ?? {}),
    ...Object.keys(definitions ?? {}),
  ];
}

function checkConstants(value: Node): void {
  for (const { op, args, value: x } of subgraph([value])) {
    if (op === '/' && isConstant(args[1], 0)) throw new Refusal('division by zero');
    if (!Number.isFinite(x)) throw new Refusal('a constant in it is not a finite real number');
  }
}

/** A factory of scopes, each of which takes the nodes of t, y and so on from `given`. */
export function scopes(G: Graph, problem: Problem) {
  const names = new Set<string>();
  for (const name of namesOf(problem)) {
    if (names.has(name))
      throw new Refusal(`"${name}" has two meanings: give one of them another name`);
    names.add(name);
  }
  const defined = new Map<string, [place: string, text: string]>();
  for (const [name, { value }] of Object.entries(problem.parameters ?? {})) {
    defined.set(name, [`parameter ${name}`, value]);
  }
  for (const [name, text] of Object.entries(problem.definitions ?? {})) {
    defined.set(name, [`definition of ${name}`, text]);
  }
  const parsed = new Map<string, Formula>();

  return (given: (name: string) => Node | undefined): Scope => {
    const known = new Map<string, Node>();
    const open = new Set<string>();

    function lookUp(name: string): Node {
      const found = given(name) ?? known.get(name);
      if (found) return found;
      const definition = defined.get(name);
      if (!definition) {
        if (names.has(name)) throw new Refusal(`"${name}" cannot be used here`);
        const constant = CONSTANTS.get(name);
        if (constant === undefined) throw new Refusal(`unknown name "${name}"`);
        return G.constant(constant);
      }
      if (open.has(name)) throw new Refusal(`"${name}" is defined in terms of itself`);
      if (open.size >= LIMITS.expressionDepth) {
        throw new Refusal(`definitions may have at most ${LIMITS.expressionDepth} levels`);
      }
      open.add(name);
      const value = node(...definition);
      open.delete(name);
      known.set(name, value);
      return value;
    }

    const node = (place: string, text: string): Node =>
      at(place, () => {
        const formula = parsed.get(text) ?? parseFormula(text, names);
        parsed.set(text, formula);
        const value = buildFormula(G, formula, lookUp);
        checkConstants(value);
        return value;
      });

    function number(place: string, text: string): number {
      const value = node(place, text);
      if (!isConstant(value)) throw new Refusal('must be a constant', place);
      return value.value;
    }
    return { node, number };
  };
}

/** A new graph with the scopes of a problem, whose parameters and interval have been checked. */
export function openProblem(problem: Problem) {
  const G = new Graph();
  const scope = scopes(G, problem);
  const constants = scope(() => undefined);
  for (const [name, { value }] of Object.entries(problem.parameters ?? {})) {
    constants.number(`parameter ${name}`, value);
  }
  const [t0, tEnd] = problem.interval.map((end) => constants.number('interval', end));
  if (t0 === tEnd) throw new Refusal('its ends must differ', 'interval');
  return { G, scope, constants, t0, tEnd };
}
