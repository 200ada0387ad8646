import { useRef, useState, type KeyboardEvent, type PointerEvent } from 'react';
import { clamp } from '../../../core/algebra/clamp.ts';
import { range } from '../../../core/algebra/field.ts';
import type { Scope } from '../../../core/expression/exact.ts';
import { nodeTargets, type Target } from '../../../core/methods/designs/node-snapping.ts';
import { constantOf } from '../../../core/methods/values.ts';
import { numberText, significant } from '../../../core/wording.ts';
import { ARROWS } from '../../../figure/plane/gestures.ts';
import { snap } from '../../../figure/snap.ts';
import { numberIn } from './Entry.tsx';

const STEP = 0.01;
const SNAP_PIXELS = { raising: 9, other: 4 };
const SAME = 1e-9;

interface Props {
  nodes: string[];
  points: number[];
  scope: Scope;
  onMove?: (i: number, text: string) => void;
}

/** Π(x − c_i), scaled to fit: the order rises when its lobes cancel. */
function lobes(points: number[]): string {
  const q = range(101).map((k) => points.reduce((product, c) => product * (k / 100 - c), 1));
  const largest = Math.max(...q.map(Math.abs)) || 1;
  return `M0 0${q.map((y, k) => `L${k} ${(-y / largest).toFixed(3)}`).join('')}L100 0`;
}

const percent = (x: number) => ({ left: `${100 * x}%` });

/** The interval [0, 1] with a handle for each node. */
export function NodeLine({ nodes, points, scope, onMove }: Props) {
  const line = useRef<HTMLDivElement>(null);
  const grip = useRef<number>(null);
  const [held, setHeld] = useState<{ i: number; targets: Target[] }>();
  const targets = held?.targets ?? [];
  const resting = held && targets.find(({ x }) => Math.abs(x - points[held.i]) < SAME);

  function hold(i: number) {
    const others = nodes.filter((_, j) => j !== i && Number.isFinite(points[j]));
    setHeld({ i, targets: nodeTargets(others.map((text) => constantOf(text, scope))) });
  }

  const isFree = (i: number, x: number) =>
    points.every((other, j) => j === i || !(Math.abs(other - x) < SAME));

  function drag(i: number, { clientX }: PointerEvent) {
    if (grip.current === null || !line.current) return;
    const { left, width } = line.current.getBoundingClientRect();
    const x = clamp((clientX - grip.current - left) / width, 0, 1);
    const pull = (target: Target) =>
      (Math.abs(target.x - x) * width) / SNAP_PIXELS[target.raises ? 'raising' : 'other'];
    const [near] = targets.filter((target) => pull(target) < 1).sort((a, b) => pull(a) - pull(b));
    if (near) onMove?.(i, near.text);
    else if (isFree(i, snap(x, STEP))) onMove?.(i, String(snap(x, STEP)));
  }

  /** A step stops at any special position on its way, and passes over another node. */
  function press(i: number, event: KeyboardEvent) {
    const [right, up] = ARROWS[event.key] ?? [0, 0];
    const direction = right + up;
    if (direction === 0 || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const step = event.shiftKey ? 10 * STEP : STEP;
    const grid = range(Math.round(1 / step) + 1).map((k) => snap(k * step, step));
    const ahead = ({ x }: { x: number }) => direction * (x - points[i]);
    const [next] = [...targets, ...grid.map((x) => ({ x, text: String(x) }))]
      .filter((stop) => ahead(stop) > SAME && isFree(i, stop.x))
      .sort((a, b) => ahead(a) - ahead(b));
    if (next) onMove?.(i, next.text);
  }

  return (
    <>
      <div className="node-line" ref={line}>
        <svg
          viewBox="0 -1.05 100 2.1"
          preserveAspectRatio="none"
          role="img"
          aria-label={`The polynomial with zeros at ${points.map((x) => numberText(x)).join(', ')}`}
        >
          <path className="lobes" d={lobes(points.filter((x) => Math.abs(x) < 1e4))} />
          <path d="M0 0H100M0 -0.15v0.3M100 -0.15v0.3" />
        </svg>
        <span className="node-end ui">0</span>
        <span className="node-end ui">1</span>
        {targets.map(({ x, raises }) => (
          <span
            key={x}
            className={raises ? 'node-target raises' : 'node-target'}
            style={percent(x)}
          />
        ))}
        {points.map((x, i) => {
          if (!(x >= 0 && x <= 1)) return null;
          const name = (
            <i aria-hidden>
              c<sub>{i + 1}</sub>
            </i>
          );
          // A node that depends on a parameter follows its slider.
          if (!onMove || Number.isNaN(numberIn(nodes[i]))) {
            return (
              <div key={i} className="node" style={percent(x)}>
                {name}
              </div>
            );
          }
          return (
            <div
              key={i}
              className="node"
              style={percent(x)}
              role="slider"
              tabIndex={0}
              aria-label={`Node ${i + 1}`}
              aria-valuemin={0}
              aria-valuemax={1}
              aria-valuenow={significant(x, 6)}
              onFocus={() => hold(i)}
              onBlur={() => setHeld(undefined)}
              onKeyDown={(event) => press(i, event)}
              onPointerDown={({ currentTarget, pointerId, clientX, button }) => {
                if (button !== 0) return;
                const { left, width } = currentTarget.getBoundingClientRect();
                currentTarget.setPointerCapture(pointerId);
                grip.current = clientX - left - width / 2;
                hold(i);
              }}
              onPointerMove={(event) => drag(i, event)}
              onLostPointerCapture={() => (grip.current = null)}
            >
              {name}
            </div>
          );
        })}
      </div>
      <p className="editor-hint node-hint" aria-live="polite">
        {resting?.reason
          ? `${numberText(resting.x, 6)}: ${resting.reason}.`
          : `The curve is Π(x − cᵢ).${onMove ? ' Drag a node; at ◆ the order rises.' : ''}`}
      </p>
    </>
  );
}
