import { useId, useMemo, useRef, type KeyboardEvent, type MouseEvent } from 'react';
import { runTask } from '../../compute/client.ts';
import { useTask } from '../../compute/useTask.ts';
import type { Complex } from '../../core/algebra/complex.ts';
import { nameTex } from '../../core/expression/tex.ts';
import type { Axis } from '../../core/report/map/family.ts';
import type { CurveKind, PlaneMap } from '../../core/report/map/plane.ts';
import { numberText } from '../../core/wording.ts';
import { FigureMenu } from '../../figure/export/FigureMenu.tsx';
import { ARROWS } from '../../figure/plane/gestures.ts';
import { Tex } from '../../figure/Tex.tsx';
import { Awaited } from '../Awaited.tsx';
import {
  cssColour,
  fractionAlong,
  percent,
  snapToAxis,
  stepOf,
  ticksOf,
  valueAt,
  type FigureProps,
} from './axes.ts';
import { outlineOf } from './outline.ts';
import { PlaneKey } from './PlaneKey.tsx';
import { planeFigure } from './saved-figures.ts';
import './plane.css';

const SKETCH = { coarse: 10, fine: 30 };
const FINISHED = { coarse: 32, fine: 256 };
const SNAP_PIXELS = { point: 10, curve: 7 };

