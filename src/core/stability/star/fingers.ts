import { complex, modulus, polar, sub } from '../../algebra/complex.ts';
import { sectors, type Centre } from './centre.ts';
import { fibres, nearest, type Fibre } from './sheets.ts';
import { featureRadius, type Surface } from './surface.ts';

/** The components of the star, or of its dual, that reach the origin. */
export interface Fingers {
  /** For each bounded finger, its multiplicity: the number of sectors in it. */
  bounded: number[];
  /** The number of sectors that open out to infinity. */
  unboundedSectors: number;
}

/** The least number of cells round a ring of the polar grid. */
const RAYS = 320;

/** A radius within which the first term of the error rules, so that the sectors stand apart. */
export function sectorRadius({ radius, series, paired }: Centre, surface: Surface): number {
  const ratios = series.slice(1).map((c, n) => radius * Math.abs(series[0] / c) ** (1 / (n + 1)));
  // Another root at a distance g from 1 can meet the principal one by |z| ≈ g²/4.
  const { roots } = fibres(surface)(complex(0));
  const gaps = roots.map((w) => modulus(sub(w, complex(1)))).sort((a, b) => a - b);
  // The pole of an inverse method at 0 lies on another sheet.
  const poles = surface.poles.map(({ z }) => modulus(z)).filter((r) => r > 0);
  return 0.05 * Math.min(radius, (gaps[paired ? 2 : 1] ?? Infinity) ** 2, ...ratios, ...poles);
}

/**
 * Counts the fingers by a flood fill from each sector, on a polar grid that leaves out a small
 * disc: on a square grid the sectors would leak into each other. The fill carries its root w along,
 * so it follows a finger round a branch point on to another sheet.
 */
export function countFingers(surface: Surface): { star: Fingers; dual: Fingers } {
  const star: Fingers = { bounded: [], unboundedSectors: 0 };
  const dual: Fingers = { bounded: [], unboundedSectors: 0 };
  const { centre, phi } = surface;
  if (!centre) return { star, dual };

  // The number of rays is a multiple of 4, so that no cell is centred on an axis.
  const perSector = 2 * Math.max(4, Math.ceil(RAYS / (4 * (centre.order + 1))));
  const rays = 2 * (centre.order + 1) * perSector;
  const step = (2 * Math.PI) / rays;
  const inner = sectorRadius(centre, surface);
  const rings = Math.log((40 + 4 * featureRadius(surface)) / inner) / step;
  const fibreAt = fibres(surface);
  const known = new Map<number, Fibre>();
  const fibreOf = (cell: number) => {
    const [ring, ray] = [Math.floor(cell / rays), cell % rays];
    const fibre =
      known.get(cell) ?? fibreAt(polar(inner * Math.exp(ring * step), (ray + 0.5) * step));
    known.set(cell, fibre);
    return fibre;
  };

  const sheets = phi.length - 1;
  const owners = new Map<number, number>();
  /** Whether the component is bounded. The flood runs outwards first, and stops once it knows. */
  function floodFill(start: number, owner: number, inStar: boolean): boolean {
    const stack = [start];
    owners.set(start, owner);
    for (let node = stack.pop(); node !== undefined; node = stack.pop()) {
      const cell = Math.floor(node / sheets);
      if (cell / rays > rings) return false;
      const w = fibreOf(cell).roots[node % sheets];
      const turned = (by: number) => cell - (cell % rays) + ((cell + rays + by) % rays);
      for (const next of [cell - rays, turned(-1), turned(1), cell + rays]) {
        if (next < 0) continue;
        const { roots, heights } = fibreOf(next);
        const sheet = nearest(roots, w);
        if (heights[sheet] > 0 !== inStar) continue;
        const met = owners.get(next * sheets + sheet);
        if (met === undefined) {
          owners.set(next * sheets + sheet, owner);
          stack.push(next * sheets + sheet);
        } else if (met !== owner && !bounded[met]) return false;
      }
    }
    return true;
  }

  const bounded: boolean[] = [];
  const multiplicities: number[] = [];
  const all = sectors(centre);
  all.forEach(({ inStar, angle }, j) => {
    const cell = j * perSector;
    const { re, im } = polar(inner, angle);
    const start = cell * sheets + nearest(fibreOf(cell).roots, polar(Math.exp(re), im));
    const owner = owners.get(start) ?? j;
    if (owner === j) bounded[j] = floodFill(start, j, inStar);
    multiplicities[owner] = (multiplicities[owner] ?? 0) + 1;
  });
  multiplicities.forEach((multiplicity, j) => {
    const fingers = all[j].inStar ? star : dual;
    if (bounded[j]) fingers.bounded.push(multiplicity);
    else fingers.unboundedSectors += multiplicity;
  });
  return { star, dual };
}
