import { range } from '../algebra/field.ts';
import { gradients } from '../expression/differentiate.ts';
import { Graph, type Node } from '../expression/graph.ts';
import { LIMITS } from '../limits.ts';
import { Refusal } from '../refusal.ts';
import { chebyshevPoints, chebyshevSlope } from './chebyshev.ts';
import { residualsOf } from './implicit/residuals.ts';
import { isImplicit, TOO_MANY_EQUATIONS, type Problem } from './problem.ts';
import { openProblem, type Scope } from './scope.ts';

/** Where the values on a grid are in y: `indices[k]` belongs to the point `x[k]`. */
export interface Mesh {
  x: number[];
  fields: { name: string; indices: number[] }[];
}

/** A problem as y′ = f(t, y) in nodes, whose inputs are y and then t. */
export interface Model {
  G: Graph;
  names: string[];
  t0: number;
  tEnd: number;
  y0: number[];
  f: Node[];
  /** The rows of a constant M in M y′ = f, with their entries by column. */
  mass?: Map<number, number>[];
  exact?: Node[];
  /** y, from inputs that are y′ and then t. */
  inverse?: Node[];
  spectralBound?: Node;
  invariants: { name: string; node: Node }[];
  mesh?: Mesh;
}

/** The grid points, without the ends where values are given, and the rank of each in y. */
function layOut({ grid }: Problem, constants: Scope) {
  if (!grid) return { x: [0], dx: 0, rank: [0] };
  const count = constants.number('grid points', grid.points);
  if (!Number.isInteger(count) || count < 1) {
    throw new Refusal('must be a whole number, 1 or more', 'grid points');
  }
  if (count > LIMITS.equations) throw new Refusal(TOO_MANY_EQUATIONS, 'grid points');
  const [a, b] = grid.domain.map((end) => constants.number('grid domain', end));
  if (grid.spacing) return { x: chebyshevPoints(count, a, b), dx: NaN, rank: range(count) };
  const first = grid.boundary ? 1 : 0;
  const dx = (b - a) / (count + first);
  const x = Array.from({ length: count }, (_, k) => a + (k + first) * dx);
  // A periodic grid is numbered from both ends in turn, which keeps neighbours close and ∂f/∂y banded.
  const rank = x.map((_, k) => (grid.boundary ? k : Math.min(2 * k, 2 * (count - k) - 1)));
  return { x, dx, rank };
}

/** Refuses what `buildModel` would, without the cost of a large grid. */
export function checkProblem(problem: Problem): void {
  if (isImplicit(problem)) residualsOf(problem);
  else buildModel(problem, true);
}