export function PlaneFigure({ family, properties, values, point, stale, moveTo }: FigureProps) {
  const sketch = useTask('planeMap', { family, properties, resolution: SKETCH });
  const isSketched = !sketch.pending && !sketch.error && !sketch.cancelled;
  const task = useTask(
    'planeMap',
    isSketched ? { family, properties, resolution: FINISHED } : undefined,
  );
  const isFinished = isSketched && !task.pending && !task.error && !task.cancelled;
  const map = isFinished ? task.result : sketch.result;
  const [X, Y] = family.axes;
  const saved = useMemo(() => map && planeFigure([X, Y], map), [X, Y, map]);
  const frame = useRef<HTMLDivElement>(null);
  const moves = useRef(0);

  function visit(next: string[]) {
    moves.current++;
    moveTo?.(next, 'map');
  }

  /** Moves near the curve at once, and then exactly on to it, unless the reader has moved again. */
  function visitCurve(kind: CurveKind, near: string[]) {
    visit(near);
    const move = moves.current;
    runTask('curvePoint', { family, kind, near }).then(
      (exact) => exact && move === moves.current && visit(exact),
      () => {},
    );
  }

  /** The item nearest to a place in the frame, with its distance in pixels. */
  function nearest<T>(list: T[], where: (item: T) => { re: number; im: number }, [u, w]: number[]) {
    const { width = 1, height = 1 } = frame.current?.getBoundingClientRect() ?? {};
    const gap = (item: T) =>
      Math.hypot(
        (fractionAlong(X, where(item).re) - u) * width,
        (fractionAlong(Y, where(item).im) - w) * height,
      );
    return list
      .map((item) => ({ item, gap: gap(item) }))
      .sort((a, b) => a.gap - b.gap)
      .at(0);
  }
  const vertices = (shown: PlaneMap, kinds: CurveKind[]) =>
    kinds.flatMap((kind) => shown.curves[kind].flat().map((z) => ({ ...z, kind })));

  function onClick({ clientX, clientY, currentTarget }: MouseEvent) {
    const box = currentTarget.getBoundingClientRect();
    const place = [(clientX - box.left) / box.width, (box.bottom - clientY) / box.height];
    const special = map && nearest(map.points, ({ at }) => at, place);
    if (special && special.gap < SNAP_PIXELS.point) return visit(special.item.values);
    const vertex = map && nearest(vertices(map, ['order', 'lStable']), (z) => z, place);
    const near = [valueAt(X, place[0]), valueAt(Y, place[1])];
    if (vertex && vertex.gap < SNAP_PIXELS.curve) visitCurve(vertex.item.kind, near);
    else visit(near);
  }

  function toCurve(kind: CurveKind) {
    const vertex =
      map &&
      nearest(vertices(map, [kind]), (z) => z, [
        fractionAlong(X, point[0]),
        fractionAlong(Y, point[1]),
      ]);
    if (vertex) visitCurve(kind, [snapToAxis(X, vertex.item.re), snapToAxis(Y, vertex.item.im)]);
  }

  function onKeyDown(event: KeyboardEvent) {
    const arrow = ARROWS[event.key];
    if (!arrow || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const steps = event.shiftKey ? 10 : 1;
    visit(
      family.axes.map((axis, i) =>
        arrow[i] ? snapToAxis(axis, point[i] + arrow[i] * steps * stepOf(axis)) : values[i],
      ),
    );
  }

  const [u, w] = [fractionAlong(X, point[0]), fractionAlong(Y, point[1])];
  const here = family.axes.map(({ name }, i) => `${name} = ${numberText(point[i], 7)}`).join(', ');
  return (
    <div className="map-plane" data-movable={moveTo !== undefined}>
      <div className="map-plot">
        <div
          ref={frame}
          className={stale || sketch.pending ? 'map-frame stale' : 'map-frame'}
          role="application"
          aria-roledescription="map, moved on by the arrow keys"
          aria-label={`${X.name} and ${Y.name} on the map: ${here}`}
          tabIndex={0}
          onClick={moveTo && onClick}
          onKeyDown={onKeyDown}
        >
          <PlanePicture axes={family.axes} map={map} />
          {[u, w].every((t) => t >= 0 && t <= 1) && (
            <span className="map-here" style={{ left: percent(u), bottom: percent(w) }} />
          )}
        </div>
        <div className="ui" aria-hidden>
          {ticksOf(X).map((x) => (
            <span
              key={x}
              className="map-tick"
              style={{ left: percent(fractionAlong(X, x)), top: '100%' }}
            >
              {numberText(x, 12)}
            </span>
          ))}
          {ticksOf(Y).map((y) => (
            <span
              key={y}
              className="map-side-tick"
              style={{ bottom: percent(fractionAlong(Y, y)) }}
            >
              {numberText(y, 12)}
            </span>
          ))}
          {[X, Y].map(({ name }) => (
            <span key={name} className="map-name">
              <Tex>{nameTex(name)}</Tex>
            </span>
          ))}
        </div>
        {saved && <FigureMenu figure={saved} />}
      </div>
      <div>
        {map && (
          <PlaneKey
            {...{ map, point }}
            axes={family.axes}
            visit={moveTo && visit}
            toCurve={moveTo && toCurve}
          />
        )}
        <div className="map-progress">
          <Awaited task={isSketched ? task : sketch}>{() => null}</Awaited>
        </div>
      </div>
    </div>
  );
}

const pathOf = (curves: number[][][]) =>
  curves
    .map((curve) => `M${curve.map((p) => p.map((t) => t.toFixed(2)).join(' ')).join('L')}`)
    .join('');

function PlanePicture({ axes: [X, Y], map }: { axes: Axis[]; map?: PlaneMap }) {
  const hatch = useId();
  const place = ({ re, im }: Complex) => [
    100 * fractionAlong(X, re),
    100 - 100 * fractionAlong(Y, im),
  ];
  const grid = [
    ...ticksOf(X).map((x) => `M${100 * fractionAlong(X, x)} 0v100`),
    ...ticksOf(Y).map((y) => `M0 ${100 - 100 * fractionAlong(Y, y)}h100`),
  ];
  return (
    <>
      <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden>
        <pattern
          id={hatch}
          width="1.6"
          height="1.6"
          patternUnits="userSpaceOnUse"
          patternTransform="rotate(45)"
        >
          <rect width="0.4" height="1.6" fill={cssColour('algebraicallyStable')} />
        </pattern>
        <path d={grid.join('')} stroke="var(--rule)" opacity={0.6} />
        {map?.regions.map(({ property, rings }) => (
          <path
            key={property}
            className={`map-region ${property}`}
            d={pathOf(rings.map((ring) => outlineOf(ring, [X, Y], map.fine).map(place)))}
            fill={property === 'algebraicallyStable' ? `url(#${hatch})` : cssColour(property)}
            stroke={cssColour(property)}
          />
        ))}
        {(['lStable', 'order'] as const).map((kind) => (
          <path
            key={kind}
            className={`map-curve ${kind}`}
            d={pathOf(map?.curves[kind].map((curve) => curve.map(place)) ?? [])}
            stroke={cssColour(kind)}
          />
        ))}
      </svg>
      {map?.points.map(({ at, order }, i) => (
        <span
          key={i}
          className="map-point ui"
          aria-hidden
          style={{
            left: percent(fractionAlong(X, at.re)),
            bottom: percent(fractionAlong(Y, at.im)),
          }}
        >
          {order}
        </span>
      ))}
    </>
  );
}
