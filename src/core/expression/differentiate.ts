import { isConstant, subgraph, type Graph, type Node } from './graph.ts';
import type { FunctionName } from './tree.ts';

/** The partial derivatives that are not identically 0, by the position of the input. */
export type Gradient = Map<number, Node>;

/** g′(u) for the node v = g(u). Jumps are ignored. */
export function slope(G: Graph, name: FunctionName, v: Node): Node {
  const [u] = v.args;
  const one = G.constant(1);
  switch (name) {
    case 'sqrt':
      return G.div(G.constant(0.5), v);
    case 'cbrt':
      return G.reciprocal(G.scale(3, G.mul(v, v)));
    case 'exp':
      return v;
    case 'log':
      return G.reciprocal(u);
    case 'sin':
      return G.apply('cos', u);
    case 'cos':
      return G.scale(-1, G.apply('sin', u));
    case 'tan':
      return G.add(one, G.mul(v, v));
    case 'asin':
    case 'acos':
      return G.div(G.constant(name === 'asin' ? 1 : -1), G.apply('sqrt', G.sub(one, G.mul(u, u))));
    case 'atan':
      return G.reciprocal(G.add(one, G.mul(u, u)));
    case 'sinh':
      return G.apply('cosh', u);
    case 'cosh':
      return G.apply('sinh', u);
    case 'tanh':
      return G.sub(one, G.mul(v, v));
    case 'abs':
      return G.apply('sign', u);
    case 'sign':
    case 'floor':
      return G.constant(0);
  }
}

/** The derivative of v, given those of its arguments. */
function chainRule(G: Graph, v: Node, [da, db, dc]: Node[]): Node {
  const [a, b] = v.args;
  switch (v.op) {
    case 'constant':
    case 'input':
      return G.constant(0);
    case '+':
      return G.add(da, db);
    case '-':
      return G.sub(da, db);
    case '*':
      return a === b ? G.mul(G.scale(2, a), da) : G.add(G.mul(da, b), G.mul(a, db));
    case '/':
      return G.div(G.sub(da, G.mul(v, db)), b);
    case '^':
      return G.mul(G.mul(b, G.pow(a, G.constant(b.value - 1))), da);
    case 'select':
      return G.select(a, db, dc);
    default:
      return G.mul(slope(G, v.op, v), da);
  }
}

/** The gradient of each output, by sparse automatic differentiation in forward mode. */
export function gradients(G: Graph, outputs: Node[]): Gradient[] {
  const known = new Map<Node, Gradient>();
  const of = (node: Node): Gradient => known.get(node) ?? new Map();
  const zero = G.constant(0);
  for (const node of subgraph(outputs)) {
    const gradient: Gradient = new Map(node.op === 'input' ? [[node.value, G.constant(1)]] : []);
    const inner = node.args.map(of);
    for (const j of new Set(inner.flatMap((partials) => [...partials.keys()]))) {
      const partials = inner.map((argument) => argument.get(j) ?? zero);
      const partial = chainRule(G, node, partials);
      if (!isConstant(partial, 0)) gradient.set(j, partial);
    }
    known.set(node, gradient);
  }
  return outputs.map(of);
}
