import type { Node } from './graph.ts';

/** Every node that `outputs` depend on, arguments before their users. */
export function reach(outputs: Node[], next = (node: Node) => node.args): Node[] {
  const found = new Set(outputs);
  for (const node of found) for (const other of next(node)) found.add(other);
  return [...found].sort((a, b) => a.id - b.id);
}
