import type { CSSProperties, KeyboardEvent, PointerEvent, ReactNode } from 'react';
import { useTask } from '../../compute/useTask.ts';
import { nameTex } from '../../core/expression/tex.ts';
import type { End, Interval } from '../../core/report/map/intervals.ts';
import type { LineMap } from '../../core/report/map/line.ts';
import { numberText } from '../../core/wording.ts';
import { FigureMenu } from '../../figure/export/FigureMenu.tsx';
import { ARROWS } from '../../figure/plane/gestures.ts';
import { Tex } from '../../figure/Tex.tsx';
import { PROPERTY_NAMES } from '../../notebook/values/properties.ts';
import { Awaited } from '../Awaited.tsx';
import {
  fractionAlong,
  cssColour,
  type COLOURS,
  percent,
  stepOf,
  ticksOf,
  snapToAxis,
  valueAt,
  type FigureProps,
} from './axes.ts';
import { lineFigure } from './saved-figures.ts';
import { Value, valueTex, valueText } from './Value.tsx';

const SNAP_PIXELS = 8;

const endsOf = (intervals: Interval[]) => intervals.flatMap(({ from, to }) => [from, to]);
const pointAt = (end: End): Interval => ({ from: end, to: end });

export function LineFigure(props: FigureProps) {
  const { family, properties, stale } = props;
  const task = useTask('lineMap', { family, properties });
  return (
    <div style={{ minHeight: `${3.7 * properties.length + 9}rem` }}>
      <Awaited task={task} stale={stale}>
        {(map) => <Bands {...props} map={map} />}
      </Awaited>
    </div>
  );
}

