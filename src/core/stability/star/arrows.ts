import { add, complex, div, modulus, mul, polar, sub } from '../../algebra/complex.ts';
import type { Complex } from '../../algebra/complex.ts';
import { residualAt, sectors, type Centre, type Sector } from './centre.ts';
import { sectorRadius } from './fingers.ts';
import type { MultipleRoot } from './multiple-roots.ts';
import { coefficientsAt, fibres, NEAR_ONE } from './sheets.ts';
import { featureRadius, type Surface } from './surface.ts';

/** An order arrow (Butcher): a curve from 0 on which w e^(−z) = e^τ is real and positive. */
export interface Arrow {
  /** τ rises along an up arrow, and falls along a down arrow. */
  up: boolean;
  points: Complex[];
  /** τ at each point. */
  heights: number[];
  /** Where the arrow ends. It is absent if doubles could not follow the arrow so far. */
  end?: 'pole' | 'zero' | 'infinity';
}

/** A slight imaginary part of τ leads an arrow round a saddle, where it would fork. */
const TILT = 1e-5;
const MOST_STEPS = 1500;

/** Φ(e^(z+τ), z). Near the centre it is Φ(e^z, z), from the series, plus the change due to τ. */
function equation(surface: Surface, centre: Centre, tau: number, near: Complex) {
  const tilt = TILT * Math.tanh(tau);
  if (Math.abs(tau) < NEAR_ONE && modulus(near) < centre.radius) {
    const changes = surface.phi.map((_, j) => complex(Math.expm1(j * tau), j * tilt));
    return (z: Complex) =>
      coefficientsAt(surface, z).reduce(
        (total, a, j) => add(total, mul(mul(a, polar(Math.exp(j * z.re), j * z.im)), changes[j])),
        residualAt(centre, z),
      );
  }
  return (z: Complex) => {
    const w = polar(Math.exp(z.re + tau), z.im + tilt);
    return coefficientsAt(surface, z).reduceRight((total, a) => add(mul(total, w), a), complex(0));
  };
}

/** Two steps of Newton's method, with one difference quotient for the derivative. */
function correct(f: (z: Complex) => Complex, z: Complex): Complex {
  const h = complex(1e-4 * Math.min(modulus(z), 1));
  const value = f(z);
  const slope = div(sub(f(add(z, h)), value), h);
  const better = sub(z, div(value, slope));
  return sub(better, div(f(better), slope));
}

/** The pole or zero that the arrow tends to. Passing it on another sheet, z keeps its speed. */
function arrival(
  points: MultipleRoot[],
  z: Complex,
  speed: number,
  sheets: number,
): MultipleRoot | undefined {
  return points.find((point) => {
    const distance = modulus(sub(z, point.z));
    const close =
      Math.max(0.01, 1e-8 ** (1 / point.multiplicity)) * Math.max(modulus(point.z), 0.1);
    return distance < close && speed < Math.min(0.3, 3 * sheets * distance);
  });
}

/**
 * Solves Φ(e^(z+τ), z) = 0 for z as τ moves, by predictor–corrector continuation. This carries w =
 * e^(z+τ) along, and is regular at branch points. The parameter s, with |τ| = ln(1 + e^s), suits
 * both τ ~ z^(p+1) and τ ~ −z.
 */
function traceArrow(surface: Surface, centre: Centre, { angle, inStar: up }: Sector): Arrow {
  const tauAt = (s: number) => (up ? 1 : -1) * (s > 30 ? s : Math.log1p(Math.exp(s)));
  const [far, count] = [100 + 4 * featureRadius(surface), centre.order + 1];
  // At a very high order, τ would underflow any nearer to the origin.
  const start = Math.max(
    0.2 * sectorRadius(centre, surface),
    centre.radius * 1e-150 ** (1 / count),
  );
  let s = Math.log(Math.abs(centre.errorConstant)) + count * Math.log(start);
  let z = polar(start, angle);
  z = correct(equation(surface, centre, tauAt(s), z), z);
  let velocity = polar(start / count, angle);
  let ds = 0.5;
  const arrow: Arrow = { up, points: [complex(0), z], heights: [0, tauAt(s)] };

  for (let step = 0; step < MOST_STEPS; step++) {
    const guess = add(z, mul(velocity, complex(ds)));
    const tau = tauAt(s + ds);
    const next = correct(equation(surface, centre, tau, guess), guess);
    const error = modulus(sub(next, guess));
    // The curve may bend but little in a step, and Newton's method on z^(p+1) needs a good guess.
    const bend = 0.05 * modulus(velocity) * ds + 1e-4 * Math.min(modulus(z), 1);
    const allowed = Math.min(bend, (0.1 * modulus(z)) / count, 0.05);
    if (!(error <= allowed) && ds > 1e-7) {
      ds /= 2;
      continue;
    }
    if (!Number.isFinite(error)) break;
    velocity = div(sub(next, z), complex(ds));
    const speed = modulus(sub(next, z)) / Math.abs(tau - tauAt(s));
    [z, s] = [next, s + ds];
    arrow.points.push(z);
    arrow.heights.push(tau);
    ds *= Math.min((0.8 * allowed) / error, 2) ** 0.7;
    const point = arrival(up ? surface.poles : surface.zeros, z, speed, centre.sheets);
    if (point) {
      arrow.points[arrow.points.length - 1] = point.z;
      return { ...arrow, end: up ? 'pole' : 'zero' };
    }
    if (Math.abs(z.re) > far) return { ...arrow, end: 'infinity' };
  }
  return arrow;
}

export const mirrored = (arrow: Arrow): Arrow => ({
  ...arrow,
  points: arrow.points.map(({ re, im }) => complex(re, -im)),
});

/** One arrow from each sector. One that leaves the real axis at a saddle has a mirrored fork. */
export function orderArrows(surface: Surface): Arrow[] {
  const { centre } = surface;
  if (!centre) return [];
  const upper = sectors(centre)
    .slice(0, centre.order + 2)
    .map((sector) => traceArrow(surface, centre, sector));
  return [...upper, ...upper.slice(1, -1).map(mirrored).reverse()];
}

/** The arcs of an arrow that lie on one sheet, with the sheets sorted by modulus from 0. */
export function arcsOnSheet(surface: Surface, arrow: Arrow, sheet: number): Complex[][] {
  const fibreAt = fibres(surface);
  const arcs: Complex[][] = [[]];
  let on = false;
  arrow.points.forEach((z, n) => {
    const isEnd = n === arrow.points.length - 1;
    if (!isEnd) {
      const heights = fibreAt(z).heights.sort((a, b) => b - a);
      const gaps = heights.map((height) => Math.abs(height - arrow.heights[n]));
      on = gaps[sheet] <= Math.min(...gaps) + 1e-9;
    }
    if (on) arcs[arcs.length - 1].push(z);
    else if (arcs[arcs.length - 1].length > 0) arcs.push([]);
  });
  return arcs.filter((arc) => arc.length > 1);
}
