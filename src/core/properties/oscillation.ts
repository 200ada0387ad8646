import { complex } from '../algebra/complex.ts';
import { mapMatrix, type Matrix } from '../algebra/matrix.ts';
import { exactNumbers, type Numbers } from '../algebra/numbers.ts';
import { clean, divide, type Polynomial } from '../algebra/polynomial.ts';
import { inQ, nystromZeroStability, oscillation } from '../stability/oscillation.ts';
import type { StabilityPolynomial } from '../stability/polynomial.ts';
import { commonFactor } from '../stability/reduced.ts';
import { limitPolynomial } from '../stability/verdicts.ts';
import { numberText } from '../wording.ts';
import { rayWitness, spectralRadius, zeroWitness } from './linear-stability.ts';
import type { Section, Witness } from './properties.ts';
import { finiteOrInfinity, toValue } from './text.ts';

const TRIPLE: Witness = {
  text: 'V has a Jordan block of size three or more on the unit circle, so errors grow faster than free motion does.',
  z: complex(0),
};

const DAMPED =
  'The two principal roots lie inside the unit circle, so the method damps an oscillation that should last.';

/** What a method for y″ = f does on y″ = −ω²y. */
export function oscillationSection<T>(
  F: Numbers<T>,
  V: Matrix<T>,
  phi: StabilityPolynomial<T>,
): Section {
  const psi = inQ(F, phi);
  const atZero = nystromZeroStability(F, phi, V);
  const zeroStable = atZero === 'holds';
  const { failure, isReversible, window } = oscillation(F, psi);
  const stable = zeroStable ? (failure?.end ?? Infinity) : 0;
  const limit = limitPolynomial(F, psi);

  function growth(): Witness | undefined {
    if (!failure) return undefined;
    const inOmega = { end: Math.sqrt(failure.end), at: Math.sqrt(failure.at) };
    const { text, z } = rayWitness(mapMatrix(phi, F.toNumber), inOmega, complex(0, 1));
    return { text: `${text} There z = iωh and q = ${numberText((z?.im ?? 0) ** 2, 4)}.`, z };
  }
  const notZeroStable = zeroStable
    ? undefined
    : atZero === 'multiple'
      ? TRIPLE
      : zeroWitness(F, phi, atZero);
  const unstable = notZeroStable ?? growth();
  const notPeriodic =
    isReversible || stable === 0
      ? unstable
      : { text: DAMPED, z: complex(0, Math.min(1, Math.sqrt(stable) / 2)) };
  const entry = (j: number) => psi[psi.length - 1 - j] ?? [];
  return {
    zeroStable,
    pStable: !notPeriodic,
    periodicityInterval: finiteOrInfinity(isReversible ? stable : 0),
    stabilityInterval: finiteOrInfinity(stable),
    stableWindow: window?.map(finiteOrInfinity),
    radiusAtInfinity: limit ? spectralRadius(F, limit) : 'Infinity',
    trace: V.length === 2 ? quotientText(F, entry(1).map(F.neg), entry(0)) : undefined,
    determinant: V.length === 2 ? quotientText(F, entry(2), entry(0)) : undefined,
    witnesses: {
      zeroStable: notZeroStable,
      pStable: notPeriodic,
      periodicityInterval: notPeriodic,
      stabilityInterval: unstable,
    },
  };
}

/** `2-q+q^2/12` */
function polynomialText(coefficients: (string | number)[]): string {
  const terms = coefficients.flatMap((x, k) => {
    const [above, below] = String(x).split('/');
    const power = k === 0 ? '' : k === 1 ? '*q' : `*q^${k}`;
    return x === 0 ? [] : `${above}${power}${below ? `/${below}` : ''}`.replace(/^(-?)1\*/, '$1');
  });
  return terms.join('+').replaceAll('+-', '-') || '0';
}

/** P/Q in lowest terms; a true quotient has whole coefficients if it can. */
function quotientText<T>(F: Numbers<T>, P: Polynomial<T>, Q: Polynomial<T>): string {
  if (P.length === 0) return '0';
  const common = commonFactor(F, P, Q);
  const parts = [P, Q].map((p) => clean(F, divide(F, p, common).quotient));
  const all = parts.flat().map((x) => F.div(x, parts[1][0]));
  const fractions = all.flatMap((x) => F.toFraction(x) ?? []);
  const isQuotient = parts[1].length > 1;
  const values =
    isQuotient && fractions.length === all.length
      ? exactNumbers.toIntegers(fractions)[0].map((n) => (n === 0n ? 0 : String(n)))
      : all.map((x) => toValue(F, x));
  const [above, below] = [values.slice(0, parts[0].length), values.slice(parts[0].length)].map(
    polynomialText,
  );
  return isQuotient ? `(${above})/(${below})` : above;
}
