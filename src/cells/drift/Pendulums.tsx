import { useMemo } from 'react';
import { clamp } from '../../core/algebra/clamp.ts';
import { range } from '../../core/algebra/field.ts';
import { CURES } from '../../core/dae/drift/names.ts';
import { nameText } from '../../core/expression/tex.ts';
import { numberText } from '../../core/wording.ts';
import { useOnScreen } from '../useOnScreen.ts';
import { COLOURS, type Drift, type DriftRun } from './charts.ts';
import { usePlayer } from './usePlayer.ts';

/** The side of a picture in its own units, and the share of it that the most accurate run fills. */
const [SIDE, FILL] = [100, 0.78];
const NOTCHES = 500;

type Place = (x: number, y: number) => number[];

/** The frame has equal scales, and holds the origin and the path of the run that keeps the constraints best. */
function fitFrame(runs: DriftRun[]) {
  const [best] = runs.toSorted(
    (a, b) => b.t.length - a.t.length || (a.violation.at(-1) ?? 0) - (b.violation.at(-1) ?? 0),
  );
  const [[left, right], [bottom, top]] = [0, 1].map((axis) => {
    const values = best.coordinates.flatMap((own, k) => (k % 2 === axis ? [...own] : []));
    return [Math.min(0, ...values), Math.max(0, ...values)];
  });
  const scale = (FILL * SIDE) / (Math.max(right - left, top - bottom) || 1);
  const coordinate = (x: number) => Math.round(100 * clamp(SIDE / 2 + scale * x, -1e4, 1e4)) / 100;
  const place: Place = (x, y) => [
    coordinate(x - (left + right) / 2),
    coordinate((bottom + top) / 2 - y),
  ];
  const paths = runs.map(({ coordinates }) => {
    const [xs, ys] = coordinates.slice(-2);
    return Array.from(xs, (x, k) => place(x, ys[k]).join());
  });
  return { place, paths };
}

interface Props {
  run: DriftRun;
  names: string[];
  time: number;
  place: Place;
  path: string[];
}

function Pendulum({
  run: { cure, t, coordinates, pivots, violation },
  names,
  time,
  place,
  path,
}: Props) {
  const isPast = (when: number) => Math.abs(when - t[0]) <= Math.abs(time - t[0]);
  const k = Math.max(0, t.findLastIndex(isPast));
  const next = Math.min(k + 1, t.length - 1);
  const share = next > k ? (time - t[k]) / (t[next] - t[k]) : 0;
  const now = coordinates.map((x) => x[k] + share * (x[next] - x[k]));
  const bodies = range(now.length / 2).map((b) => place(now[2 * b], now[2 * b + 1]));
  const [originX, originY] = place(0, 0);
  const states = pivots.findLast((pivot) => isPast(pivot.t))?.states;
  const where = names.map((name, c) => `${name} = ${numberText(now[c])}`).join(', ');
  return (
    <div className="pendulum">
      <svg
        viewBox={`0 0 ${SIDE} ${SIDE}`}
        role="img"
        aria-label={t.length > 0 ? `${CURES[cure]}: ${where}` : `${CURES[cure]} could not run`}
        style={{ color: `var(--series-${COLOURS[cure] + 1})` }}
      >
        {t.length > 0 && (
          <>
            <polyline className="pendulum-path" points={path.slice(0, k + 1).join(' ')} />
            <polyline className="pendulum-rod" points={[[originX, originY], ...bodies].join(' ')} />
            <circle cx={originX} cy={originY} r={1.3} fill="var(--ink)" />
            {bodies.map(([x, y], b) => (
              <circle key={b} cx={x} cy={y} r={3.2} fill="currentColor" />
            ))}
          </>
        )}
      </svg>
      <strong>{CURES[cure]}</strong>
      <span className="muted">
        {t.length > 0 ? `violation ${numberText(violation[k], 2)}` : 'no run'}
      </span>
      <span className="muted">
        {states && `states ${states.map(nameText).join(', ') || 'none'}`}
      </span>
    </div>
  );
}

/** Each run as bodies on rods from the origin, with the path of the last body. */
export function Pendulums({ drift: { runs, names, t0, tEnd } }: { drift: Drift }) {
  const [ref, onScreen] = useOnScreen();
  const { share, playing, toggle, seek } = usePlayer(Math.abs(tEnd - t0), onScreen);
  const { place, paths } = useMemo(() => fitFrame(runs), [runs]);
  const time = t0 + share * (tEnd - t0);
  const clock = `t = ${numberText(time)}`;
  return (
    <div ref={ref}>
      <div className="pendulums ui">
        {runs.map((run, k) => (
          <Pendulum key={k} {...{ run, names, time, place }} path={paths[k]} />
        ))}
      </div>
      <div className="controls drift-player">
        <button onClick={toggle}>{playing ? 'Pause' : 'Play'}</button>
        <input
          type="range"
          aria-label="Time"
          aria-valuetext={clock}
          min={0}
          max={NOTCHES}
          value={Math.round(share * NOTCHES)}
          onChange={({ target }) => seek(target.valueAsNumber / NOTCHES)}
        />
        <span className="runs-step">{clock}</span>
      </div>
    </div>
  );
}
