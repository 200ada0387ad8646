import { describe, expect, test } from 'vitest';
import { boxAround, contains, extent, type Box } from '../../../src/core/algebra/box.ts';
import { complex, modulus, mul, sub, type Complex } from '../../../src/core/algebra/complex.ts';
import { range } from '../../../src/core/algebra/field.ts';
import { fixedPoint } from '../../../src/core/algebra/fixed-point.ts';
import { matrix } from '../../../src/core/algebra/matrix.ts';
import { polynomials } from '../../../src/core/algebra/polynomial.ts';
import { unpack } from '../../../src/core/algebra/roots.ts';
import { loadMethod } from '../../../src/core/methods/catalogue.ts';
import { lower } from '../../../src/core/methods/lower.ts';
import type { Method } from '../../../src/core/methods/method.ts';
import { characteristicOf } from '../../../src/core/methods/region.ts';
import { loweredDoubles, valuesIn } from '../../../src/core/methods/values.ts';
import { loweredPolynomial } from '../../../src/core/stability/polynomial.ts';
import { naturalView } from '../../../src/core/stability/region/natural-view.ts';
import { distanceFrom, windingNumber } from '../../../src/core/stability/region/geometry.ts';
import { interpolatedPolynomial } from '../../../src/core/stability/region/interpolation.ts';
import { components } from '../../../src/core/stability/region/components.ts';
import { numericalSolution, probe } from '../../../src/core/stability/region/probe.ts';
import { traceRegion } from '../../../src/core/stability/region/region.ts';
import { referenceMethods } from '../../fixtures/methods.ts';
import { pointwiseModuli } from '../../fixtures/stability-matrix.ts';

const square = (radius: number, re = 0, im = 0) => boxAround(complex(re, im), radius);
const multistep = (alpha: number[], beta: number[]): Method => ({
  form: 'multistep',
  alpha: alpha.map(String),
  beta: beta.map(String),
});

function draw(method: Method, box?: Box) {
  const phi = characteristicOf(method);
  const view = box ?? naturalView(phi);
  const window = { ...view, pixel: extent(view) / 500 };
  return { phi, window, region: traceRegion(phi, window) };
}

/** Evenly spread points, none on an axis. */
const spread = ({ left, right, bottom, top }: Box, count: number) =>
  range(count).map((k) =>
    complex(
      left + (right - left) * ((0.31 + 0.618034 * k) % 1),
      bottom + ((top - bottom) * (k + 0.4)) / count,
    ),
  );

/** The points, more than half a pixel from the locus, at which the picture has the wrong count. */
function wrongPoints(
  { region, window }: ReturnType<typeof draw>,
  count: (z: Complex) => number,
  points = 400,
) {
  const clear = spread(window, points).filter(
    (z) => distanceFrom(region.locus, z) > window.pixel / 2,
  );
  expect(clear.length).toBeGreaterThan(0.75 * points);
  return clear.filter((z) => windingNumber(region.unstable, z) + count(z) !== 0);
}

function pointwiseCount(method: Method) {
  const lowered = loweredDoubles(method);
  return (z: Complex) => pointwiseModuli(lowered, z).filter((size) => size > 1 + 1e-8).length;
}

describe('the whole catalogue, against the eigenvalues of M(z)', () => {
  test.each(referenceMethods().map(({ method }) => [method.id, method] as const))(
    '%s',
    (_, method) => {
      const count = pointwiseCount(method);
      const picture = draw(method);
      const { region, window } = picture;
      expect(wrongPoints(picture, count, 60)).toEqual([]);
      expect(wrongPoints(draw(method, square(40, -10, 15)), count, 20)).toEqual([]);

      // The outline is where the spectral radius is 1, and it parts stable points from unstable ones.
      const lowered = loweredDoubles(method);
      const inner = region.boundary
        .flatMap((arc) => unpack(arc).slice(1, -1))
        .filter((z) => contains(window, z));
      for (const z of inner.filter((_, k) => k % Math.ceil(inner.length / 8) === 0)) {
        expect(Math.max(...pointwiseModuli(lowered, z))).toBeCloseTo(1, 3);
      }
      const fill = (z: Complex) => windingNumber(region.unstable, z) === 0;
      for (const z of spread(window, 150)) {
        if (fill(z) === fill(complex(z.re + 20 * window.pixel, z.im))) continue;
        expect(distanceFrom(region.boundary, z)).toBeLessThan(21 * window.pixel);
      }
    },
  );
});

