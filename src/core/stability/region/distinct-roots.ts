import { add, complex, div, modulus, sub, type Complex } from '../../algebra/complex.ts';
import { eigenvalues } from '../../algebra/eigenvalues.ts';
import { matrix } from '../../algebra/matrix.ts';

export interface Root {
  w: Complex;
  multiplicity: number;
  place: 'inside' | 'on' | 'outside';
}

/** A root this close to the unit circle is taken to lie on it. */
const ON_CIRCLE = 1e-10;

/** How far rounding scatters a root of multiplicity m. */
const scatter = (m: number) => Math.min(3 * 1e-14 ** (1 / m), 0.01);

function rootAt(w: Complex, multiplicity: number): Root {
  const excess = modulus(w) - 1;
  const place = Math.abs(excess) <= ON_CIRCLE ? 'on' : excess < 0 ? 'inside' : 'outside';
  return { w, multiplicity, place };
}

/**
 * The distinct roots of Σ p_j w^j, largest first. They come from the companion matrix, since the
 * mean of its scattered eigenvalues gives a multiple root to full accuracy.
 */
export function distinctRoots(p: readonly Complex[]): Root[] {
  const zeros = p.findIndex((c) => modulus(c) > 0);
  const n = p.length - 1 - zeros;
  const companion = matrix(n, n, (i, j) =>
    i === 0 ? div(sub(complex(0), p[p.length - 2 - j]), p[p.length - 1]) : complex(+(i === j + 1)),
  );
  let left = [...eigenvalues(companion), ...new Array<Complex>(zeros).fill(complex(0))];
  const roots = [];
  while (left.length > 0) {
    const [first] = left;
    const distance = (w: Complex) => modulus(sub(w, first)) / Math.max(1, modulus(first));
    left = left.toSorted((a, b) => distance(a) - distance(b));
    const m = Math.max(1, left.findLastIndex((w, k) => distance(w) <= scatter(k + 1)) + 1);
    roots.push(rootAt(div(left.splice(0, m).reduce(add), complex(m)), m));
  }
  return roots.sort((a, b) => modulus(b.w) - modulus(a.w));
}

export const isRepeatedOnCircle = (root: Root): boolean =>
  root.place === 'on' && root.multiplicity > 1;
