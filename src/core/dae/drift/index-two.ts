import { gradients } from '../../expression/differentiate.ts';
import { Graph, substitute, type Node } from '../../expression/graph.ts';
import type { Method } from '../../methods/method.ts';
import { position, TIME } from '../../problems/implicit/residuals.ts';
import { compileResiduals } from '../../problems/system.ts';
import { Refusal } from '../../refusal.ts';
import { counting } from '../../solvers/context.ts';
import { createSolver } from '../../solvers/schemes/table.ts';
import type { SolverFactory } from '../../solvers/solve.ts';
import type { Reduced } from '../reduction/reduce.ts';

/**
 * Each constraint c = 0 on the positions p is replaced by c′ = 0. If `stabilised`, it is kept too,
 * with a multiplier in p′ = v − (∂c/∂p)ᵀμ (Gear, Gupta and Leimkuhler).
 */
export function atIndexTwo(
  method: Method,
  { differentiated: system, z0 }: Reduced,
  stabilised: boolean,
): SolverFactory {
  const { source, structure, equations, slots, lower, depths } = system;
  if (depths.length !== 3) {
    throw new Refusal(
      'this needs constraints that are differentiated twice, as those on positions are',
    );
  }
  // Each slot becomes an unknown of its own, and the multipliers follow.
  const G = new Graph();
  const own = (nodes: Node[]) =>
    substitute(G, nodes, (p) => G.input(p === TIME ? TIME : position(slots.get(p) ?? NaN)));
  const constraints = own(
    stabilised ? equations.flatMap((list) => (list.length === 3 ? list[0] : [])) : [],
  );
  const normals = gradients(G, constraints);
  const links = lower.map((slot) =>
    normals.reduce(
      (link, normal, m) => {
        const entry = depths[2].slots.includes(slot) && normal.get(position(slot));
        return entry ? G.add(link, G.mul(entry, G.input(position(slots.size + m)))) : link;
      },
      G.sub(G.input(position(slot, 1)), G.input(position(slot + 1))),
    ),
  );
  const textOf = (i: number) => source.equations[i].text;
  const constrained = source.equations.filter((_, i) => structure.nu[i] === 2);
  const compiled = compileResiduals({
    G,
    unknowns: [
      ...system.positions.map((_, slot) => system.name(slot)),
      ...constraints.map((_, m) => `mu${m + 1}`),
    ],
    equations: [
      ...own(equations.map((list) => list[Math.min(1, list.length - 1)])).map((residual, i) => ({
        residual,
        text: textOf(i),
      })),
      ...constraints.map((residual, m) => ({ residual, text: constrained[m].text })),
      ...links.map((residual, k) => ({
        residual,
        text: `the derivative of ${system.name(lower[k])}`,
      })),
    ],
    t0: source.t0,
    tEnd: source.tEnd,
    initial: new Map([...z0].map((value, slot) => [position(slot), value])),
    invariants: [],
  });

  return (context) => {
    const { tEnd, y0 } = context.system;
    const inner = createSolver(method, {
      ...context,
      system: counting({ ...compiled, tEnd }, context.stats),
    });
    const y = y0.slice();
    return {
      get t() {
        return inner.t;
      },
      get y() {
        return system.read(inner.y, y);
      },
      get order() {
        return inner.order;
      },
      get finished() {
        return inner.finished;
      },
      step: () => inner.step(),
    };
  };
}
