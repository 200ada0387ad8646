import { power, type Field } from '../../algebra/field.ts';
import { addMultiple, apply, dot, solve, transpose } from '../../algebra/matrix.ts';
import { cuts, minusExactFlow, product } from '../../order/b-series.ts';
import { identityMinus, vanishes } from '../../order/general-linear.ts';
import { differentialTex, treeAt, treesOfOrder, type Tree } from '../../order/trees.ts';
import type { Nystrom } from './form.ts';

/** The trees of y″ = f(y). The vertices at even depth stand for y′, and so cannot branch. */
const isNystromTree = ({ children }: Tree): boolean =>
  children.length <= 1 && children.every((force) => force.children.every(isNystromTree));

/** The elementary differential of such a tree in TeX: y′, f, f′y′, f″(y′, y′), f′f, … */
export const nystromDifferentialTex = ({ children: [force] }: Tree): string =>
  force ? differentialTex(force, nystromDifferentialTex) : "y'";

/** There are 1, 1, 1, 2, 3, 6, 10, 20, … */
export const nystromTrees = (order: number): Tree[] => treesOfOrder(order).filter(isNystromTree);

/** Free motion: the values of y = a + bt are u·y + v·hy′, so Vu = u and Vv = u + v. */
export interface FreeMotion<T> {
  u: T[];
  v: T[];
}

/**
 * One step of a Nyström method, tree by tree. The input is u·y + Σ ξ(t) h^|t| F(t)/σ(t), and η is
 * the series of the stages. A defect is the computed output less that input at the next point.
 */
export class NystromSeries<T> {
  readonly xi = new Map<Tree, T[]>();
  readonly eta = new Map<Tree, T[]>();
  readonly defects = new Map<Tree, T[]>();
  /** ℓᵀV = ℓᵀ and ℓᵀv = 1: ℓ reads hy′ off the values. */
  readonly ell: T[];
  /** Whether the values are simply y and hy′, as in a Runge–Kutta–Nyström method. */
  readonly isOneStep: boolean;
  /** Whether each output only passes on one of the inputs. */
  readonly copies: boolean[];
  readonly motion: FreeMotion<T>;
  private readonly F: Field<T>;
  private readonly method: Nystrom<T>;
  private readonly rows: T[][];
  /** ξ(t) is free up to a multiple of u. This value, y itself if there is one, takes none. */
  private readonly pinned: T[];

  constructor(F: Field<T>, method: Nystrom<T>, motion: FreeMotion<T>) {
    const { u, v } = motion;
    [this.F, this.method, this.motion] = [F, method, motion];
    this.rows = identityMinus(F, method.V);
    this.ell = solve(F, [...transpose(this.rows), v], [...u.map(() => F.zero), F.one]).x;
    this.isOneStep =
      u.length === 2 && vanishes(F, [F.sub(u[0], F.one), u[1], v[0], F.sub(v[1], F.one)]);
    this.copies = method.V.map(
      (row, i) => vanishes(F, method.B[i]) && row.filter((x) => F.sign(x) !== 0).length === 1,
    );
    const holdY = [...u.keys()].filter((i) => F.sign(u[i]) !== 0);
    const own = holdY.find((i) => F.sign(v[i]) === 0) ?? holdY[0];
    this.pinned = u.map((_, i) => (i === own ? F.one : F.zero));
    this.set(treeAt(0), v);
  }

  /** The series of h²F. */
  forces({ children: [force] }: Tree): T[] {
    const { F, method, eta } = this;
    return product(
      F,
      method.c.map(() => (force ? F.one : F.zero)),
      force?.children ?? [],
      eta,
    );
  }

  /** The part of a defect that no choice of ξ(t) can cancel. */
  velocityDefect = (tree: Tree): T => dot(this.F, this.ell, this.defects.get(tree) as T[]);

  stagesAreExact(tree: Tree): boolean {
    const { F, method } = this;
    const exact = method.c.map((c) => F.div(power(F, c, tree.order), F.fromInteger(tree.density)));
    return vanishes(F, addMultiple(F, exact, F.neg(F.one), this.eta.get(tree) as T[]));
  }

  /** Adds the trees of an order, with the ξ that cancels the defects of all outputs or of the copies. */
  extend(order: number, cancel: 'all' | 'copies'): void {
    const { F } = this;
    const kept = <U>(list: U[]) => list.filter((_, i) => cancel === 'all' || this.copies[i]);
    for (const tree of nystromTrees(order)) {
      const g = this.g(tree);
      this.set(tree, solve(F, [...kept(this.rows), this.pinned], [...kept(g), F.zero]).x, g);
    }
  }

  /**
   * Frees the pinned value two orders lower, if that cancels the defects of this order. Adding
   * θ(x) h^|x| F(x) to y changes the force by θ(x) (f′F(x) − F(x)″), whatever the method.
   */
  process(order: number): boolean {
    const { F } = this;
    const [trees, free] = [nystromTrees(order), nystromTrees(order - 2)];
    const L = trees.map((tree) =>
      free.map((x) => {
        const cut = cuts(tree).get(x);
        const flow = cut ? F.mul(F.fromInteger(2), F.fromRational(cut)) : F.zero;
        return F.sub(flow, tree.children[0].children[0] === x ? F.one : F.zero);
      }),
    );
    const { x: theta, residual } = solve(F, L, trees.map(this.velocityDefect));
    if (!vanishes(F, residual)) return false;
    free.forEach((x, k) =>
      this.set(x, addMultiple(F, this.xi.get(x) as T[], theta[k], this.motion.u)),
    );
    for (const k of [order - 1, order]) this.extend(k, 'all');
    return true;
  }

  private g(tree: Tree): T[] {
    const { F } = this;
    return minusExactFlow(
      F,
      apply(F, this.method.B, this.forces(tree)),
      tree,
      this.motion.u,
      this.xi,
    );
  }

  private set(tree: Tree, xi: T[], g = this.g(tree)): void {
    const { F, method } = this;
    this.xi.set(tree, xi);
    this.eta.set(
      tree,
      addMultiple(F, apply(F, method.A, this.forces(tree)), F.one, apply(F, method.U, xi)),
    );
    this.defects.set(tree, addMultiple(F, g, F.neg(F.one), apply(F, this.rows, xi)));
  }
}