export function buildModel(problem: Problem, endsOnly = false): Model {
  const { variables, grid, secondOrder, initialVelocity = [] } = problem;
  if (problem.split && secondOrder) throw new Refusal('needs equations of first order', 'split');
  for (const field of ['inverse', 'spectralBound'] as const) {
    if (!problem[field] || !(grid || (secondOrder && field === 'inverse'))) continue;
    throw new Refusal(grid ? 'cannot be given on a grid' : 'needs equations of first order', field);
  }
  const { G, scope, constants, t0, tEnd } = openProblem(problem);

  const { x, dx, rank } = layOut(problem, constants);
  const fields = secondOrder ? [...variables, ...variables.map((u) => `${u}'`)] : variables;
  const n = fields.length * x.length;
  if (n > LIMITS.equations) throw new Refusal(TOO_MANY_EQUATIONS);
  const index = (field: number, k: number) => rank[k] * fields.length + field;
  const t = G.input(n);
  const rate = (node: Node) => gradients(G, [node])[0].get(n) ?? G.constant(0);
  const [names, y0, f, exact]: [string[], number[], Node[], Node[]] = [[], [], [], []];
  const invariants = new Map<string, Node>();

  /** A variable at all the points of a Chebyshev grid, with its boundary values at the ends. */
  const spectral = (grid?.spacing ? variables : []).map((name, i) =>
    x.map((position, k) => {
      const end = k === 0 || k === x.length - 1 ? grid?.boundary?.[i][k ? 1 : 0] : undefined;
      if (!end) return G.input(index(i, k));
      const here = new Map(fields.map((field, j) => [field, G.input(index(j, k))]));
      here.set('t', t).set('x', G.constant(position));
      return scope((other) => here.get(other)).node(`boundary value of ${name}`, end);
    }),
  );

  x.forEach((position, k) => {
    if (endsOnly && k > 0 && k < x.length - 1) return;
    const place = {
      ...(grid && { x: G.constant(position) }),
      ...(grid && !grid.spacing && { dx: G.constant(dx) }),
    };
    const withTime = (time: Node) => new Map<string, Node>(Object.entries({ ...place, t: time }));
    const scopeOf = (given: Map<string, Node>) => scope((name) => given.get(name));
    const [start, ofTime, state] = [
      scopeOf(withTime(G.constant(t0))),
      scopeOf(withTime(t)),
      withTime(t),
    ];
    fields.forEach((name, i) => state.set(name, G.input(index(i, k))));
    for (const [i, name] of grid && !grid.spacing ? variables.entries() : []) {
      [k - 1, k + 1].forEach((neighbour, side) => {
        const end = neighbour in x ? undefined : grid?.boundary?.[i][side];
        const value = end
          ? ofTime.node(`boundary value of ${name}`, end)
          : G.input(index(i, (neighbour + x.length) % x.length));
        state.set(`${name}_${side ? 'right' : 'left'}`, value);
      });
    }
    const flow = scope((name) => {
      const i = grid?.spacing ? variables.findIndex((u) => `${u}_x` === name) : -1;
      return i < 0 ? state.get(name) : chebyshevSlope(G, x, spectral[i], k);
    });
    variables.forEach((name, i) => {
      const [own, velocity] = [index(i, k), index(i + variables.length, k)];
      f[own] = flow.node(`equation for ${name}`, problem.equations[i]);
      if (problem.split) flow.node(`split of ${name}`, problem.split[i]);
      y0[own] = start.number(`initial value of ${name}`, problem.initial[i]);
      names[own] = grid ? `${name}${k + 1}` : name;
      if (problem.exact) {
        // Where x′ is a variable of its own, its solution follows from that of x.
        const primitive = problem.exact[i] ? -1 : variables.indexOf(name.replace(/'$/, ''));
        exact[own] =
          primitive >= 0 && primitive < i
            ? rate(exact[index(primitive, k)])
            : ofTime.node(`exact solution for ${name}`, problem.exact[i]);
      }
      if (!secondOrder) return;
      [f[own], f[velocity]] = [G.input(velocity), f[own]];
      y0[velocity] = start.number(`initial value of ${name}'`, initialVelocity[i] ?? '');
      names[velocity] = `${names[own]}'`;
      if (problem.exact) exact[velocity] = rate(exact[own]);
    });
    // On a grid an invariant is a density, to be summed over the points.
    for (const [name, text] of Object.entries(problem.invariants ?? {})) {
      const term = flow.node(`invariant ${name}`, text);
      invariants.set(name, G.add(invariants.get(name) ?? G.constant(0), term));
    }
  });

  /** For a problem without a grid: the names that stand for input i. */
  const inputs = (namesOf: (field: string) => string[]) => {
    const given = new Map(fields.flatMap((u, i) => namesOf(u).map((name) => [name, G.input(i)])));
    return scope((name) => (name === 't' ? t : given.get(name)));
  };
  const slopes = problem.inverse && inputs((u) => [`d${u}`, `${u}'`]);
  const { spectralBound } = problem;

  return {
    G,
    names,
    t0,
    tEnd,
    y0,
    f,
    exact: problem.exact && exact,
    inverse:
      slopes && problem.inverse?.map((g, i) => slopes.node(`inverse for ${variables[i]}`, g)),
    spectralBound: spectralBound
      ? inputs((u) => [u]).node('spectral bound', spectralBound)
      : undefined,
    invariants: [...invariants].map(([name, node]) => ({ name, node })),
    mesh: grid && {
      x,
      fields: fields.map((name, i) => ({ name, indices: x.map((_, k) => index(i, k)) })),
    },
  };
}