describe('sharpness', () => {
  test.each([2, 1e-2, 1e-6])(
    'Euler’s disc is round to a third of a pixel in a window of radius %d',
    async (radius) => {
      const { region, window } = draw(
        await loadMethod('forward-euler'),
        square(radius, -0.4, -0.8),
      );
      const near = range(50).map((k) => Math.atan2(-0.8, 0.6) + (radius * (k - 25)) / 40);
      for (const angle of near) {
        const z = complex(Math.cos(angle) - 1, Math.sin(angle));
        expect(distanceFrom(region.boundary, z)).toBeLessThan(window.pixel / 3);
      }
    },
  );

  test.each([3, 1e4, 1e7])(
    'the trapezoidal rule keeps the left half-plane out to %d',
    async (radius) => {
      const picture = draw(await loadMethod('trapezoidal'), square(radius));
      expect(wrongPoints(picture, (z) => +(z.re > 0))).toEqual([]);
    },
  );

  test('a loop made by nearly cancelling roots of ρ and σ is not stepped over', () => {
    // Euler's method times (w² + 0.99999) in ρ, and times (w² + 0.999999) in σ.
    const method = multistep([-0.99999, 0.99999, -1, 1], [0.999999, 0, 1, 0]);
    expect(wrongPoints(draw(method, square(15)), pointwiseCount(method))).toEqual([]);
  });
});

describe('high degree', () => {
  test.each([10, 30, 64])(
    'undamped RKC of %i stages is stable where |T_s(1 + z/s²)| ≤ 1',
    async (s) => {
      const chebyshev = (z: Complex) => {
        const x = complex(1 + z.re / s ** 2, z.im / s ** 2);
        let [older, T] = [complex(1), x];
        for (let j = 1; j < s; j++) [older, T] = [T, sub(mul(mul(complex(2), x), T), older)];
        return +(modulus(T) > 1);
      };
      const { phi, window } = draw(await loadMethod(`rkc1-${s}-damping-0`));
      expect(contains(window, complex(-2 * s * s))).toBe(true);
      for (const box of [square(2 * s, -s * s), square(s, -2 * s * s)]) {
        const close = { ...box, pixel: extent(box) / 500 };
        expect(
          wrongPoints({ phi, window: close, region: traceRegion(phi, close) }, chebyshev),
        ).toEqual([]);
      }
    },
  );

  test.each([
    ['gauss-20', 20],
    ['pade-20-20', 20],
    ['pade-50-50', 50],
  ])('%s is stable on the left half-plane, with all its poles on the right', async (id, n) => {
    const picture = draw(await loadMethod(id));
    expect(wrongPoints(picture, (z) => +(z.re > 0))).toEqual([]);
    const { poles } = picture.phi;
    expect(poles.filter((z) => z.re > 0)).toHaveLength(n);
    // The poles of Padé [n/n] add up to n(n + 1).
    expect(poles.reduce((total, z) => total + z.re, 0)).toBeCloseTo(n * (n + 1), 7);
  });
});

describe('many values', () => {
  const dense = (s: number, r: number): Method => {
    const block = (rows: number, columns: number, seed: number) =>
      matrix(rows, columns, (i, j) =>
        (Math.sin(seed + 7 * i * i + 3 * j * j + i * j) / 4).toFixed(3),
      );
    const [A, U, B, V] = [block(s, s, 1), block(s, r, 2), block(r, s, 3), block(r, r, 4)];
    return { form: 'general-linear', c: A.map(() => '0'), A, U, B, V };
  };

  test('interpolation gives the same Φ as the expansion in series', async () => {
    const F = fixedPoint(200);
    for (const method of [dense(5, 6), await loadMethod('adams-pece-4'), await loadMethod('rk4')]) {
      const lowered = lower(F, valuesIn(F, method));
      const found = interpolatedPolynomial(200, lowered);
      const gaps = loweredPolynomial(F, lowered).flatMap((row, j) =>
        polynomials(F).sub(row, found[j]),
      );
      expect(Math.max(0, ...gaps.map((x) => Math.abs(F.toNumber(x))))).toBeLessThan(1e-55);
    }
  });

  test('a dense method of 14 stages and values, and a sparse one of 20 values', async () => {
    for (const method of [dense(14, 14), await loadMethod('adams-pece-19')]) {
      expect(wrongPoints(draw(method, square(2)), pointwiseCount(method), 40)).toEqual([]);
    }
  });
});

