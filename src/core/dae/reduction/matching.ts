/** The unknowns that an equation may be matched to. */
type Edges = (equation: number) => Iterable<number>;

/** The equation that each unknown is matched to, or `FREE`. */
export type Matching = number[];

export const FREE = -1;

/** A set that violates Hall's condition: it has one equation more than unknowns. */
export interface Shortage {
  equations: number[];
  unknowns: number[];
}

export const ascending = (items: Iterable<number>) => [...items].sort((a, b) => a - b);

/** Matches one more equation along an augmenting path, found by depth-first search (Kuhn). */
export function augment(start: number, edges: Edges, owners: Matching): Shortage | undefined {
  const [equations, unknowns] = [new Set<number>(), new Set<number>()];
  function search(i: number): boolean {
    equations.add(i);
    const choices = [...edges(i)];
    const won =
      choices.find((j) => owners[j] === FREE) ??
      choices.find((j) => !unknowns.has(j) && unknowns.add(j) && search(owners[j]));
    if (won !== undefined) owners[won] = i;
    return won !== undefined;
  }
  if (search(start)) return undefined;
  return { equations: ascending(equations), unknowns: ascending(unknowns) };
}

/** A largest matching of n equations to n unknowns, and the first reason why it is not perfect. */
export function match(n: number, edges: Edges) {
  const owners: Matching = new Array<number>(n).fill(FREE);
  const shortages = owners.map((_, i) => augment(i, edges, owners));
  return { owners, shortage: shortages.find((shortage) => shortage !== undefined) };
}

/** Equations to be solved together; each is matched to the unknown in the same place. */
export interface Block {
  equations: number[];
  unknowns: number[];
}

/** The diagonal blocks of the block lower triangular form in solving order, by Tarjan's algorithm. */
export function blocksOf(edges: Edges, owners: Matching): Block[] {
  const own = new Map(owners.map((i, j) => [i, j]));
  const blocks: Block[] = [];
  const stack: number[] = [];
  /** The least depth on the stack that an equation reaches; infinite once it is in a block. */
  const low: number[] = [];
  function visit(i: number): number {
    const depth = (low[i] = stack.push(i) - 1);
    for (const j of edges(i)) low[i] = Math.min(low[i], low[owners[j]] ?? visit(owners[j]));
    if (low[i] === depth) {
      const equations = ascending(stack.splice(depth));
      for (const e of equations) low[e] = Infinity;
      blocks.push({ equations, unknowns: equations.map((e) => own.get(e) ?? FREE) });
    }
    return low[i];
  }
  for (const i of owners.keys()) if (!(i in low)) visit(i);
  return blocks;
}
