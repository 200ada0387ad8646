import { mapMatrix } from '../algebra/matrix.ts';
import type { Numbers } from '../algebra/numbers.ts';
import { clean, polynomials, type Polynomial } from '../algebra/polynomial.ts';
import { lower } from '../methods/lower.ts';
import { hasRhoSigma, isPartitioned, type Coefficients, type Method } from '../methods/method.ts';
import { judge } from '../order/order.ts';
import { inQ } from '../stability/oscillation.ts';
import { stabilityPolynomial, stabilitySeries, stageDeterminant } from '../stability/polynomial.ts';
import type { StabilityPolynomial } from '../stability/polynomial.ts';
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

export function formulas(typed: Method): Formulas {
  const { F, method } = judge(typed);
  const phi = stabilityPolynomial(F, method);
  if (method.form === 'nystrom') {
    // M(q) = V − qB(I + qA)⁻¹U is the M of a general linear method with −A and −B.
    const [A, B] = [method.A, method.B].map((X) => mapMatrix(X, F.neg));
    const M = matrixTex(F, { ...method, form: 'general-linear', A, B }, 'q');
    return { M, phi: `\\Phi(w, q) = ${phiTex(F, inQ(F, phi), 'q')}, \\quad q = (\\omega h)^2` };
  }
  const R = method.form === 'inverse-multistep' ? undefined : stabilityFunction(F, reduce(F, phi));
  const inW = (name: string, p?: unknown[]) =>
    p && `\\${name}(w) = ${sumTex(terms(F, p, 'w').reverse())}`;
  const multistep = hasRhoSigma(method) ? method : undefined;
  return {
    R: R && `R(z) = ${quotientTex(F, R.P, R.Q)}`,
    rho: inW('rho', multistep?.alpha),
    sigma: inW('sigma', multistep?.beta),
    gamma: inW('gamma', method.form === 'multistep' ? method.gamma : undefined),
    M: method.form === 'inverse-multistep' ? undefined : matrixTex(F, method),
    phi: `\\Phi(w, z) = ${phiTex(F, phi)}`,
  };
}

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

function phiTex<T>(F: Numbers<T>, phi: StabilityPolynomial<T>, z = 'z'): string {
  const rows = phi.flatMap((row, j) => {
    const single = terms(F, row, z, powerTex('w', j));
    if (single.length <= 1) return single;
    const isNegative = single[0].startsWith('-');
    return [
      `${isNegative ? '-' : '+'} (${inZ(F, isNegative ? row.map(F.neg) : row, z)})${powerTex('w', j)}`,
    ];
  });
  return sumTex(rows.reverse());
}

/** M(z) over its common denominator det(I − zA). */
function matrixTex<T>(F: Numbers<T>, method: Coefficients<T>, z = 'z'): string | undefined {
  const lowered = lower(F, method);
  const { length } = lowered.V;
  if (length > LARGEST_MATRIX || (length === 1 && !isPartitioned(method))) return undefined;
  const degree = lowered.A.length * (lowered.higher.length + 1);
  const Q = clean(F, stageDeterminant(F, lowered));
  const series = polynomials(F, degree + 1);
  const entries = mapMatrix(stabilitySeries(F, lowered, degree), (entry) =>
    inZ(F, series.mul(Q, entry), z),
  );
  const body = entries.map((row) => row.join(' & ')).join(' \\\\[2pt] ');
  return `M(${z}) = ${Q.length > 1 ? `\\dfrac{1}{${inZ(F, Q, z)}}` : ''}\\begin{pmatrix} ${body} \\end{pmatrix}`;
}
