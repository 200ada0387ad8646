import { mapMatrix } from '../algebra/matrix.ts';
import type { Numbers } from '../algebra/numbers.ts';
import { clean, polynomials, type Polynomial } from '../algebra/polynomial.ts';
import type { Lowered } from '../order/lowered.ts';
import {
  stabilitySeries,
  stageDeterminant,
  type StabilityPolynomial,
} from '../stability/polynomial.ts';
import { reduce, stabilityFunction } from '../stability/reduced.ts';
import { valueText } from './text.ts';

/** Whole equations in TeX. Each is absent where it does not apply. */
export interface Formulas {
  R?: string;
  rho?: string;
  sigma?: string;
  gamma?: string;
  M?: string;
  phi: string;
}

/** Beyond so many values, M(z) is too large to read. */
const LARGEST_MATRIX = 12;

/** Φ, and R and M(z) where they say more. `hasOwnValues` has M(z) shown even if it is 1 × 1. */
export function linearFormulas<T>(
  F: Numbers<T>,
  phi: StabilityPolynomial<T>,
  lowered: Lowered<T>,
  hasOwnValues = false,
): Formulas {
  const R = stabilityFunction(F, reduce(F, phi));
  return {
    R: R && `R(z) = ${quotientTex(F, R.P, R.Q)}`,
    M: hasOwnValues || lowered.V.length > 1 ? matrixTex(F, lowered) : undefined,
    phi: phiTex(F, phi),
  };
}

/** ρ(w) = …, for a polynomial with the name of a Greek letter. */
export const polynomialTex = <T>(F: Numbers<T>, name: string, p: Polynomial<T>): string =>
  `\\${name}(w) = ${sumTex(terms(F, p, 'w').reverse())}`;

const powerTex = (variable: string, k: number) =>
  k === 0 ? '' : k === 1 ? variable : `${variable}^{${k}}`;

/** Each term begins with its sign. */
function terms<T>(F: Numbers<T>, p: Polynomial<T>, variable: string, factor = ''): string[] {
  return p.flatMap((x, k) => {
    if (F.sign(x) === 0) return [];
    const monomial = powerTex(variable, k) + factor;
    const size = valueText(F, F.sign(x) < 0 ? F.neg(x) : x)
      .replace(/(\d+)\/(\d+)/, '\\tfrac{$1}{$2}')
      .replace(/e(−?\d+)/, '{\\cdot}10^{$1}\\,')
      .replace('−', '-');
    return [`${F.sign(x) < 0 ? '-' : '+'} ${size === '1' && monomial ? '' : size}${monomial}`];
  });
}

const sumTex = (signed: string[]) => signed.join(' ').replace(/^\+ /, '') || '0';

const inZ = <T>(F: Numbers<T>, p: Polynomial<T>, z = 'z') => sumTex(terms(F, p, z));

const quotientTex = <T>(F: Numbers<T>, P: Polynomial<T>, Q: Polynomial<T>) =>
  Q.length > 1 ? `\\dfrac{${inZ(F, P)}}{${inZ(F, Q)}}` : inZ(F, P);

export function phiTex<T>(F: Numbers<T>, phi: StabilityPolynomial<T>, z = 'z'): string {
  const rows = phi.flatMap((row, j) => {
    const single = terms(F, row, z, powerTex('w', j));
    if (single.length <= 1) return single;
    const isNegative = single[0].startsWith('-');
    return [
      `${isNegative ? '-' : '+'} (${inZ(F, isNegative ? row.map(F.neg) : row, z)})${powerTex('w', j)}`,
    ];
  });
  return `\\Phi(w, ${z}) = ${sumTex(rows.reverse())}`;
}

/** M(z) over its common denominator det(I − zA). */
export function matrixTex<T>(F: Numbers<T>, lowered: Lowered<T>, z = 'z'): string | undefined {
  if (lowered.V.length > LARGEST_MATRIX) return undefined;
  const degree = lowered.A.length * (lowered.higher.length + 1);
  const Q = clean(F, stageDeterminant(F, lowered));
  const series = polynomials(F, degree + 1);
  const entries = mapMatrix(stabilitySeries(F, lowered, degree), (entry) =>
    inZ(F, series.mul(Q, entry), z),
  );
  const body = entries.map((row) => row.join(' & ')).join(' \\\\[2pt] ');
  return `M(${z}) = ${Q.length > 1 ? `\\dfrac{1}{${inZ(F, Q, z)}}` : ''}\\begin{pmatrix} ${body} \\end{pmatrix}`;
}
