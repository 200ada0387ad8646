import type { Star } from '../../core/methods/star.ts';
import { Legend, type LegendEntry } from '../../figure/plane/Legend.tsx';
import { DOWN_DASH, REGION_DASH, shade, type StarStyle } from './figure.ts';

interface Props {
  starStyle: StarStyle;
  /** The star that the legend explains. It is absent for a grid of stars. */
  star?: Star;
  /** The stars of that grid. */
  grid?: Star[];
  region?: boolean;
}

export function StarLegend({
  starStyle: { colour, arrows, axis, sheet },
  star,
  grid = [],
  region,
}: Props) {
  const sheets = star ? star.surface.phi.length - 1 : 1;
  const has = (things: (star: Star) => unknown[]) =>
    (star ? [star] : grid).some((own) => things(own).length > 0);
  const isCountMap = sheets > 1 && !sheet;
  const exceeds = (
    <>
      {sheets > 1 ? '|w|' : '|R(z)|'} &gt; |e<sup>z</sup>|
    </>
  );
  const entries: (LegendEntry | false | undefined)[] = [
    {
      label: isCountMap ? <>one root with {exceeds}</> : <>star: {exceeds}</>,
      colour,
      fill: shade(1, isCountMap ? sheets : 1),
      dash: [],
    },
    isCountMap && {
      label: sheets > 2 ? `all ${sheets} roots` : 'both roots',
      colour,
      fill: shade(sheets, sheets),
      dash: [],
    },
    isCountMap && { label: '0, 1, …: how many roots', colour: 'ink' },
    has(({ surface }) => surface.poles) && { label: 'pole', colour: 'ink', shape: 'cross' },
    has(({ surface }) => surface.zeros) && { label: 'zero', colour: 'ink', shape: 'ring' },
    sheets > 1 && { label: 'branch point', colour: 'ink', shape: 'diamond' },
    axis && has(({ onAxis }) => onAxis) && { label: 'star on the axis', colour: 'bad', dash: [] },
    arrows && { label: 'up arrow', colour: 'ink', dash: [] },
    arrows && { label: 'down arrow', colour: 'ink', dash: DOWN_DASH },
    region && { label: 'edge of the stability region', colour: 'ink', dash: REGION_DASH },
  ];
  return <Legend entries={entries.filter((entry) => !!entry)} />;
}
