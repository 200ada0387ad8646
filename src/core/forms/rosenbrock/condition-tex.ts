import { withCopies, type Tree } from '../../order/trees.ts';
import { isHalfExplicit, type Rosenbrock } from './form.ts';

const ONES = '\\mathbf 1';
const raised = (n: number) => (n > 1 ? `^{${n}}` : '');

/** The vector that the weights multiply in the condition of a tree, with c = α1 and B = α + Γ. */
export function rosenbrockTex(method: Rosenbrock<unknown>, tree: Tree): string {
  const unbranched = isHalfExplicit(method) ? '\\alpha' : 'B';

  /** The matrices on the way up from this vertex, and the product that they are applied to. */
  function chain({ children, fat }: Tree): [string[], string] {
    if (children.length === 1) {
      const [matrices, vector] = chain(children[0]);
      return [[unbranched, ...matrices], vector];
    }
    const factors = withCopies(children).map(([child, copies]) => {
      const [matrices, vector] = chain(child);
      const factor = applied(['\\alpha', ...matrices], vector);
      return copies > 1 && factor !== 'c'
        ? `(${factor})${raised(copies)}`
        : factor + raised(copies);
    });
    const product = factors.length > 1 ? `(${factors.join(' \\cdot ')})` : (factors[0] ?? ONES);
    return [fat ? ['B^{-1}'] : [], product];
  }

  function applied(matrices: string[], vector: string): string {
    if (vector === ONES && matrices.at(-1) === '\\alpha')
      return applied(matrices.slice(0, -1), 'c');
    if (matrices.length === 0) return vector;
    const run = [...matrices, ''].findIndex((name) => name !== matrices[0]);
    return `${matrices[0]}${raised(run)} ${applied(matrices.slice(run), vector)}`;
  }

  return applied(...chain(tree));
}
