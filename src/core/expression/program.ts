import { subgraph, type Node } from './graph.ts';
import { execute, INSTRUCTIONS, type Instruction } from './machine.ts';

/** A function that writes its values at (t, y) to `out`, and allocates nothing. */
export type Program = (t: number, y: ArrayLike<number>, out: Float64Array) => void;

/** One instruction a node, except that a product used once joins the sum that uses it. */
function instructions(nodes: Node[], outputs: Node[]): Map<Node, [Instruction, ...Node[]]> {
  const uses = new Map<Node, number>();
  for (const node of [...outputs, ...nodes.flatMap(({ args }) => args)]) {
    uses.set(node, (uses.get(node) ?? 0) + 1);
  }
  const list = new Map<Node, [Instruction, ...Node[]]>();
  for (const node of nodes) {
    const { op, args } = node;
    if (op === 'constant' || op === 'input') continue;
    const isSum = op === '+' || op === '-';
    const side = isSum ? args.findIndex((arg) => arg.op === '*' && uses.get(arg) === 1) : -1;
    if (side < 0) {
      list.set(node, [op, ...args]);
    } else {
      const fused = op === '+' ? 'ab+c' : side === 0 ? 'ab-c' : 'c-ab';
      list.delete(args[side]);
      list.set(node, [fused, ...args[side].args, args[1 - side]]);
    }
  }
  return list;
}

/**
 * Inputs 0 … n − 1 are y, input n is t, and any further ones are read from `held` at each call.
 * Output i goes to `out[places[i]]`, and the rest of `out` is left alone.
 */
export function compile(
  outputs: Node[],
  n: number,
  places = outputs.map((_, i) => i),
  held: ArrayLike<number> = [],
): Program {
  const inputs = n + 1 + held.length;
  const nodes = subgraph(outputs);
  const register = new Map(nodes.map((x, i) => [x, x.op === 'input' ? x.value : inputs + i]));
  const at = (node: Node) => register.get(node) ?? 0;
  const r = new Float64Array(inputs + nodes.length);
  for (const node of nodes) if (node.op === 'constant') r[at(node)] = node.value;
  const code = Int32Array.from(
    [...instructions(nodes, outputs)].flatMap(([node, [instruction, a, b = a, c = a]]) => [
      INSTRUCTIONS.indexOf(instruction),
      ...[node, a, b, c].map(at),
    ]),
  );
  const from = Int32Array.from(outputs, at);
  const to = Int32Array.from(places);
  return (t, y, out) => {
    for (let i = 0; i < n; i++) r[i] = y[i];
    r[n] = t;
    for (let i = n + 1; i < inputs; i++) r[i] = held[i - n - 1];
    execute(code, r);
    for (let i = 0; i < from.length; i++) out[to[i]] = r[from[i]];
  };
}
