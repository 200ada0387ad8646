import { expect, it } from 'vitest';
import { stableSideTicks } from '../../src/cells/stability/comparison.ts';
import { boxAround } from '../../src/core/algebra/box.ts';
import { complex } from '../../src/core/algebra/complex.ts';
import { loadMethod } from '../../src/core/methods/catalogue.ts';
import { characteristicOf } from '../../src/core/methods/region.ts';
import { countOutside, traceRegion } from '../../src/core/stability/region/region.ts';
import { fit } from '../../src/figure/plane/viewport.ts';

const view = fit(boxAround(complex(0), 5), { width: 500, height: 500 });

it.each(['forward-euler', 'backward-euler', 'rk4', 'bdf-4', 'bdf-6'])(
  'every tick on the boundary of %s ends where no root is outside the unit circle',
  async (id) => {
    const phi = characteristicOf(await loadMethod(id));
    const ticks = stableSideTicks(traceRegion(phi, view), view);
    expect(ticks.length).toBeGreaterThan(20);
    for (const [, , re, im] of ticks)
      expect(countOutside(phi, complex(re, im), 1), `${re} ${im}`).toBe(0);
  },
);
