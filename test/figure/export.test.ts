import { expect, it } from 'vitest';
import type { ChartData } from '../../src/figure/chart/data.ts';
import { chartSvg } from '../../src/figure/export/chart-svg.ts';
import { figureCsv } from '../../src/figure/export/figure-data.ts';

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

it('SVG keeps labels as text, and leaves a gap where a value is missing', () => {
  const svg = chartSvg(chart, { font: 'serif', colour: (name) => name });
  expect(svg).toContain('&#60;h&#62;');
  expect(svg).toMatch(/d="M[\d. ]+M[\d. ]+" fill="none" stroke="ink"/);
});
