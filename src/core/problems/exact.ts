import { gradients, type Gradient } from '../expression/differentiate.ts';
import { subgraph, type Node } from '../expression/graph.ts';
import { compile } from '../expression/program.ts';
import type { Model } from './model.ts';

/** Fractions of the interval, irrational so as to miss jumps and the zeros of a residual. */
const SAMPLES = [1e-4 * Math.SQRT2, 0.01 * Math.E, 1 / Math.PI, Math.SQRT1_2];
const TOLERANCE = 1e-10;
const POLE_SAMPLES = 200;

/** Nodes whose zeros are zeros of this one. */
function factors(node: Node): Node[] {
  if (node.op === '*') return [...new Set(node.args)].flatMap(factors);
  return node.op === 'abs' ? factors(node.args[0]) : [node];
}

/** Whether a divisor changes sign. A formula such as 1/(1 − t) goes on past its pole; a solution does not. */
function hasPole({ G, t0, tEnd, y0 }: Model, exact: Node[]): boolean {
  const divisors = subgraph(exact).flatMap(({ op, args: [a, b] }) =>
    op === '/' ? factors(b) : op === 'tan' ? G.apply('cos', a) : [],
  );
  const program = compile([...new Set(divisors)], y0.length);
  const [first, later] = [new Float64Array(divisors.length), new Float64Array(divisors.length)];
  program(t0, y0, first);
  for (let k = 1; k <= POLE_SAMPLES; k++) {
    program(k === POLE_SAMPLES ? tEnd : t0 + (k / POLE_SAMPLES) * (tEnd - t0), y0, later);
    if (later.some((x, i) => Math.sign(x) !== Math.sign(first[i]))) return true;
  }
  return false;
}

/**
 * Why the stated exact solution is not one, if it is not. A changed parameter or initial value
 * often leaves it behind, and errors measured against it would then be false.
 */
export function exactSolutionFault(model: Model, jacobian: Gradient[]): string | undefined {
  const { G, f, mass, exact, names, t0, tEnd } = model;
  if (!exact) return undefined;
  const n = f.length;
  const evaluator = (nodes: Node[]) => {
    const program = compile(nodes, n);
    return (t: number, y: ArrayLike<number> = model.y0) => {
      const out = new Float64Array(n);
      program(t, y, out);
      return out;
    };
  };
  const largest = (values: Float64Array) =>
    values.reduce((most, x) => (Number.isFinite(x) ? Math.max(most, Math.abs(x)) : most), 0);
  const [solution, field] = [evaluator(exact), evaluator(f)];
  const rates = gradients(G, exact).map((row) => row.get(n) ?? G.constant(0));
  const slope = evaluator(
    mass?.map((row) => G.sum([...row].map(([j, m]) => G.scale(m, rates[j])))) ?? rates,
  );
  // In a stiff equation f is a small difference of large terms: Σ |∂f_i/∂y_j| measures them.
  const sensitivity = evaluator(
    jacobian.map((row) => G.sum([...row].flatMap(([j, d]) => (j < n ? G.apply('abs', d) : [])))),
  );
  const times = SAMPLES.map((fraction) => t0 + fraction * (tEnd - t0));

  const size = Math.max(largest(solution(t0)), largest(solution(times[1])));
  const missed = solution(t0).findIndex((y, i) => !(Math.abs(y - model.y0[i]) <= TOLERANCE * size));
  if (missed >= 0) return `the exact solution misses the initial value of ${names[missed]}`;

  if (hasPole(model, exact))
    return 'the formula for the exact solution is singular in the interval';

  for (const t of times) {
    const y = solution(t);
    const [left, right, gain, scale] = [slope(t), field(t, y), sensitivity(t, y), largest(y)];
    const allowed = (i: number) =>
      TOLERANCE * (Math.abs(left[i]) + gain[i] * (scale + 1e-4 * size));
    const failed = left.findIndex((value, i) => Math.abs(value - right[i]) > allowed(i));
    if (failed < 0) continue;
    const equation = mass ? `equation ${failed + 1}` : `the equation for ${names[failed]}`;
    return `the exact solution does not satisfy ${equation}`;
  }
  return undefined;
}
