import { expect, it } from 'vitest';
import type { ChartData } from '../../src/figure/chart/data.ts';
import { chartSvg } from '../../src/figure/export/chart-svg.ts';
import { figureCsv } from '../../src/figure/export/figure-data.ts';
import { raised, text } from '../../src/figure/export/svg.ts';
import { fit } from '../../src/figure/plane/viewport.ts';

const chart: ChartData = {
  x: { title: '<h>' },
  y: { title: 'error', log: true },
  series: [{ name: '=SUM(1,2)', x: [-1, 0, 1, 2, 3], y: [1 / 3, 1, NaN, 1, 2], colour: 'ink' }],
  description: '',
};

it('CSV keeps every digit, and lets no name become a formula', () => {
  expect(figureCsv(chart).split('\r\n').slice(0, 2)).toEqual([
    'series,<h>,error',
    `"'=SUM(1,2)",-1,${1 / 3}`,
  ]);
});

it('CSV leaves out guides', () => {
  const guide = { ...chart.series[0], name: 'slope 2', guide: true };
  expect(figureCsv({ ...chart, series: [guide, ...chart.series] })).toBe(figureCsv(chart));
});

it('CSV of a plane begins with its named data, in the units of its axes', () => {
  const line = { kind: 'line', colour: 'ink', curves: [[1, 6]] } as const;
  const csv = figureCsv({
    viewport: fit({ left: 0, right: 1, bottom: 0, top: 1 }, { width: 10, height: 10 }),
    label: '',
    layers: [],
    data: [{ ...line, guide: true }, line, { ...line, name: '@mine' }],
    real: { names: ['u', 'v'], stretch: 2 },
  });
  expect(csv.trim().split('\r\n').slice(1)).toEqual([
    "1,line,ink,'@mine,1,1,3",
    '2,line,ink,,1,1,3',
  ]);
});

it('SVG raises an exponent, and leaves a typed caret alone', () => {
  expect(text(`|e${raised('z')}|`, 0, 0, 10)).toMatch(
    /\|e<tspan dy="-4"[^>]*>z<\/tspan><tspan dy="4">\|/,
  );
  expect(text('my^method', 0, 0, 10)).toContain('>my^method<');
});

it('SVG keeps labels as text, and leaves a gap where a value is missing', () => {
  const svg = chartSvg(chart, { font: 'serif', colour: (name) => name });
  expect(svg).toContain('&#60;h&#62;');
  expect(svg).toMatch(/d="M[\d. ]+M[\d. ]+" fill="none" stroke="ink"/);
});
