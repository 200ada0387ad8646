import { gradients } from '../../expression/differentiate.ts';
import { Graph, subgraph, type Node } from '../../expression/graph.ts';
import { Refusal } from '../../refusal.ts';
import { counted, listed, plural } from '../../wording.ts';
import { primed, unprimed } from '../formula.ts';
import type { Problem } from '../problem.ts';
import { openProblem } from '../scope.ts';

/**
 * Equations F(t, x, x′, x″, …) = 0 in the reader's own unknowns, as many as there are unknowns.
 * The inputs of the nodes are `TIME` and `position(unknown, order)`.
 */
export interface Residuals {
  G: Graph;
  unknowns: string[];
  /** Each left side minus its right side, and the equation as it was written. */
  equations: { residual: Node; text: string }[];
  t0: number;
  tEnd: number;
  /** The initial values that were given, by position. They need not be consistent. */
  initial: Map<number, number>;
  /** The exact solution for each unknown, in terms of `TIME`. */
  exact?: Node[];
  invariants: { name: string; node: Node }[];
}

export const TIME = -1;
const ORDERS = 2 ** 16;

/** The input that stands for a derivative of an unknown. The next derivative's is 1 more. */
export const position = (unknown: number, order = 0) => unknown * ORDERS + order;

export const derivativeAt = (position: number) => ({
  unknown: Math.floor(position / ORDERS),
  order: position % ORDERS,
});

/** The name, with its primes, of the derivative at position p. */
export const nameAt = (unknowns: string[], p: number) =>
  primed(unknowns[derivativeAt(p).unknown], derivativeAt(p).order);

/** The positions of the unknowns and derivatives that occur in some nodes. */
export const positionsIn = (nodes: Node[]): number[] =>
  subgraph(nodes).flatMap(({ op, value }) => (op === 'input' && value !== TIME ? value : []));

/** The highest order with which each of n unknowns occurs in the nodes; 0 if it does not. */
export function highestOrders(nodes: Node[], n: number): number[] {
  const orders = new Array<number>(n).fill(0);
  for (const { unknown, order } of positionsIn(nodes).map(derivativeAt)) {
    orders[unknown] = Math.max(orders[unknown], order);
  }
  return orders;
}

/** d/dt along a solution: each x^(k) brings in x^(k+1). */
export const totalDerivatives = (G: Graph, nodes: Node[]): Node[] =>
  gradients(G, nodes).map((row) =>
    [...row].reduce(
      (sum, [p, partial]) => G.add(sum, p === TIME ? partial : G.mul(partial, G.input(p + 1))),
      G.constant(0),
    ),
  );

/** The equations of any problem without a grid, be it an ODE, M y′ = f or implicit. */
export function residualsOf(problem: Problem): Residuals {
  const { variables, initialVelocity = [] } = problem;
  if (problem.grid) throw new Refusal('needs equations that are solved for y′', 'grid');
  const unknowns = variables.filter((name) => name === unprimed(name).name);
  const sides = sidesOf(problem);
  checkCount(
    sides.map((pair) => pair.join(' = ')),
    unknowns,
  );
  const numbers = new Map(unknowns.map((name, j) => [name, j]));
  const positionOf = (text: string) => {
    const { name, order } = unprimed(text);
    const j = numbers.get(name);
    return j === undefined ? undefined : position(j, order);
  };

  const { G, scope, t0, tEnd } = openProblem(problem);
  const atTime = (time: Node) => scope((name) => (name === 't' ? time : undefined));
  const [start, ofTime] = [atTime(G.constant(t0)), atTime(G.input(TIME))];
  const flow = scope((name) => {
    const p = name === 't' ? TIME : positionOf(name);
    return p === undefined ? undefined : G.input(p);
  });

  const initial = new Map<number, number>();
  variables.forEach((variable, i) => {
    [problem.initial[i], initialVelocity[i]].forEach((text, order) => {
      const name = primed(variable, order);
      const p = positionOf(name);
      if (p === undefined) throw new Refusal(`"${unprimed(name).name}" is not among the variables`);
      if (text) initial.set(p, start.number(`initial value of ${name}`, text));
    });
  });
  const { exact } = problem;
  return {
    G,
    unknowns,
    equations: sides.map((pair, i) => {
      const [left, right] = pair.map((side) => flow.node(`equation ${i + 1}`, side));
      return { residual: G.sub(left, right), text: pair.join(' = ') };
    }),
    t0,
    tEnd,
    initial,
    exact:
      exact &&
      unknowns.map((x) => ofTime.node(`exact solution for ${x}`, exact[variables.indexOf(x)])),
    invariants: Object.entries(problem.invariants ?? {}).map(([name, text]) => ({
      name,
      node: flow.node(`invariant ${name}`, text),
    })),
  };
}

/** Some of the equations, by number and text. */
export const namedEquations = (texts: string[], which: number[]) =>
  `${plural(which.length, 'equation')} ${listed(which.map((i) => `${i + 1} (${texts[i]})`))}`;

/** A row of M y′, as one would write it. */
function massRow(row: string[], variables: string[]): string {
  const terms = row.flatMap((text, j) => {
    const entry = text.trim();
    if (Number(entry) === 0) return [];
    const [, minus, plain] = /^(-?)([\p{L}\d_.]+)$/u.exec(entry) ?? [];
    const factor = plain === '1' ? '' : `${plain ?? `(${entry})`}*`;
    return `${minus ? '-' : '+'} ${factor}${variables[j]}'`;
  });
  return terms.join(' ').replace(/^\+ /, '').replace(/^- /, '-') || '0';
}

/** The left and the right side of each equation. */
export function sidesOf({ variables, equations, left, mass, secondOrder }: Problem): string[][] {
  if (left) return equations.map((right, i) => [left[i], right]);
  if (mass) return equations.map((right, i) => [massRow(mass[i], variables), right]);
  return variables
    .map((y, i) => [y + (secondOrder ? "''" : "'"), equations[i]])
    .filter(([derivative]) => !variables.includes(derivative));
}

export function checkCount(equations: string[], unknowns: string[]): void {
  const [m, n] = [equations.length, unknowns.length];
  if (m === n) return;
  const all = namedEquations(equations, [...equations.keys()]);
  const names = n === 0 ? 'no unknown' : `${counted(n, 'unknown')}, ${listed(unknowns)}`;
  throw new Refusal(
    m < n
      ? `too few equations: ${names}, but only ${all}. Add an equation, or give a name a value`
      : `too many equations: ${names}, but ${all}. Remove an equation, or bring in an unknown`,
  );
}
