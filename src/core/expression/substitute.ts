import type { Graph, Node } from './graph.ts';
import { reach } from './reach.ts';

function rebuild(G: Graph, { op, value }: Node, args: Node[], input: (position: number) => Node) {
  const [a, b, c] = args;
  switch (op) {
    case 'constant':
      return G.constant(value);
    case 'input':
      return input(value);
    case '+':
      return G.add(a, b);
    case '-':
      return G.sub(a, b);
    case '*':
      return G.mul(a, b);
    case '/':
      return G.div(a, b);
    case 'select':
      return G.select(a, b, c);
    default:
      return G.apply(op, ...args);
  }
}

/** The outputs in G, which need not be their own graph, with a new node for each input. */
export function substitute(G: Graph, outputs: Node[], input: (position: number) => Node): Node[] {
  const made = new Map<Node, Node>();
  const of = (node: Node) => made.get(node) ?? node;
  for (const node of reach(outputs)) made.set(node, rebuild(G, node, node.args.map(of), input));
  return outputs.map(of);
}
