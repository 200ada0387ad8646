import { complex, evaluateAt, modulus, sub, type Complex } from '../algebra/complex.ts';
import { range } from '../algebra/field.ts';
import { mapMatrix } from '../algebra/matrix.ts';
import type { Numbers } from '../algebra/numbers.ts';
import { derivative, divide, type Polynomial } from '../algebra/polynomial.ts';
import type { Failure } from '../algebra/real-roots.ts';
import { polynomialRoots } from '../algebra/roots.ts';
import { reduce } from '../stability/reduced.ts';
import type { Lowered } from '../order/lowered.ts';
import { rootsAt, sectorAngle } from '../stability/angle.ts';
import type { StabilityPolynomial } from '../stability/polynomial.ts';
import { commonFactor, errorConstant, stabilityFunction } from '../stability/reduced.ts';
import {
  firstInstability,
  hasOnlyRightPoles,
  limitPolynomial,
  zeroStability,
} from '../stability/verdicts.ts';
import { numberText, significant } from '../wording.ts';
import { valueToNumber, type Section, type Value, type Witness } from './properties.ts';
import { excessText, finiteOrInfinity, pointText, toValue } from './text.ts';

/** The angle of a method that misses A-stability by less than doubles can see. */
const ALMOST_RIGHT_ANGLE = 90 - 1e-9;

/** The verdicts on y′ = λy, from Φ in lowest terms. `method` is as in `firstInstability`. */
export function stabilitySection<T>(
  F: Numbers<T>,
  phi: StabilityPolynomial<T>,
  method?: Lowered<T>,
): Section {
  const plain = mapMatrix(phi, F.toNumber);
  const Q = phi[phi.length - 1];

  const atZero = zeroStability(F, phi, method?.V);
  const zeroStable = atZero === 'holds';
  const atOnce = { end: 0, at: 0 };
  const imaginary = zeroStable ? firstInstability(F, phi, 'imaginary', method) : atOnce;
  const aStable = !imaginary && hasOnlyRightPoles(F, Q);
  const real = aStable ? undefined : zeroStable ? firstInstability(F, phi, 'real', method) : atOnce;
  const limit = limitPolynomial(F, phi);
  const vanishesAtInfinity = limit?.slice(0, -1).every((x) => F.sign(x) === 0) ?? false;
  const radius = limit ? spectralRadius(F, limit) : 'Infinity';
  const R = stabilityFunction(F, phi);

  const notZeroStable = zeroStable ? undefined : zeroWitness(F, phi, atZero);
  const offReal = notZeroStable ?? (real && rayWitness(plain, real, complex(-1)));
  const offImaginary = notZeroStable ?? (imaginary && rayWitness(plain, imaginary, complex(0, 1)));
  const notAStable = aStable ? undefined : (offReal ?? offImaginary ?? poleWitness(plain));
  const subject = phi.length === 2 ? '|R(z)|' : 'the spectral radius';
  const undamped = {
    text: `As z → −∞, ${subject} tends to ${numberText(valueToNumber(radius), 4)}, not to 0.`,
    z: complex(-100),
  };
  return {
    zeroStable,
    aStable,
    lStable: aStable && vanishesAtInfinity,
    rkStable: R !== undefined,
    alphaDegrees: aStable
      ? 90
      : real
        ? 0
        : Math.min(sectorAngle(plain, mapMatrix(phi, F.uncertainty)), ALMOST_RIGHT_ANGLE),
    realStabilityInterval: finiteOrInfinity(real?.end ?? Infinity),
    imaginaryStabilityInterval: finiteOrInfinity(imaginary?.end ?? Infinity),
    radiusAtInfinity: radius,
    stabilityNumerator: R?.P.map((x) => toValue(F, x)),
    stabilityDenominator: R?.Q.map((x) => toValue(F, x)),
    witnesses: {
      zeroStable: notZeroStable,
      aStable: notAStable,
      lStable: notAStable ?? (vanishesAtInfinity ? undefined : undamped),
      rkStable: R
        ? undefined
        : { text: `M(z) has ${phi.length - 1} eigenvalues other than 0, not one.` },
      realStabilityInterval: offReal,
      imaginaryStabilityInterval: offImaginary,
    },
  };
}

