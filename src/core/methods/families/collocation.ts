import type { Arithmetic } from '../../algebra/field.ts';
import { fixedPoint } from '../../algebra/fixed-point.ts';
import {
  divide,
  evaluate,
  integral,
  polynomials,
  type Polynomial,
} from '../../algebra/polynomial.ts';
import { rationals as Q, size } from '../../algebra/rational.ts';
import type { Scope } from '../../expression/exact.ts';
import type { RungeKutta } from '../../forms/runge-kutta/form.ts';
import { LIMITS } from '../../limits.ts';
import { at, Refusal } from '../../refusal.ts';
import type { Method } from '../method.ts';
import { constantOf } from '../values.ts';
import { inDecimals, inFractions } from './text.ts';

/** ℓ_j, of degree s − 1, is 1 at c_j and 0 at the other nodes. */
export function lagrangeBasis<T>(F: Arithmetic<T>, c: T[]): Polynomial<T>[] {
  const factors = c.map((node) => [F.neg(node), F.one]);
  const product = factors.reduce(polynomials(F).mul, [F.one]);
  return c.map((node, j) => {
    const { quotient } = divide(F, product, factors[j]);
    const height = evaluate(F, quotient, node);
    return quotient.map((x) => F.div(x, height));
  });
}

/** a_ij = ∫ ℓ_j from 0 to c_i, and b_j = ∫ ℓ_j from 0 to 1. */
export function collocationTableau<T>(F: Arithmetic<T>, c: T[]): RungeKutta<T> {
  const integrals = lagrangeBasis(F, c).map((basis) => integral(F, basis));
  const upTo = (end: T) => integrals.map((p) => evaluate(F, p, end));
  return { form: 'runge-kutta', A: c.map(upTo), b: upTo(F.one), c };
}

/** The least distance between nodes, which must differ in the doubles that draw and step. */
const CLOSEST = 1e-12;
const FARTHEST = 1000;

/** Past this many bits in all the nodes, the fractions grow too long to read or to reduce. */
const EXACT_BITS = 200;

function readNodes(nodes: string[], scope?: Scope) {
  if (nodes.length === 0) throw new Refusal('collocation needs at least one node');
  if (nodes.length > LIMITS.stages) {
    throw new Refusal(`a method may have at most ${LIMITS.stages} stages, and so nodes`);
  }
  const values = nodes.map((text, i) => at(`node ${i + 1}`, () => constantOf(text, scope)));
  const points = values.map(({ value }) => Q.toNumber(value));
  points.forEach((x, i) => {
    const place = `node ${i + 1}`;
    if (Math.abs(x) > FARTHEST) throw new Refusal(`must lie within ±${FARTHEST}`, place);
    const twin = points.findIndex((y) => Math.abs(x - y) < CLOSEST);
    if (twin < i) throw new Refusal(`repeats node ${twin + 1}: the nodes must differ`, place);
  });
  return { values, points };
}

/** The collocation method whose nodes are these expressions. */
export function collocation(nodes: string[], scope?: Scope): Method {
  const { values, points } = readNodes(nodes, scope);
  const c = values.map(({ value }) => value);
  const bits = c.reduce((total, x) => total + size(x), 0);
  if (values.every(({ exact }) => exact) && bits <= EXACT_BITS) {
    return inFractions(collocationTableau(Q, c));
  }
  // Dividing by Π (c_j − c_k) and summing powers of c_i both cost bits.
  const lost = points.map((x) =>
    points.reduce((total, y) => total + (x === y ? 0 : Math.abs(Math.log2(Math.abs(x - y)))), 0),
  );
  const growth = c.length * Math.log2(2 + Math.max(...points.map(Math.abs)));
  const F = fixedPoint(Math.ceil(300 + 2 * (Math.max(...lost) + growth)));
  return inDecimals(F, collocationTableau(F, c.map(F.fromRational)));
}
