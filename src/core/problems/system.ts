import { BandMatrix } from '../algebra/lu.ts';
import { largest } from '../algebra/vectors.ts';
import { gradients, type Gradient } from '../expression/differentiate.ts';
import { subgraph, type Node } from '../expression/graph.ts';
import { compile, type Program } from '../expression/program.ts';
import { Refusal } from '../refusal.ts';
import { listed } from '../wording.ts';
import { exactSolutionFault } from './exact.ts';
import { analyse, type Analysis } from './implicit/analysis.ts';
import { firstOrder, slopeNodes } from './implicit/first-order.ts';
import { residualsOf, type Residuals } from './implicit/residuals.ts';
import { solvedForHighest } from './implicit/solved.ts';
import { buildModel, type Mesh, type Model } from './model.ts';
import { findPartition, type Partition } from './partition.ts';
import { isImplicit, type Problem } from './problem.ts';
import { Switches, switchesIn } from './switches.ts';
import { higherDerivatives } from './taylor.ts';

interface Bandwidth {
  lower: number;
  upper: number;
}

/** y′ = f(t, y) or M y′ = f(t, y), ready to run. Only `derivative` allocates after its first call. */
export interface OdeSystem {
  dimension: number;
  names: string[];
  /** What messages call the independent variable, if not t. */
  independent?: string;
  t0: number;
  tEnd: number;
  y0: Float64Array;
  f: Program;
  /**
   * Fills all of `out`. ∂f_i/∂y_j is at i·n + j; where `bandwidth` is set, it is at
   * i·(lower + upper + 1) + (j − i + lower).
   */
  jacobian: Program;
  bandwidth?: Bandwidth;
  /** Whether the Jacobian depends on neither t nor y. */
  hasConstantJacobian?: boolean;
  /** The constant, singular M, stored like the Jacobian. With it, `timeDerivatives` refuses. */
  mass?: BandMatrix;
  /** The analysis of a DAE, present with `mass`. `slope` gives some y′ with M y′ = f. */
  dae?: Analysis & { slope: Program };
  /** ∂f/∂t. */
  dfdt: Program;
  /** Whether t itself occurs in f. */
  forced: boolean;
  /** Derivative k of the solution through (t, y) goes to out[k·n + i], for k = 0 … order. */
  timeDerivatives(t: number, y: ArrayLike<number>, order: number, out: Float64Array): void;
  /**
   * f^(m)(y)[v₁, …, v_m] for m ≥ 0 directions. A direction of length n + 1 ends with its component
   * along t. It is cheaper to pass one array several times than to pass copies.
   */
  derivative(
    t: number,
    y: ArrayLike<number>,
    directions: readonly ArrayLike<number>[],
    out: Float64Array,
  ): void;
  /** The stated solution, if it does solve the problem; else `exactFault` says why not. */
  exact?: (t: number, out: Float64Array) => void;
  exactFault?: string;
  /** The inverse of f: y from t and y′. */
  inverse?: Program;
  spectralBound?: (t: number, y: ArrayLike<number>) => number;
  invariants: { name: string; value(t: number, y: ArrayLike<number>): number }[];
  /** y holds positions and then their velocities (at each grid point, if there is a mesh). */
  secondOrder: boolean;
  mesh?: Mesh;
  partition?: Partition;
  /** The two systems whose right-hand sides add up to f, if the problem names them. */
  parts?: () => OdeSystem[];
  /** Present if f has switches. Each run asks for its own, since it sets their branches. */
  switching?: (whole: OdeSystem) => Switching;
}

/** The switches of a system, and the system with each of them held on its branch. */
export interface Switching {
  switches: Switches;
  system: OdeSystem;
}

/** Banded elimination pays once the band, with the room that pivoting needs, is this narrow. */
const NARROW = 1 / 3;

function bandOf(rows: Gradient[], mass: Model['mass']): Bandwidth | undefined {
  const n = rows.length;
  let [lower, upper] = [0, 0];
  rows.forEach((row, i) => {
    for (const j of [...row.keys(), ...(mass?.[i].keys() ?? [])]) {
      if (j < n) [lower, upper] = [Math.max(lower, i - j), Math.max(upper, j - i)];
    }
  });
  return n > 10 && 2 * lower + upper + 1 <= NARROW * n ? { lower, upper } : undefined;
}

function compileJacobian(
  rows: Gradient[],
  band: Bandwidth | undefined,
  held?: Float64Array,
): Program {
  const n = rows.length;
  const width = band ? band.lower + band.upper + 1 : n;
  const entries = rows.flatMap((row, i) =>
    [...row]
      .filter(([j]) => j < n)
      .map(([j, node]) => ({ node, place: i * width + (band ? j - i + band.lower : j) })),
  );
  const nodes = entries.map(({ node }) => node);
  const places = entries.map(({ place }) => place);
  const program = compile(nodes, n, places, held);
  return (t, y, out) => {
    out.fill(0, 0, n * width);
    program(t, y, out);
  };
}

function massMatrix(rows: Map<number, number>[], band: Bandwidth | undefined): BandMatrix {
  const M = new BandMatrix(rows.length, band?.lower, band?.upper);
  rows.forEach((row, i) => row.forEach((entry, j) => (M.entries[M.row(i) + j] = entry)));
  return M;
}

