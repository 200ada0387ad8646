import { bracketText, type Tree } from '../../core/order/trees.ts';

const [GAP, MARGIN, TALLEST] = [12, 4, 84];

const leaves = (tree: Tree): number =>
  tree.children.reduce((n, child) => n + leaves(child), 0) || 1;
const depth = (tree: Tree): number =>
  Math.max(0, ...tree.children.map((child) => depth(child) + 1));

interface Vertex {
  x: number;
  level: number;
  parent?: Vertex;
  fat?: true;
}

/** Each leaf has a column of its own, and a vertex stands in the middle under its leaves. */
function vertices(tree: Tree, left = 0, parent?: Vertex): Vertex[] {
  const root = {
    x: left + (leaves(tree) - 1) / 2,
    level: parent ? parent.level + 1 : 0,
    parent,
    fat: tree.fat,
  };
  const all: Vertex[] = [root];
  for (const child of tree.children.toReversed()) {
    all.push(...vertices(child, left, root));
    left += leaves(child);
  }
  return all;
}

interface Props {
  tree: Tree;
  scale?: number;
  /** In the tree of a DAE the hollow vertices are the fat ones, not the root. */
  twoColoured?: boolean;
}

/** A rooted tree, growing upwards from its hollow root. */
export function TreePicture({ tree, scale = 1, twoColoured }: Props) {
  const isHollow = (v: Vertex) => (twoColoured ? v.fat : !v.parent);
  const levels = depth(tree);
  const rise = Math.min(GAP, TALLEST / Math.max(levels, 1));
  const at = ({ x, level }: Vertex) => [MARGIN + x * GAP, MARGIN + (levels - level) * rise];
  const all = vertices(tree);
  const [width, height] = [2 * MARGIN + (leaves(tree) - 1) * GAP, 2 * MARGIN + levels * rise];
  return (
    <svg
      role="img"
      aria-label={`The tree ${bracketText(tree)}`}
      viewBox={`0 0 ${width} ${height}`}
      width={scale * width}
      height={scale * height}
      stroke="currentColor"
    >
      <path d={all.map((v) => (v.parent ? `M${at(v.parent)}L${at(v)}` : '')).join('')} />
      {all.map((v, i) => (
        <circle
          key={i}
          cx={at(v)[0]}
          cy={at(v)[1]}
          r={v.fat ? 3.4 : isHollow(v) ? 2.6 : 2}
          fill={isHollow(v) ? 'var(--paper)' : 'currentColor'}
          stroke={v.fat && 'var(--accent)'}
        />
      ))}
    </svg>
  );
}