describe('degenerate regions', () => {
  test('leapfrog has only the segment from −i to i', async () => {
    const { region } = draw(await loadMethod('leapfrog'));
    const points = region.boundary.flatMap(unpack);
    expect(Math.max(...points.map((z) => Math.abs(z.re)))).toBeLessThan(1e-6);
    expect(Math.max(...points.map((z) => z.im))).toBeCloseTo(1, 2);
    expect(region.isolated).toEqual([]);
  });

  test('Nyström’s method of three steps has only the origin', async () => {
    expect(draw(await loadMethod('nystrom-3')).region.isolated).toEqual([complex(0)]);
  });

  test('a common factor of ρ and σ is still a root', () => {
    const outside = draw(multistep([2, -3, 1], [-2, 1, 0]), square(3));
    expect(wrongPoints(outside, (z) => 1 + +(Math.hypot(z.re + 1, z.im) > 1))).toEqual([]);
    expect(outside.region.boundary).toEqual([]);
    const doubled = draw(multistep([-1, -1, 1, 1], [1, 2, 1, 0]), square(3));
    expect(windingNumber(doubled.region.unstable, complex(-1, 0.1))).not.toBe(0);
  });

  test('a pole that cancels is no pole, and a multiple pole is one', async () => {
    const A = range(4).map((i) => range(4).map((j) => (i !== j ? '0' : i ? '-sqrt(2)' : '1')));
    const unused = draw({ form: 'runge-kutta', A, b: ['1', '0', '0', '0'] });
    expect(unused.phi.poles.map((z) => z.re)).toEqual([expect.closeTo(1, 12)]);
    expect(unused.region.locus).toHaveLength(1);
    const { poles } = characteristicOf(await loadMethod('sdirk-4-hairer-wanner'));
    expect(poles.map((z) => z.re)).toEqual([expect.closeTo(4, 12)]);
  });

  test.each<[string, Method]>([
    ['R = 1', { form: 'runge-kutta', A: [['0']], b: ['0'] }],
    ['σ = 0', multistep([-2, 1], [0, 0])],
    ['ρ = w', multistep([0, 1], [1, 0])],
    ['Φ = w', multistep([0, 1], [0, 0])],
    ['σ = (w + 1)⁴', multistep([0, 0, 0, -16, 16], [1, 4, 6, 4, 1])],
    ['σ = (w² + 1)²', multistep([0, 0, 0, -4, 4], [1, 0, 2, 0, 1])],
    ['σ = (w − 1)²', multistep([0, -1, 2], [1, -2, 1])],
  ])('%s', (_, method) => {
    expect(wrongPoints(draw(method), pointwiseCount(method))).toEqual([]);
  });

  test('three uncoupled copies of a method give its region three times over', () => {
    const I = range(3).map((i) => range(3).map((j) => String(+(i === j))));
    const A = I.map((row) => row.map((x) => `${x}/3`));
    const method: Method = { form: 'general-linear', c: ['0', '0', '0'], A, U: I, B: I, V: I };
    expect(wrongPoints(draw(method), pointwiseCount(method))).toEqual([]);
  });
});

test('each piece of the plane is labelled once with its number of unstable roots', async () => {
  const method = await loadMethod('adams-bashforth-4');
  const { region, window } = draw(method, square(1.2));
  const found = components(region, window);
  expect(found.map(({ count }) => count).sort()).toEqual([0, 1, 2, 2]);
  for (const { at, count } of found) expect(pointwiseCount(method)(at)).toBe(count);
});

test('the automatic view holds the region, and little else', async () => {
  const view = async (id: string) => naturalView(characteristicOf(await loadMethod(id)));
  for (const [id, z] of [
    ['rk4', complex(-2.78, 2.9)],
    ['adams-bashforth-6', complex(-0.087, 0.1)],
    ['bdf-5', complex(17, 10)],
    ['prince-dormand-8-7', complex(-5.1, 5)],
    ['gauss-3', complex(4.6, 3.5)],
    ['bdf-7', complex(40, 25)],
  ] as const) {
    expect(contains(await view(id), z), id).toBe(true);
    expect(extent(await view(id)), id).toBeLessThan(3 * modulus(z));
  }
});

describe('the probe', () => {
  const at = (method: Method, re: number, im = 0) =>
    probe(characteristicOf(method), complex(re, im));

  test('tells simple roots on the circle from repeated ones', async () => {
    const leapfrog = await loadMethod('leapfrog');
    expect([0.5, 1, 1.001].map((y) => at(leapfrog, 0, y).verdict)).toEqual([
      'boundary',
      'repeated',
      'unstable',
    ]);
    const triple = at(multistep([-1, 3, -3, 1], [0, 0, 1, 0]), 0);
    expect(triple.roots).toMatchObject([{ multiplicity: 3, place: 'on' }]);
  });

  test('knows a pole', async () => {
    expect(at(await loadMethod('backward-euler'), 1).verdict).toBe('huge');
  });

  test('runs the recurrence from exact starting values', async () => {
    const solve = async (id: string) =>
      numericalSolution(characteristicOf(await loadMethod(id)), complex(-0.5), 3);
    expect((await solve('forward-euler'))[3].re).toBeCloseTo(1 / 8, 14);
    expect((await solve('leapfrog'))[2].re).toBeCloseTo(1 - Math.exp(-0.5), 14);
  });
});
