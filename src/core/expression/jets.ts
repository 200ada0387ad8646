import { range } from '../algebra/field.ts';
import { slope } from './differentiate.ts';
import { subgraph, type Graph, type Node } from './graph.ts';
import { executeOne } from './machine.ts';
import { FUNCTIONS } from './tree.ts';

/**
 * Truncated Taylor series in ε₁, ε₂, … of every node, up to degree `degrees[p]` in ε_p. The
 * coefficient of ε₁^k₁ ε₂^k₂ … has the index k₁ + (degrees[0] + 1)·(k₂ + …).
 */
export interface Jets {
  size: number;
  /** The series of the inputs, which the caller fills, and of the outputs. */
  inputs: Float64Array[];
  outputs: Float64Array[];
  /** Computes coefficient k of every node, from theirs below k and the inputs' up to k. */
  advance(k: number): void;
}

/** For each index k: the j ≤ k in every digit, ascending, with j_p/k_p for the first k_p > 0. */
function multiIndices(degrees: number[]): { below: Int32Array; weights: Float64Array }[] {
  let table = [{ below: [0], weights: [0] }];
  for (const degree of degrees) {
    const stride = table.length;
    const upTo = (m: number) => range(m + 1);
    const previous = table;
    table = upTo(degree).flatMap((kp) =>
      previous.map(({ below, weights }, k) => ({
        below: upTo(kp).flatMap((jp) => below.map((j) => j + jp * stride)),
        weights: upTo(kp).flatMap((jp) => (k > 0 ? weights : [kp > 0 ? jp / kp : 0])),
      })),
    );
  }
  return table.map(({ below, weights }) => ({
    below: Int32Array.from(below),
    weights: Float64Array.from(weights),
  }));
}

const HIGHEST_LOWERED = 20;

/** g′(u) for v = g(u), written so that repeated differentiation needs finitely many nodes. */
function slopeOf(G: Graph, v: Node): Node[] {
  if (v.op === '^') {
    const [u, p] = v.args;
    // The quotient needs no new power, but is 0/0 at u = 0, where a power above 1 has the slope 0.
    const isLowered = p.value > 1 && p.value < HIGHEST_LOWERED;
    return [isLowered ? G.mul(p, G.pow(u, G.constant(p.value - 1))) : G.div(G.mul(p, v), u)];
  }
  const name = FUNCTIONS.find((f) => f === v.op);
  return name ? [slope(G, name, v)] : [];
}

/** The recurrences are those of Griewank and Walther, Evaluating Derivatives. */
export function createJets(G: Graph, outputs: Node[], inputCount: number, degrees: number[]): Jets {
  const table = multiIndices(degrees);
  const size = table.length;
  const nodes = subgraph(outputs, (node) => [...node.args, ...slopeOf(G, node)]);
  const store = new Float64Array(size * (inputCount + nodes.length));
  const slice = (i: number) => store.subarray(i * size, (i + 1) * size);
  const inputs = Array.from({ length: inputCount }, (_, i) => slice(i));
  const series = new Map(
    nodes.map((node, i) => [
      node,
      node.op === 'input' ? inputs[node.value] : slice(inputCount + i),
    ]),
  );
  const of = (node: Node) => series.get(node) ?? store;

  const steps = nodes.flatMap((node) => {
    const { op, args } = node;
    const v = of(node);
    if (op === 'constant') v[0] = node.value;
    if (op === 'constant' || op === 'input') return [];
    const [a, b = a, c = a] = args.map(of);
    const [d = a] = slopeOf(G, node).map(of);
    return [{ op, v, a, b, c, d, isScaling: args[0].op === 'constant' }];
  });

  function advance(k: number): void {
    const { below, weights } = table[k];
    for (let s = 0; s < steps.length; s++) {
      const { op, v, a, b, c, d, isScaling } = steps[s];
      let sum = 0;
      if (op === '+') v[k] = a[k] + b[k];
      else if (op === '-') v[k] = a[k] - b[k];
      else if (op === 'select') v[k] = a[0] > 0 ? b[k] : c[k];
      else if (op === '*') {
        const terms = isScaling ? 1 : below.length;
        for (let i = 0; i < terms; i++) sum += a[below[i]] * b[k - below[i]];
        v[k] = sum;
      } else if (op === '/') {
        for (let i = 1; i < below.length; i++) sum += b[below[i]] * v[k - below[i]];
        v[k] = (a[k] - sum) / b[0];
      } else if (k === 0) {
        executeOne(op, v, a, b);
      } else {
        // v = g(a) has ∂v = g′(a) ∂a, which needs d = g′(a) only below k.
        for (let i = 1; i < below.length; i++) sum += weights[i] * a[below[i]] * d[k - below[i]];
        v[k] = sum;
      }
    }
  }
  return { size, inputs, outputs: outputs.map(of), advance };
}
