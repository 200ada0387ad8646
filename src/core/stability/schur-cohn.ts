import { crossQuotient } from '../algebra/cross-quotient.ts';
import { integers, range } from '../algebra/field.ts';
import type { Numbers } from '../algebra/numbers.ts';
import { polynomials, reflect, scale, type Polynomial } from '../algebra/polynomial.ts';
import { coefficientSigns } from '../algebra/real-roots.ts';
import { hurwitzConditions, integerSamples, onHalfPlane } from './hurwitz.ts';
import type { StabilityPolynomial } from './polynomial.ts';

/** A polynomial in z with integer coefficients. */
type Coefficient = Polynomial<bigint>;

/** A condition on z, given once for each sample: ≥ 0, or > 0 where `strict`. */
interface Condition {
  samples: Coefficient[];
  strict: boolean;
}

export interface RootConditions {
  /** Together these conditions say that every root w lies in the closed unit disc. */
  conditions: Condition[];
  /** Some root lies outside the disc for all but finitely many z. */
  isAlwaysOutside: boolean;
  /** For every z some root is multiple, and on the circle if all are in the disc. */
  hasMultipleRoot: boolean;
  /** For each sample, a multiple of the factor of Φ whose roots are symmetric in the circle. */
  selfInversive?: Coefficient[][];
}

const Z = polynomials(integers);

/**
 * The Schur–Cohn test, with Miller's step for roots on the circle, run on Φ(w, z) for all z of an
 * axis at once. On the imaginary axis, the conjugate of a real polynomial a(z) is a(−z).
 *
 * Each step replaces p by (conj(a_n) p − a_0 p*)/w, whose leading coefficient must be positive.
 * The one from two steps before divides it, as in Bareiss' elimination, which keeps degrees low.
 * On the real axis it is needed only where the cheaper test of Hurwitz breaks down.
 */
export function rootConditions<T>(
  F: Numbers<T>,
  phi: StabilityPolynomial<T>,
  axis: 'real' | 'imaginary',
): RootConditions {
  const conjugate = (a: Coefficient) => (axis === 'real' ? a : reflect(integers, a));
  const vanishes = (samples: Coefficient[]) => !coefficientSigns(F, samples).some(Boolean);

  let ps = integerSamples(F, phi);
  const generic = axis === 'real' && hurwitzConditions(F, ps.map(onHalfPlane));
  if (generic) {
    const conditions = generic.map((samples) => ({ samples, strict: false }));
    return { conditions, isAlwaysOutside: false, hasMultipleRoot: false };
  }

  let divisors = ps.map((): Coefficient[] => [Z.one, Z.one]);
  let restarts = 0;
  let selfInversive: Coefficient[][] | undefined;
  const conditions: Condition[] = [];
  const demand = (samples: Coefficient[]) => conditions.push({ samples, strict: restarts > 0 });

  for (let n = phi.length - 1; n > 0; n--) {
    if (n === 1 && axis === 'real') {
      // a_1² − a_0² has square factors, which its two factors do not.
      const sides = [Z.add, Z.sub].map((combine) => ps.map(([a0, a1]) => combine(a1, a0)));
      if (sides.some(vanishes)) restarts++;
      else sides.forEach(demand);
      break;
    }
    // The leading coefficient is real, and so even in an imaginary z.
    const step = (j: number) => (j === n - 1 && axis === 'imaginary' ? 2 : 1);
    const next = ps.map((p, k) =>
      range(n).map((j) =>
        crossQuotient(
          conjugate(p[n]),
          p[j + 1],
          p[0],
          conjugate(p[n - 1 - j]),
          divisors[k][0],
          step(j),
        ),
      ),
    );
    const column = (j: number) => next.map((p) => p[j]);
    if (!vanishes(column(n - 1))) {
      demand(column(n - 1));
      divisors = divisors.map(([, waiting], k) => [waiting, next[k][n - 1]]);
      ps = next;
    } else if (range(n).every((j) => vanishes(column(j)))) {
      // p is self-inversive: its roots are on the circle, and simple, if those of p′ are inside.
      restarts++;
      selfInversive ??= ps;
      divisors = divisors.map(() => [Z.one, Z.one]);
      ps = ps.map((p) => p.slice(1).map((a, j) => scale(integers, a, BigInt(j + 1))));
    } else {
      return { conditions, isAlwaysOutside: true, hasMultipleRoot: false };
    }
  }
  return { conditions, isAlwaysOutside: false, hasMultipleRoot: restarts > 1, selfInversive };
}
