import { expect, test } from 'vitest';
import { boxAround } from '../../../../src/core/algebra/box.ts';
import { complex, polar, type Complex } from '../../../../src/core/algebra/complex.ts';
import { range } from '../../../../src/core/algebra/field.ts';
import { unpack } from '../../../../src/core/algebra/roots.ts';
import { starSurface } from '../../../../src/core/methods/star.ts';
import { distanceFrom, windingNumber } from '../../../../src/core/stability/region/geometry.ts';
import { sectors } from '../../../../src/core/stability/star/centre.ts';
import { starLayers } from '../../../../src/core/stability/star/layers.ts';
import { fibres } from '../../../../src/core/stability/star/sheets.ts';
import type { Surface } from '../../../../src/core/stability/star/surface.ts';
import { rounded, surface } from './stars.ts';

const PIXELS = 250;

function picture(star: Surface, middle: Complex, half: number) {
  const pixel = half / PIXELS;
  const layers = starLayers(star, { ...boxAround(middle, half), pixel }).map((rings) =>
    rings.map((ring) => [...ring]),
  );
  const count = (z: Complex) => layers.filter((rings) => windingNumber(rings, z) % 2).length;
  return { pixel, layers, count };
}

test.each([
  ['rk4', 0, 0, 5],
  ['rk4', 0, 0, 400],
  ['rk4', -1.8, 0.9, 0.4],
  ['dormand-prince-5-4', 1, 2, 8],
  ['gauss-3', 0, 0, 8],
  ['pade-10-10', 0, 0, 25],
  ['bdf-5', 0, 0, 3],
  ['bdf-6', -1, 3, 12],
  ['milne-simpson', 0, 0, 4],
  ['adams-bashforth-4', 0, 0, 3],
])('the fill of %s round %d + %di, within %d, is the pointwise count', (id, re, im, half) => {
  const star = surface(id);
  const { pixel, layers, count } = picture(star, complex(re, im), half);
  const fibreAt = fibres(star);
  const points = range(600)
    .map((n) => complex(((0.7549 * n) % 1) * 2 - 1, ((0.5698 * n) % 1) * 2 - 1))
    .map((u) => complex(re + half * u.re, im + half * u.im));
  const wrong = points.filter((z) => count(z) !== fibreAt(z).heights.filter((h) => h > 0).length);
  expect(new Set(points.map(count)).size).toBeGreaterThan(1);
  expect(wrong.filter((z) => distanceFrom(layers.flat(), z) > pixel / 2)).toEqual([]);
});

test.each([6, 1e-2, 1e-6])('the boundary is true to a fifth of a pixel at the scale %d', (half) => {
  // For Euler's method it is |1 + z| = e^x, which crosses the real axis at this x.
  const middle = complex(-1.278464542761074);
  const { pixel, layers } = picture(surface('forward-euler'), middle, half);
  const height = (z: Complex) => Math.log(Math.hypot(1 + z.re, z.im)) - z.re;
  const isSeen = (z: Complex) => Math.max(Math.abs(z.re - middle.re), Math.abs(z.im)) < half;
  const errors = layers[0]
    .flatMap(unpack)
    .filter((z) => isSeen(z) && Math.hypot(z.re, z.im) > 10 * pixel)
    .map((z) => Math.abs(height(z)) / (Math.hypot(z.re, z.im) / Math.hypot(1 + z.re, z.im)));
  expect(errors.length).toBeGreaterThan(100);
  // Interpolating across 3 pixels, 10 pixels from the centre, is off by about 3²/(4·10).
  expect(Math.max(...errors) / pixel).toBeLessThan(0.2);
});

test.each([
  ['Padé [10/10]', surface('pade-10-10'), 42],
  ['Gauss 3 to 8 decimals', starSurface(rounded('gauss-3', 8)), 14],
  ['BDF6', surface('bdf-6'), 14],
  ['BDF5 to 8 decimals', starSurface(rounded('bdf-5', 8)), 12],
])('the sectors of %s reach the centre at any zoom', (_, star, number) => {
  const all = star.centre ? sectors(star.centre) : [];
  expect(all).toHaveLength(number);
  for (const half of [2, 1e-2, 1e-7]) {
    const { pixel, count } = picture(star, complex(half / 7, -half / 9), half);
    for (const distance of [2, 8]) {
      const found = all.map(({ angle }) => count(polar(distance * pixel, angle)));
      expect(found).toEqual(all.map(({ inStar }) => Number(inStar)));
    }
  }
});
