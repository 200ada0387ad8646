import { describe, expect, it } from 'vitest';
import type { ChartData } from '../../src/figure/chart/data.ts';
import {
  chartEnds,
  logTicks,
  movedEnds,
  type Ends,
  type Range,
} from '../../src/figure/chart/ranges.ts';
import { fit, zoomed } from '../../src/figure/plane/viewport.ts';

const chart = (log: boolean, range?: Range): ChartData => ({
  x: { title: 'x', log, range },
  y: { title: 'y', log, range },
  series: [{ name: 'y', colour: 'ink', x: [1, 100], y: [1e-9, 1] }],
  description: '',
});

describe.each([false, true])('an axis (logarithmic: %s) can still be drawn', (log) => {
  function expectDrawable({ x, y }: Ends) {
    for (const [low, high] of [x, y]) {
      expect(high - low).toBeGreaterThan(0);
      expect(log ? 10 ** high : high - low).toBeLessThan(Infinity);
      if (log) expect(logTicks([low, high], 8).length).toBeLessThan(20);
    }
  }

  it.each([1 / 1.5, 1.5])('after 2,000 zooms by %f, and as many pans', (factor) => {
    const data = chart(log);
    let ends = chartEnds(data);
    for (let k = 0; k < 2000; k++) ends = movedEnds(ends, data, factor);
    expectDrawable(ends);
    for (let k = 0; k < 2000; k++) ends = movedEnds(ends, data, 1, [1, -1]);
    expectDrawable(ends);
  });

  it.each<Range>([
    [-1.7e308, 1.7e308],
    [0, 5e-324],
    [5e-324, 1.7e308],
    [1e305, 1e306],
    [-2, -1],
    [1, 1 + 3e-16],
  ])('with the range [%d, %d]', (...range) => expectDrawable(chartEnds(chart(log, range))));
});

it('zooming into a plane that is already tiny does not zoom out', () => {
  const view = fit({ left: 0, right: 1e-12, bottom: 0, top: 1e-12 }, { width: 100, height: 100 });
  expect(zoomed(view, 1.5).pixel).toBe(view.pixel);
});
