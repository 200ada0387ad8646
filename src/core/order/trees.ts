/** A rooted tree. There is one object for each tree, so trees can be keys of a Map. */
export interface Tree {
  /** The place of the tree in the list of all trees, which runs through the orders in turn. */
  index: number;
  /** |t|, the number of vertices. */
  order: number;
  /** The subtrees on the root, in descending `index`. */
  children: Tree[];
  /** t without its last child; absent for the single vertex. */
  trunk?: Tree;
  /** γ(t) */
  density: number;
  /** σ(t) */
  symmetry: number;
  /** In the trees of a DAE: the root stands for the constraint, and is not counted in `order`. */
  fat?: true;
}

/** The highest order that is decided tree by tree. */
export const HIGHEST_ORDER = 14;

const byOrder: Tree[][] = [[], [{ index: 0, order: 1, children: [], density: 1, symmetry: 1 }]];
const all: Tree[] = [...byOrder[1]];

/** The rooted trees of an order. Their numbers are 1, 1, 2, 4, 9, 20, 48, 115, … */
export function treesOfOrder(order: number): Tree[] {
  while (byOrder.length <= order) byOrder.push(buildTrees(byOrder.length));
  return byOrder[order];
}

export function treeAt(index: number): Tree {
  while (all.length <= index) treesOfOrder(byOrder.length);
  return all[index];
}

/** Each tree is built once, as the Butcher product of a smaller tree and a new last child. */
function buildTrees(order: number): Tree[] {
  const trees: Tree[] = [];
  for (let size = 1; size < order; size++) {
    for (const trunk of byOrder[order - size]) {
      const last = trunk.children.at(-1)?.index ?? Infinity;
      for (const child of byOrder[size]) {
        if (child.index > last) break;
        const children = [...trunk.children, child];
        const copies = children.length - children.indexOf(child);
        const density = (trunk.density / trunk.order) * child.density * order;
        const symmetry = trunk.symmetry * child.symmetry * copies;
        const tree = { index: all.length, order, children, trunk, density, symmetry };
        all.push(tree);
        trees.push(tree);
      }
    }
  }
  return trees;
}

const byChildren = new Map<string, Tree>();
const keyOf = (children: Tree[]) => children.map(({ index }) => index).join();

/** The Butcher product: the tree with one more subtree on its root. */
export function graft(tree: Tree, child: Tree): Tree {
  const key = keyOf([...tree.children, child].sort((x, y) => y.index - x.index));
  if (!byChildren.has(key)) {
    for (const t of treesOfOrder(tree.order + child.order)) byChildren.set(keyOf(t.children), t);
  }
  return byChildren.get(key) as Tree;
}

/** The tree without branching, the only one that y′ = λy sees. */
export const tallTree = (order: number): Tree => treesOfOrder(order).at(-1) as Tree;

/** Butcher's bracket notation: τ, [τ], [[τ],τ]. A fat vertex has angle brackets. */
export function bracketText({ children, fat }: Tree): string {
  const inside = children.map(bracketText).join(',');
  return fat ? `⟨${inside}⟩` : inside ? `[${inside}]` : 'τ';
}

/** The elementary differential F(t) in TeX: f, f′f, f″(f, f), f′f′f, … */
export function differentialTex(
  { children }: Tree,
  ofChild: (tree: Tree) => string = differentialTex,
): string {
  const m = children.length;
  const derivative = m <= 3 ? `f${"'".repeat(m)}` : `f^{(${m})}`;
  const parts = children.map((child) => ofChild(child)).join(', ');
  return m <= 1 ? derivative + parts : `${derivative}(${parts})`;
}

/** Memoises a function of trees, so that each value is computed at most once. */
export function overTrees<T>(compute: (tree: Tree) => T): (tree: Tree) => T {
  const known = new Map<Tree, T>();
  return (tree) => {
    let value = known.get(tree);
    if (value === undefined) known.set(tree, (value = compute(tree)));
    return value;
  };
}

/** Each different child with the number of its copies, from the last to the first. */
export const withCopies = (children: readonly Tree[]): [Tree, number][] =>
  [...new Set(children)]
    .reverse()
    .map((child) => [child, children.filter((other) => other === child).length]);
