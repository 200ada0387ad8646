import { boxAround, type Box } from '../../algebra/box.ts';
import { complex, modulus } from '../../algebra/complex.ts';
import type { Method } from '../../methods/method.ts';
import { orderArrows, type Arrow } from './arrows.ts';
import { starOnAxis } from './axis.ts';
import { starSurface, type Surface } from './surface.ts';

/** All of an order star that does not depend on the view. */
export interface Star {
  surface: Surface;
  onAxis: [number, number][];
  /** Empty unless asked for. */
  arrows: Arrow[];
}

export function orderStar(method: Method, withArrows: boolean): Star {
  const surface = starSurface(method);
  return { surface, onAxis: starOnAxis(surface), arrows: withArrows ? orderArrows(surface) : [] };
}

/** A square round the centre and its fingers. Its sizes are few, so that it stands still in a drag. */
export function starView({ poles, zeros, centre }: Surface): Box {
  const order = centre?.order ?? 0;
  const near = [...poles, ...zeros].map(({ z }) => modulus(z)).filter((r) => r < 2 * order + 5);
  const wanted = 1.25 * Math.max(2.3, ...near);
  return boxAround(complex(0), Math.SQRT2 ** Math.ceil(2 * Math.log2(wanted / 3)) * 3);
}