function partsOf({ split, ...problem }: Problem): OdeSystem['parts'] {
  if (!split) return undefined;
  const rest = problem.equations.map((whole, i) => `(${whole}) - (${split[i]})`);
  let parts: OdeSystem[] | undefined;
  return () =>
    (parts ??= [split, rest].map((equations) =>
      compileProblem({ ...problem, equations, exact: undefined }),
    ));
}

/** Refuses a problem whose formulas have no meaning, and names the formula. */
export function compileProblem(problem: Problem): OdeSystem {
  const { independent } = problem;
  if (isImplicit(problem))
    return { ...compileResiduals(solvedForHighest(residualsOf(problem)), true), independent };
  const system = compileModel(buildModel(problem));
  return {
    ...system,
    independent,
    secondOrder: problem.secondOrder ?? false,
    parts: partsOf(problem),
  };
}

/**
 * Implicit equations as M y′ = f(t, y) in the layout of `firstOrder`, or as an ODE if M is regular.
 * y0 is consistent. A free initial value that is not given is 0, unless all are `required`.
 */
export function compileResiduals(residuals: Residuals, required = false): OdeSystem {
  const model = firstOrder(residuals);
  const analysis = analyse(model, residuals);
  const { y0, missing, freedom } = analysis;
  if (required && missing.length > 0) {
    const values = listed(missing.map((name) => `${name}(${model.t0})`));
    throw new Refusal(`initial values are missing, and no equation fixes them: add ${values}`);
  }
  const slopes = slopeNodes(model);
  if (freedom === y0.length) return compileModel({ ...model, f: slopes, mass: undefined });
  return {
    ...compileModel({ ...model, y0 }),
    dae: { ...analysis, slope: compile(slopes, y0.length) },
    timeDerivatives(_t, y, order, out) {
      if (order === 0) return out.set(y);
      throw new Refusal('this needs derivatives of y, which a DAE does not give');
    },
  };
}

/** f and its derivatives. `rows` are the gradients of f. */
function compileField(model: Model, rows: Gradient[], band?: Bandwidth, held?: Float64Array) {
  const { G, f } = model;
  const n = f.length;
  const alongTime = rows.map((row) => row.get(n) ?? G.constant(0));
  const entries = rows.flatMap((row) => [...row].flatMap(([j, node]) => (j < n ? node : [])));
  return {
    f: compile(f, n, undefined, held),
    jacobian: compileJacobian(rows, band, held),
    hasConstantJacobian: !subgraph(entries).some(({ op, value }) => op === 'input' && value <= n),
    dfdt: compile(alongTime, n, undefined, held),
    ...higherDerivatives(model, held),
  };
}

/** Past its switch a branch may have no value, as √y in `y > 0 ? sqrt(y) : 0`. There f itself serves. */
const orElse =
  (held: Program, free: Program): Program =>
  (t, y, out) => {
    held(t, y, out);
    if (!(largest(out) < Infinity)) free(t, y, out);
  };

function switchingOf(model: Model, whole: OdeSystem): Switching {
  const switches = new Switches(model.G, model.f);
  const { f, held } = switches;
  const field = compileField({ ...model, f }, gradients(model.G, f), whole.bandwidth, held);
  const system = { ...whole, ...field, f: orElse(field.f, whole.f), exact: undefined };
  if (whole.dae && model.mass) {
    const slopes = slopeNodes({ ...model, f, mass: model.mass, positions: [], lifted: 0 });
    const slope = orElse(compile(slopes, f.length, undefined, held), whole.dae.slope);
    system.dae = { ...whole.dae, slope };
    system.timeDerivatives = whole.timeDerivatives;
  }
  return { switches, system };
}

function compileModel(model: Model): OdeSystem {
  const { G, f, mass, names, t0, tEnd, mesh } = model;
  const n = f.length;
  const rows = gradients(G, f);
  const bandwidth = bandOf(rows, mass);
  const y0 = Float64Array.from(model.y0);
  const exactFault = exactSolutionFault(model, rows);
  const exact = model.exact && !exactFault ? compile(model.exact, n) : undefined;
  const result = new Float64Array(1);
  const scalar = (node: Node) => {
    const program = compile([node], n);
    return (t: number, y: ArrayLike<number>) => {
      program(t, y, result);
      return result[0];
    };
  };
  return {
    dimension: n,
    names,
    t0,
    tEnd,
    y0,
    ...compileField(model, rows, bandwidth),
    bandwidth,
    mass: mass && massMatrix(mass, bandwidth),
    forced: subgraph(f).some(({ op, value }) => op === 'input' && value === n),
    exact: exact && ((t, out) => exact(t, y0, out)),
    exactFault,
    inverse: model.inverse && compile(model.inverse, n),
    spectralBound: model.spectralBound && scalar(model.spectralBound),
    invariants: model.invariants.map(({ name, node }) => ({ name, value: scalar(node) })),
    secondOrder: false,
    mesh,
    partition: mass ? undefined : findPartition(model, rows),
    switching: switchesIn(f).length > 0 ? (whole) => switchingOf(model, whole) : undefined,
  };
}
