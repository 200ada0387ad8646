import type { Tree } from '../../order/trees.ts';

/** The highest order for DAEs that is decided tree by tree. */
export const HIGHEST_DAE_ORDER = 8;

/** The trees of one order, whose root stands for y (thin) or for z (fat). */
interface Level {
  y: Tree[];
  z: Tree[];
}

/**
 * The trees of y′ = f(y, z), 0 = g(y, z), after Roche. Those that repeat the condition of a smaller
 * tree are left out: a fat vertex with one child, and in the full form a thin vertex whose only
 * child is fat.
 */
function forest(isHalfExplicit: boolean): (order: number) => Level {
  const levels: Level[] = [{ y: [], z: [] }];
  const all: Tree[] = [];

  /** The multisets of known trees with so many thin vertices, from the first `bound` trees. */
  function* families(size: number, bound: number): Generator<Tree[]> {
    if (size === 0) yield [];
    for (let k = 0; k < bound && all[k].order <= size; k++) {
      for (const rest of families(size - all[k].order, k + 1)) yield [all[k], ...rest];
    }
  }

  function plant(children: Tree[], order: number, fat: boolean): Tree {
    const density = children.reduce((product, t) => product * t.density, fat ? 1 : order);
    const symmetry = children.reduce(
      (product, t, k) => product * t.symmetry * (k + 1 - children.indexOf(t)),
      1,
    );
    all.push({ index: all.length, order, children, density, symmetry, ...(fat && { fat }) });
    return all[all.length - 1];
  }

  function grow(order: number): Level {
    const underThin = [...families(order - 1, all.length)].filter(
      (children) => isHalfExplicit || children.length !== 1 || !children[0].fat,
    );
    const underFat = [...families(order, all.length)];
    return {
      y: underThin.map((children) => plant(children, order, false)),
      z: underFat.map((children) => plant(children, order, true)),
    };
  }

  return (order) => {
    while (levels.length <= order) levels.push(grow(levels.length));
    return levels[order];
  };
}

const FORESTS = [forest(false), forest(true)];

export const daeTrees = (isHalfExplicit: boolean, order: number): Level =>
  FORESTS[Number(isHalfExplicit)](order);

/** The trees that order p adds. One order less will do in z, whose errors do not add up. */
export const daeTreesOfOrder = (isHalfExplicit: boolean, p: number): Tree[] => [
  ...daeTrees(isHalfExplicit, p).y,
  ...daeTrees(isHalfExplicit, p - 1).z,
];

/** The elementary differential in TeX: f_y f, −g_z⁻¹ g_yy(f, f), … */
export function daeDifferentialTex({ children, fat }: Tree): string {
  if (children.length === 0) return 'f';
  const variables = children.map((child) => (child.fat ? 'z' : 'y')).join('');
  const parts = children.map(daeDifferentialTex).join(', ');
  const derivative = fat ? `(-g_z)^{-1}g_{${variables}}` : `f_{${variables}}`;
  return children.length === 1 ? derivative + parts : `${derivative}(${parts})`;
}
