import { complex } from '../../algebra/complex.ts';
import { errorScale } from './centre.ts';
import { fibres } from './sheets.ts';
import { featureRadius, type Surface } from './surface.ts';

const RATIO = 1.04;
const HALVINGS = 24;

/**
 * The intervals of y > 0 for which iy lies in the star on some sheet, so that a root has |w| > 1.
 * They are found by sampling, to be drawn: whether a method is A-stable is for the report to say.
 */
export function starOnAxis(surface: Surface): [number, number][] {
  const { centre, accuracy } = surface;
  const fibreAt = fibres(surface);
  // For a symmetric method the axis is itself boundary, and the height along it is noise.
  const noise = Math.min(1e-9 + 16 * accuracy, 1e-4);
  const inStar = (y: number) => {
    const z = complex(0, y);
    const { heights, fromSeries } = fibreAt(z);
    const scale = centre ? Math.min(errorScale(centre, z), 1) : 1;
    return heights.some((height, j) => height > noise * (j === fromSeries ? scale : 1));
  };
  function edge(below: number, above: number, entering: boolean): number {
    for (let n = 0; n < HALVINGS; n++) {
      const middle = (below + above) / 2;
      if (inStar(middle) === entering) above = middle;
      else below = middle;
    }
    return above;
  }

  const [first, last] = [0.02, 200 * featureRadius(surface)];
  const intervals: [number, number][] = inStar(first) ? [[0, Infinity]] : [];
  // Far out little happens, and the steps grow.
  for (let y = first, next: number; y < last; y = next) {
    next = y * (y > last / 20 ? RATIO ** 8 : RATIO);
    const open = intervals.find(([, end]) => end === Infinity);
    if (inStar(next) === (open !== undefined)) continue;
    if (open) open[1] = edge(y, next, false);
    else intervals.push([edge(y, next, true), Infinity]);
  }
  return intervals;
}
