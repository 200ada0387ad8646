import { complex } from '../../algebra/complex.ts';
import { doubles } from '../../algebra/doubles.ts';
import { factorial, range, taylorTerm } from '../../algebra/field.ts';
import { polynomialRoots } from '../../algebra/roots.ts';
import { shortened } from './nodes.ts';
import { zeroNear } from './type-4.ts';

/** The λ that make M(∞) nilpotent with rank 1: the zeros of α_p = Σ C(p, j) (−λ)^j (p + 1)^(p−j)/(p − j + 1)!. */
export function nilpotentLambdas(p: number): string[] {
  const alpha = range(p + 1).map((j) =>
    complex(
      (taylorTerm(doubles, -1, j) * taylorTerm(doubles, p + 1, p - j) * Number(factorial(p))) /
        Number(factorial(p - j + 1)),
    ),
  );
  return polynomialRoots(alpha)
    .map(({ re }) => re)
    .sort((x, y) => x - y)
    .flatMap((guess) => zeroNear(p, guess) ?? [])
    .map(shortened);
}