function Bands({ family, values, point: [now], moveTo, map }: FigureProps & { map: LineMap }) {
  const [axis] = family.axes;
  const left = (x: number) => ({ left: percent(fractionAlong(axis, x)) });
  const stops: End[] = [...map.jumps, ...map.sets.flatMap(({ intervals }) => endsOf(intervals))];
  const visit = moveTo && ((text: string) => moveTo([text]));

  /** Moves to the value under the pointer, snapping to a mark that is near. */
  function point({ clientX, currentTarget }: PointerEvent, marks: End[]) {
    const box = currentTarget.getBoundingClientRect();
    const fraction = (clientX - box.left) / box.width;
    const gap = ({ x }: End) => Math.abs(fractionAlong(axis, x) - fraction) * box.width;
    const [near] = marks.filter((end) => gap(end) < SNAP_PIXELS).sort((a, b) => gap(a) - gap(b));
    moveTo?.([near?.text ?? valueAt(axis, fraction)], 'map');
  }
  const pointing = (marks: End[]) => ({
    onPointerDown(event: PointerEvent) {
      if (event.button !== 0) return;
      event.currentTarget.setPointerCapture(event.pointerId);
      point(event, marks);
    },
    onPointerMove(event: PointerEvent) {
      if (event.currentTarget.hasPointerCapture(event.pointerId)) point(event, marks);
    },
  });

  /** An arrow stops at any mark on its way; Page Up and Page Down go straight to the next. */
  function onKeyDown(event: KeyboardEvent) {
    const [right, up] = ARROWS[event.key] ?? [0, 0];
    const leap = { PageUp: 1, PageDown: -1 }[event.key];
    const direction = leap ?? right + up;
    if (direction === 0 || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const stride = leap ? axis.max - axis.min : stepOf(axis) * (event.shiftKey ? 10 : 1);
    const text = snapToAxis(axis, now + direction * stride);
    const ahead = ({ x }: End) => direction * (x - now);
    const [next] = [...stops, { text, x: Number(text) }]
      .filter((stop) => ahead(stop) > 1e-9 * stepOf(axis))
      .sort((a, b) => ahead(a) - ahead(b));
    if (next) moveTo?.([next.text], 'map');
  }

  const cursor = now >= axis.min && now <= axis.max && (
    <span className="map-cursor" style={left(now)} />
  );
  const row = (
    key: keyof typeof COLOURS,
    title: string,
    intervals: Interval[],
    words: ReactNode,
  ) => (
    <div
      key={key}
      className="map-row"
      data-property={key}
      style={{ '--colour': cssColour(key) } as CSSProperties}
    >
      <p>
        <b>{title}</b>
        {words}
      </p>
      <div className="map-track" aria-hidden {...pointing(endsOf(intervals))}>
        {intervals.map(({ from, to }, i) => (
          <span
            key={i}
            className="map-band"
            style={{
              ...left(from.x),
              width: percent(fractionAlong(axis, to.x) - fractionAlong(axis, from.x)),
            }}
          />
        ))}
        {intervals
          .flatMap(({ from, to }) =>
            from.x === to.x ? [{ ...from, isEdge: undefined }] : [from, to],
          )
          .map(
            ({ x, belongs, isEdge }, i) =>
              !isEdge && (
                <span key={i} className="map-end" data-belongs={String(belongs)} style={left(x)} />
              ),
          )}
        {cursor}
      </div>
    </div>
  );
  const statement = (interval: Interval, key: number) => (
    <IntervalText key={key} name={axis.name} interval={interval} moveTo={visit} />
  );
  const jumps = map.jumps.map((jump) => pointAt({ ...jump, belongs: true }));
  const isUndecided = map.sets.some(({ intervals }) =>
    endsOf(intervals).some(({ belongs }) => belongs === undefined),
  );
  return (
    <div className="map-line" data-movable={moveTo !== undefined}>
      {map.sets.map(({ property, intervals }) =>
        row(
          property,
          PROPERTY_NAMES[property],
          intervals,
          intervals.length > 0 ? (
            intervals.map(statement)
          ) : (
            <span className="ui muted">nowhere found</span>
          ),
        ),
      )}
      {row(
        'order',
        `order ${map.order}`,
        jumps,
        jumps.length > 0 ? (
          jumps.map((jump, i) => (
            <span key={i}>
              <span className="ui">order {map.jumps[i].order} at</span> {statement(jump, i)}
            </span>
          ))
        ) : (
          <span className="ui muted">no jump found</span>
        ),
      )}
      <div
        className="map-axis ui"
        role="slider"
        tabIndex={0}
        aria-label={`${axis.name} on the map`}
        aria-readonly={!moveTo}
        aria-valuemin={axis.min}
        aria-valuemax={axis.max}
        aria-valuenow={now}
        aria-valuetext={valueText(values[0], now)}
        onKeyDown={onKeyDown}
        {...pointing(stops)}
      >
        {ticksOf(axis).map((x) => (
          <span key={x} className="map-tick" style={left(x)}>
            {numberText(x, 12)}
          </span>
        ))}
        {cursor}
      </div>
      <p className="map-now">
        <Tex>{`${nameTex(axis.name)} = {}`}</Tex>
        {numberText(now, 7)}
      </p>
      <p className="map-note">
        {map.gaps.length > 0 &&
          `Not defined at ${map.gaps.map(({ text, x }) => valueText(text, x)).join(', ')}. `}
        {isUndecided && '≲ marks an end that may or may not belong. '}
        Only this range was searched, in steps of {numberText(map.step)} and at the zeros of the
        conditions; a narrower piece elsewhere could be missed.
      </p>
      <FigureMenu figure={lineFigure(axis, map)} />
    </div>
  );
}

interface IntervalProps {
  name: string;
  interval: Interval;
  moveTo?: (text: string) => void;
}

const relation = ({ belongs }: End) =>
  `{} ${belongs === undefined ? '\\lesssim' : belongs ? '\\le' : '<'} {}`;

/** 1/3 ≤ γ ≤ 1.068579, or γ = 1, with each end a place to go to. */
function IntervalText({ name, interval: { from, to }, moveTo }: IntervalProps) {
  const end = ({ text, x }: End) => (
    <>
      <Value label={`${name} = ${valueText(text, x)}`} onClick={moveTo && (() => moveTo(text))}>
        {valueTex(text, x)}
      </Value>
      {text.includes('sqrt') && <span className="muted"> ({numberText(x, 7)})</span>}
    </>
  );
  const symbol = nameTex(name);
  if (from.x === to.x) {
    return (
      <span>
        <Tex>{`${symbol} ${from.text.length > 40 ? '\\approx' : '='} {}`}</Tex>
        {end(from)}
      </span>
    );
  }
  if (from.isEdge && to.isEdge) return <span className="ui">in the whole range</span>;
  return (
    <span>
      {end(from)}
      <Tex>{`${relation(from)} ${symbol} ${relation(to)}`}</Tex>
      {end(to)}
      {(from.isEdge || to.isEdge) && <span className="ui muted"> (cut off by the range)</span>}
    </span>
  );
}