/** Those verdicts from the whole Φ, after the error constant that Φ gives for this order. */
export function linearSections<T>(
  F: Numbers<T>,
  whole: StabilityPolynomial<T>,
  order: number,
  method?: Lowered<T>,
): Section[] {
  const phi = reduce(F, whole);
  const C = errorConstant(F, phi, order);
  return [
    { errorConstant: C === undefined ? undefined : toValue(F, C) },
    stabilitySection(F, phi, method),
  ];
}

/** The distinct roots: doubles would place a multiple one badly. */
function distinctRoots<T>(F: Numbers<T>, p: Polynomial<T>): Complex[] {
  const nonzero = p.slice(p.findIndex((x) => F.sign(x) !== 0));
  const { quotient } = divide(F, nonzero, commonFactor(F, nonzero, derivative(F, nonzero)));
  return polynomialRoots(quotient.map((x) => complex(F.toNumber(x))));
}

export function spectralRadius<T>(F: Numbers<T>, p: Polynomial<T>): Value {
  if (p.length > 2) return Math.max(0, ...distinctRoots(F, p).map(modulus));
  const root = p.length === 2 ? F.div(p[0], p[1]) : F.zero;
  return toValue(F, F.sign(root) < 0 ? F.neg(root) : root);
}

const largest = <U>(list: U[], size: (x: U) => number): U =>
  list.reduce((best, x) => (size(x) > size(best) ? x : best));

export function zeroWitness<T>(F: Numbers<T>, phi: StabilityPolynomial<T>, cause: string): Witness {
  const rho = phi.map((row) => row[0] ?? F.zero);
  const z = complex(0);
  if (cause === 'multiple') {
    const repeated = distinctRoots(F, commonFactor(F, rho, derivative(F, rho)));
    const root = repeated.length > 0 ? ` w = ${pointText(largest(repeated, modulus))}` : '';
    return {
      text: `At z = 0 the root${root} is multiple and on the unit circle, so errors grow with the number of steps.`,
      z,
    };
  }
  const root = largest(distinctRoots(F, rho), modulus);
  return {
    text: `At z = 0 the root w = ${pointText(root)} has modulus ${excessText(modulus(root))}.`,
    z,
  };
}

function radiusAt(phi: StabilityPolynomial<number>, z: Complex): number {
  const isPole = modulus(evaluateAt(phi[phi.length - 1], z)) === 0;
  return isPole ? Infinity : Math.max(0, ...rootsAt(phi, z).map(modulus));
}

function pointWitness(phi: StabilityPolynomial<number>, z: Complex): Witness {
  const subject = phi.length === 2 ? '|R(z)| is' : 'a root has modulus';
  return { text: `At z = ${pointText(z)}, ${subject} ${excessText(radiusAt(phi, z))}.`, z };
}

export function rayWitness(
  phi: StabilityPolynomial<number>,
  { end, at, isTouch }: Failure,
  direction: Complex,
): Witness {
  const point = (t: number) => complex(t * direction.re, t * direction.im);
  if (isTouch) {
    return {
      text: `At z = ${pointText(point(at))} two roots meet on the unit circle.`,
      z: point(at),
    };
  }
  // A point with few digits, just past the end, reads best. A spike at a pole may be very narrow.
  const past = end > 0 ? Math.min(at, 1.2 * end) : at;
  const candidates = [1, 2, 3, 4].map((digits) => significant(past, digits));
  const closer = range(45).map((k) => end + (at - end) / 2 ** k);
  const isPlain = (t: number) =>
    t > end && radiusAt(phi, point(t)) > 1 + 1e-12 && radiusAt(phi, point(t)) < 1e12;
  return pointWitness(phi, point([...candidates, ...closer].find(isPlain) ?? at));
}

function poleWitness(phi: StabilityPolynomial<number>): Witness {
  const poles = polynomialRoots(phi[phi.length - 1].map((x) => complex(x)));
  const pole = largest(poles, ({ re, im }) => -re + 1e-9 * Math.sign(im));
  const near = range(12).map((k) => sub(pole, complex(10 ** -(k + 1))));
  const z = near.find((point) => radiusAt(phi, point) > 2) ?? pole;
  return { text: `There is a pole at z = ${pointText(pole)}, in the left half-plane.`, z };
}
