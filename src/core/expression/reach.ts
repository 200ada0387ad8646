import type { Node } from './graph.ts';

/** Every node that `outputs` depend on, arguments before their users. */
export function reach(outputs: Node[], next = (node: Node) => node.args): Node[] {
  const found = new Set(outputs);
  for (const node of found) for (const other of next(node)) found.add(other);
  return [...found].sort((a, b) => a.id - b.id);
}

/** The positions of the inputs that decide a jump in these nodes, which no derivative shows. */
export function inputsOfJumps(nodes: Node[]): number[] {
  const jumps = reach(nodes).filter(({ op }) => op === 'sign' || op === 'floor' || op === 'select');
  return reach(jumps.map(({ args }) => args[0])).flatMap(({ op, value }) =>
    op === 'input' ? value : [],
  );
}
