import { complex, modulus, type Complex } from '../../core/algebra/complex.ts';
import { range } from '../../core/algebra/field.ts';
import { pack } from '../../core/algebra/roots.ts';
import { exactSolution, numericalSolution } from '../../core/stability/region/probe.ts';
import { numberText, withPowersOfTen } from '../../core/wording.ts';
import { Drawing } from '../../figure/plane/Drawing.tsx';
import { dimmed, type Layer } from '../../figure/plane/layers.ts';
import { useSize } from '../../figure/plane/usePlane.ts';
import { fit, type Size } from '../../figure/plane/viewport.ts';
import { roundStep } from '../../figure/snap.ts';
import type { MethodWithPhi } from './useCharacteristics.ts';

/** The scale grows with the solution up to here; one that blows up then leaves the picture. */
const HIGHEST = 20;
const SAMPLES = 400;
/** The pixels left free for the export button in the upper right corner. */
const MENU_ROOM = 26;
/** The margins of the chart, in pixels. */
const MARGIN = { left: 28, right: 8, bottom: 18, top: 8 };
const LABEL = { kind: 'label', colour: 'muted', size: 12 } as const;

/** A number of steps well beyond the starting values of the longest recurrence. */
const stepsFor = (plotted: MethodWithPhi[]) =>
  Math.max(
    20,
    ...plotted.map(({ phi }) => 10 * Math.ceil((phi.basis.rows.length + phi.fixed.length) / 5)),
  );

/** The axes for 0 ≤ n ≤ steps and |y| ≤ yMax, in pixels, and a function that plots on them. */
function chart({ width, height }: Size, steps: number, yMax: number) {
  const { left, right, bottom, top } = MARGIN;
  const place = (n: number, y: number) =>
    complex(
      left + (n / steps) * (width - left - right),
      bottom + ((1 + y / yMax) / 2) * (height - bottom - top),
    );
  const tick = Math.max(1, roundStep(yMax / 2.5));
  const levels = [-tick, 0, tick];
  const axes: Layer[] = [
    {
      kind: 'line',
      curves: levels.map((y) => pack([place(0, y), place(steps, y)])),
      colour: 'rule',
      width: 1,
    },
    ...levels.map((y): Layer => ({
      ...LABEL,
      at: place(0, y),
      text: withPowersOfTen(numberText(y)),
      align: 'right',
      offset: [-6, 0],
    })),
    { ...LABEL, at: place(0, -yMax), text: '0', offset: [0, 11] },
    { ...LABEL, at: place(steps / 2, -yMax), text: 'exact in grey', offset: [-8, 11] },
    {
      ...LABEL,
      at: place(steps, -yMax),
      text: `n = ${steps}`,
      align: 'right',
      offset: [right, 11],
    },
  ];
  /** Equally spaced values, as far as the point at which they first leave the chart. */
  function plot(ys: Complex[]) {
    const exit = ys.findIndex(({ re }) => !(Math.abs(re) <= yMax));
    const spacing = steps / (ys.length - 1);
    const inside = ys
      .slice(0, exit < 0 ? undefined : exit)
      .map(({ re }, k) => place(k * spacing, re));
    if (exit < 1) return { inside };
    const [from, to] = [ys[exit - 1].re, ys[exit].re];
    const edge = to < 0 ? -yMax : yMax;
    return { inside, exit: place((exit - 1 + ((edge - from) / (to - from) || 0)) * spacing, edge) };
  }
  return { axes, plot };
}

/** Re y_n for y′ = λy and y(0) = 1, beside the exact solution. */
export function SolutionFigure({ plotted, z }: { plotted: MethodWithPhi[]; z: Complex }) {
  const [size, measure] = useSize();
  const steps = stepsFor(plotted);
  const solutions = plotted.map(({ phi }) => numericalSolution(phi, z, steps));
  const largest = Math.max(1, ...solutions.flat().map(({ re }) => Math.abs(re) || 0));
  const { axes, plot } = chart(size, steps, Math.min(1.1 * largest, HIGHEST));
  const line = ({ inside, exit }: ReturnType<typeof plot>) => [
    pack(exit ? [...inside, exit] : inside),
  ];
  const exact = plot(range(SAMPLES + 1).map((k) => exactSolution(z, (steps * k) / SAMPLES)));
  const final = (y: Complex[]) => numberText(modulus(y[steps]), 2);

  const numerical = plotted.flatMap(({ colour, shape, stale }, k) => {
    const points = plot(solutions[k]);
    const own: Layer[] = [
      { kind: 'line', curves: line(points), colour, width: 1 },
      { kind: 'markers', points: points.inside, shape, colour, size: 2.5 },
    ];
    if (points.exit) {
      const at = complex(size.width - MARGIN.right - MENU_ROOM, size.height - MARGIN.top - 14 * k);
      own.push({
        ...LABEL,
        colour: 'ink',
        at,
        align: 'right',
        text: `|y| reaches ${final(solutions[k])}`,
      });
    }
    return stale ? dimmed(own) : own;
  });
  const sizes = plotted.map(({ name }, k) => `${final(solutions[k])} by ${name}, `).join('');
  return (
    <div className="stability-solution" ref={measure}>
      <Drawing
        viewport={fit({ left: 0, right: size.width, bottom: 0, top: size.height }, size)}
        layers={[
          ...axes,
          { kind: 'line', curves: line(exact), colour: 'muted', width: 1.25 },
          ...numerical,
        ]}
        label={`After ${steps} steps |y| is ${sizes}${numberText(Math.exp(steps * z.re), 2)} exactly.`}
      />
    </div>
  );
}
