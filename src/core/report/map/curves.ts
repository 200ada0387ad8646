import { closedForm } from '../../algebra/closed-form.ts';
import { complex, type Complex } from '../../algebra/complex.ts';
import { range } from '../../algebra/field.ts';
import { fromNumber, rationals as Q } from '../../algebra/rational.ts';
import type { Family } from './family.ts';
import { latticeOf, onLattice, ringsOf } from './lattice.ts';
import { residualsAt, type Residuals } from './residuals.ts';
import { isDip, longText, zeroNear } from './zeros.ts';

/** A residual vanishes at a point if it is this much smaller there than one node away. */
const NEGLIGIBLE = 0.15;

export interface CurvePoint extends Complex {
  /** The first residual that does not vanish here, if any. */
  next?: number;
}

/** Valleys are found by the slope in the direction (1, SKEW), along which none is likely to run. */
const SKEW = 0.618;

/** The curves on which the first residual seems to vanish, with its index. */
export function zeroCurves(family: Family, residuals: Residuals, n: number, stride: number) {
  const at = (x: number, y: number) => residualsAt(family, residuals, [String(x), String(y)]);
  const lattice = latticeOf(family.axes, n);
  const table = onLattice(lattice, at);
  const probes = [0.2, 0.5, 0.9].flatMap((s) =>
    [0.3, 0.8].map((t) => table(Math.ceil(s * n), Math.ceil(t * n))),
  );
  const first = Math.min(...probes.map((row) => row.findIndex(Boolean)).filter((j) => j >= 0));
  if (!Number.isFinite(first)) return { first, curves: [] };
  const [hx, hy] = family.axes.map(({ min, max }) => (max - min) / n);
  const [xs, ys] = lattice;

  function examine({ re, im }: Complex, isValley: boolean): CurvePoint | undefined {
    if (re <= xs[0] || re >= xs[n + 1] || im <= ys[0] || im >= ys[n + 1]) return undefined;
    const [i, j] = [Math.round((re - xs[1]) / hx) + 1, Math.round((im - ys[1]) / hy) + 1];
    const around = [table(i - 1, j), table(i + 1, j), table(i, j - 1), table(i, j + 1)];
    if (isValley && around.some((row) => row[first] * around[0][first] < 0)) return undefined;
    const here = at(re, im);
    const isZero = (k: number) =>
      Math.abs(here[k]) <= NEGLIGIBLE * Math.max(...around.map((row) => Math.abs(row[k] ?? 0)));
    // The sign also changes at a pole, and at the edge of the method's domain.
    const isPole = around.some((row) => row.length === 0) || !isZero(first);
    if (isPole) return undefined;
    const next = here.findIndex((_, k) => !isZero(k));
    return { re, im, next: next < 0 ? undefined : next };
  }

  const f = (i: number, j: number) => table(i, j)[first] ?? -1;
  const rings = ringsOf(lattice, stride, f);
  // A residual with a square factor vanishes at the bottom of a valley, and keeps its sign.
  const coarse = range(Math.ceil(n / stride)).map((k) => 1 + k * stride);
  const hasDip = coarse.some((a) =>
    coarse
      .slice(1, -1)
      .some(
        (b) =>
          isDip(f(a, b - stride), f(a, b), f(a, b + stride)) ||
          isDip(f(b - stride, a), f(b, a), f(b + stride, a)),
      ),
  );
  const slope = (i: number, j: number) =>
    f(i + 1, j) - f(i - 1, j) + SKEW * (f(i, j + 1) - f(i, j - 1));
  const valleys = hasDip ? ringsOf(lattice, stride, slope) : [];

  const sides = [0, n + 1].flatMap((end) => [
    ys.map((y) => complex(xs[end], y)),
    xs.map((x) => complex(x, ys[end])),
  ]);
  function onFrame({ re, im }: Complex): CurvePoint | undefined {
    const here = at(re, im);
    const next = here.findIndex(Boolean);
    return here[first] === 0 ? { re, im, next: next < 0 ? undefined : next } : undefined;
  }
  /** Fills in the long straight runs of a ring, which come as their two ends. */
  const filled = (ring: Complex[]) =>
    ring.flatMap((z, k) => {
      const to = ring[k + 1] ?? z;
      const steps =
        Math.floor(Math.max(Math.abs(to.re - z.re) / hx, Math.abs(to.im - z.im) / hy)) || 1;
      return Array.from({ length: steps }, (_, s) => ({
        re: z.re + ((to.re - z.re) * s) / steps,
        im: z.im + ((to.im - z.im) * s) / steps,
      }));
    });
  const examined = [
    ...rings.map((ring) => filled(ring).map((z) => examine(z, false))),
    ...valleys.map((ring) => filled(ring).map((z) => examine(z, true))),
    ...sides.filter((side) => onFrame(side[Math.ceil(0.4 * n)])).map((side) => side.map(onFrame)),
  ];
  return {
    first,
    curves: examined.flatMap((ring) =>
      runsOf(ring, (point) => point !== undefined),
    ) as CurvePoint[][],
  };
}

/** The stretches of at least two neighbours that pass the test. */
export function runsOf<T>(points: T[], passes: (point: T) => boolean): T[][] {
  const runs: T[][] = [[]];
  for (const point of points) {
    if (passes(point)) runs[runs.length - 1].push(point);
    else runs.push([]);
  }
  return runs.filter((run) => run.length > 1);
}

/** The common zero of two residuals near a point, by Newton's method, in closed form if it has one. */
export function commonZero(
  f: (values: string[]) => number[],
  start: Complex,
  size: number,
): string[] | undefined {
  let point = [start.re, start.im].map(fromNumber);
  let length = size;
  for (let k = 0; k < 16; k++) {
    const [u, w] = f(point.map(longText));
    if (u === 0 && w === 0) return point.map((x) => closedForm(x, 1e-26) ?? longText(x));
    const delta = Math.max(1e-10 * length, 1e-48);
    const [[a, c], [b, d]] = [0, 1].map((axis) => {
      const moved = f(point.with(axis, Q.add(point[axis], fromNumber(delta))).map(longText));
      return [(moved[0] - u) / delta, (moved[1] - w) / delta];
    });
    const step = [d * u - b * w, a * w - c * u].map((x) => x / (a * d - b * c));
    length = Math.hypot(...step);
    if (!(length < 4 * size)) return undefined;
    point = point.map((x, axis) => Q.sub(x, fromNumber(step[axis])));
  }
  return undefined;
}

/** The point of a curve that shares one coordinate with `values`: the one that is shorter to write. */
export function ontoCurve(
  family: Family,
  residuals: Residuals,
  values: string[],
): string[] | undefined {
  const first = residualsAt(family, residuals, values).findIndex(Boolean);
  if (first < 0) return values;
  const found = family.axes.flatMap(({ min, max }, axis) => {
    const [start, width] = [Number(values[axis]), max - min];
    const f = (text: string) =>
      residualsAt(family, residuals, values.with(axis, text))[first] ?? NaN;
    const text = zeroNear(f, start, start - width / 50, start + width / 50);
    return text !== undefined && f(text) === 0 ? [values.with(axis, text)] : [];
  });
  return found.sort((a, b) => a.join().length - b.join().length)[0];
}
