import { Echelon } from '../../algebra/echelon.ts';
import { range } from '../../algebra/field.ts';
import { gradients } from '../../expression/differentiate.ts';
import { Graph, inputsOfJumps, isConstant, substitute, type Node } from '../../expression/graph.ts';
import { LIMITS } from '../../limits.ts';
import { Refusal } from '../../refusal.ts';
import type { Model } from '../model.ts';
import { TOO_MANY_EQUATIONS } from '../problem.ts';
import {
  derivativeAt,
  highestOrders,
  nameAt,
  position,
  positionsIn,
  TIME,
  totalDerivatives,
  type Residuals,
} from './residuals.ts';

/** M y′ = f(t, y) with a constant M, whose rows give their entries by column. */
export interface MassModel extends Model {
  mass: Map<number, number>[];
  /** The derivative that each component of y stands for. */
  positions: number[];
  /** How many components, at the end of y, are highest derivatives. */
  lifted: number;
}

/**
 * y holds each unknown and its derivatives below the highest. A highest derivative with constant
 * coefficients gives a column of M; any other joins y as an algebraic variable. The rows are the
 * equations in their order, and then those that tie each derivative in y to the one before.
 */
export function firstOrder(source: Residuals): MassModel {
  const { unknowns, t0, tEnd, initial } = source;
  const residuals = source.equations.map(({ residual }) => residual);
  const orders = highestOrders(residuals, unknowns.length);
  const tops = new Set(orders.flatMap((order, j) => (order > 0 ? position(j, order) : [])));
  const partials = gradients(source.G, residuals);
  const jumping = new Set(inputsOfJumps(residuals));
  const lifted = new Set(
    residuals.flatMap((residual, i) =>
      positionsIn([residual]).filter(
        (p) => tops.has(p) && (jumping.has(p) || !isConstant(partials[i].get(p) ?? residual)),
      ),
    ),
  );
  const positions = [
    ...orders.flatMap((order, j) => range(Math.max(order, 1)).map((k) => position(j, k))),
    ...lifted,
  ];
  const n = positions.length;
  if (n > LIMITS.equations) throw new Refusal(TOO_MANY_EQUATIONS);
  const columns = new Map([[TIME, n], ...positions.map((p, c) => [p, c] as const)]);
  const column = (p: number) => columns.get(p) ?? n;
  const nameOf = (p: number) => nameAt(unknowns, p);

  const G = new Graph();
  const translate = (nodes: Node[]) =>
    substitute(G, nodes, (p) => (columns.has(p) ? G.input(column(p)) : G.constant(0)));
  const f = translate(residuals).map((rest) => G.scale(-1, rest));
  const mass = partials.map(
    (row) =>
      new Map([...row].flatMap(([p, d]) => (columns.has(p) ? [] : [[column(p - 1), d.value]]))),
  );
  for (const p of positions.filter((p) => derivativeAt(p).order > 0)) {
    mass.push(new Map([[column(p - 1), 1]]));
    f.push(G.input(column(p)));
  }

  const solutionAt = (exact: Node[], p: number): Node =>
    derivativeAt(p).order === 0
      ? exact[derivativeAt(p).unknown]
      : totalDerivatives(source.G, [solutionAt(exact, p - 1)])[0];
  const { exact } = source;
  return {
    G,
    names: positions.map(nameOf),
    t0,
    tEnd,
    y0: positions.map((p) => initial.get(p) ?? 0),
    f,
    mass,
    positions,
    lifted: lifted.size,
    exact: exact && translate(positions.map((p) => solutionAt(exact, p))),
    invariants: source.invariants.map(({ name, node }) => {
      const foreign = positionsIn([node]).find((p) => !columns.has(p));
      if (foreign === undefined) return { name, node: translate([node])[0] };
      throw new Refusal(`"${nameOf(foreign)}" cannot be used here`, `invariant ${name}`);
    }),
  };
}

/** A y′ with M y′ = f, wherever there is one. It is the only one if M is regular. */
export function slopeNodes({ G, f, mass }: MassModel): Node[] {
  const echelon = new Echelon(mass);
  const minus = (a: Node, m: number, b: Node) => G.sub(a, G.scale(m, b));
  const over = (a: Node, divisor: number) => G.div(a, G.constant(divisor));
  const slopes = echelon.substitute(echelon.reduce(f, minus), minus, over);
  return f.map((_, j) => slopes.get(j) ?? G.constant(0));
}
