import { useContext, useMemo } from 'react';
import { outline } from '../../../core/algebra/box.ts';
import { range } from '../../../core/algebra/field.ts';
import { numberText } from '../../../core/wording.ts';
import { extent } from '../../../figure/chart/ranges.ts';
import { OUTDATED, Subject, useHomeOnNewSubject } from '../../../figure/chart/subject.ts';
import type { Colour, Layer } from '../../../figure/plane/layers.ts';
import { frameOf, RealPlane, useRealPlane } from '../../../figure/plane/RealPlane.tsx';
import { Panel } from '../../runs/Panel.tsx';
import type { Result } from './curves.ts';
import type { PanelProps, SolutionPanel } from './panel.tsx';

type Sheet = NonNullable<Result['runs'][number]['sheet']>;

const AXES = ['x', 't'];
const LEVELS = 16;
const SHADE = 0.09;
/** The shades span at most this multiple of the initial values, so that a blow-up hides nothing. */
const MOST_GROWTH = 4;

/** The cells whose value passes a test, joined along their rows. */
function cells({ x, t, values }: Sheet, test: (value: number) => boolean) {
  const edge = (at: number[], k: number) => ((at[k - 1] ?? at[k]) + (at[k] ?? at[k - 1])) / 2;
  return values.flatMap((row, k) => {
    const boxes = [];
    for (let j = 0; j < row.length; j++) {
      const from = j;
      while (j < row.length && test(row[j])) j++;
      if (j > from)
        boxes.push(
          outline({
            left: edge(x, from),
            right: edge(x, j),
            bottom: edge(t, k),
            top: edge(t, k + 1),
          }),
        );
    }
    return boxes;
  });
}

function shading(sheet: Sheet) {
  const size = (rows: Float64Array[]) => Math.max(...(extent(rows) ?? [0]).map(Math.abs));
  const top =
    Math.min(size(sheet.values), MOST_GROWTH * size(sheet.values.slice(0, 1)) || Infinity) || 1;
  const side = (sign: number, colour: Colour) =>
    range(LEVELS).map((level): Layer => {
      const curves = cells(sheet, (value) => sign * value > ((level + 0.5) / LEVELS) * top);
      return { kind: 'fill', curves, colour, opacity: SHADE };
    });
  const negative = cells(sheet, (value) => value < (-0.5 / LEVELS) * top);
  // Each negative cell is struck through, so that colour is not the only sign.
  const strokes = negative.map(([left, bottom, right, , , top]) => [
    left,
    (bottom + top) / 2,
    right,
    (bottom + top) / 2,
  ]);
  const hatching: Layer = {
    kind: 'line',
    curves: strokes,
    colour: 'ink',
    width: 0.6,
    dash: [2, 3],
    opacity: 0.6,
  };
  return { top, layers: [...side(1, 'series-1'), ...side(-1, 'series-2'), hatching] };
}

/** The first variable of the first run on a grid, shaded over x and t. */
function Figure({
  result,
  methods: [{ name }],
  frame: { stale, status },
}: PanelProps<'space-time'>) {
  const sheet = result?.runs[0]?.sheet;
  const times = extent([[result?.t0 ?? 0, result?.tEnd ?? 1]]) ?? [0, 1];
  const view = useRealPlane(frameOf(extent([sheet?.x ?? []]) ?? [0, 1], times, 0.1));
  useHomeOnNewSubject(view.plane);
  const { isOutdated } = useContext(Subject);
  const shades = useMemo(() => sheet && shading(sheet), [sheet]);
  if (!sheet || !shades) {
    const message = result?.runs[0]?.curves && (
      <p className="message">This picture needs a problem on a grid, such as the heat equation.</p>
    );
    return <Panel status={status || message} legend={[]} />;
  }
  const [u, top] = [result.shown[0], numberText(shades.top)];
  const span = (row: Float64Array) => (extent([row]) ?? []).map((x) => numberText(x)).join(' to ');
  const last = sheet.t.length - 1;
  return (
    <Panel
      status={status}
      legend={[
        { label: `${name}:`, colour: 'ink' },
        { label: `${u} ≥ ${top}`, colour: 'series-1', fill: 0.78 },
        { label: `${u} ≤ −${top}`, colour: 'series-2', fill: 0.78, dash: [2, 3] },
      ]}
    >
      <RealPlane
        view={view}
        names={AXES}
        layers={shades.layers}
        stale={stale}
        label="Space–time picture"
        description={
          isOutdated
            ? OUTDATED
            : `${u} ranges from ${span(sheet.values[0])} at first, and from ${span(sheet.values[last])} at t = ${numberText(sheet.t[last])}.`
        }
      />
    </Panel>
  );
}

export const spaceTime: SolutionPanel<'space-time'> = { label: 'space–time', Figure };
