import { complex, modulus, type Complex } from '../../core/algebra/complex.ts';
import { range } from '../../core/algebra/field.ts';
import { exactSolution, numericalSolution } from '../../core/stability/region/probe.ts';
import { Drawing } from '../../figure/plane/Drawing.tsx';
import { dimmed, type Layer } from '../../figure/plane/layers.ts';
import { numberText } from '../../figure/plane/numbers.ts';
import { useSize } from '../../figure/plane/usePlane.ts';
import { fit } from '../../figure/plane/viewport.ts';
import type { Prepared } from './useCharacteristics.ts';

/** The picture shows |Re y| up to here. A solution that blows up leaves it. */
const HEIGHT = 2.4;
const SAMPLES = 600;
/** In pixels. */
const [LEFT, RIGHT] = [22, 10];

/** Well beyond the starting values of the longest recurrence. */
const stepsFor = (subjects: Prepared[]) =>
  Math.max(
    20,
    ...subjects.map(({ phi }) => 10 * Math.ceil((phi.basis.rows.length + phi.fixed.length) / 5)),
  );

/** Re y_n for y′ = λy and y(0) = 1, beside the exact solution. It is laid out in pixels. */
export function SolutionFigure({ subjects, z }: { subjects: Prepared[]; z: Complex }) {
  const [size, measure] = useSize();
  const { width, height } = size;
  const viewport = fit({ left: 0, right: width, bottom: -height / 2, top: height / 2 }, size);
  const steps = stepsFor(subjects);
  const place = (n: number, y: number) =>
    complex(
      LEFT + (n / steps) * (width - LEFT - RIGHT),
      (Math.max(-1e4, Math.min(y, 1e4)) / HEIGHT) * (height / 2),
    );
  const curve = (points: Complex[]) =>
    points.filter(({ im }) => !Number.isNaN(im)).flatMap(({ re, im }) => [re, im]);

  const times = range(SAMPLES + 1).map((k) => steps * (k / SAMPLES));
  const exact = curve(times.map((t) => place(t, exactSolution(z, t).re)));
  const solutions = subjects.map(({ phi }) => numericalSolution(phi, z, steps));
  const label = { kind: 'label', colour: 'muted', size: 12 } as const;
  const levels = [-2, -1, 0, 1, 2];
  const layers: Layer[] = [
    {
      kind: 'line',
      curves: levels.map((y) => curve([place(0, y), place(steps, y)])),
      colour: 'rule',
      width: 1,
    },
    ...levels.map((y): Layer => ({
      ...label,
      at: place(0, y),
      text: numberText(y),
      align: 'right',
      offset: [-6, 0],
    })),
    { ...label, at: place(steps / 2, -2), text: String(steps / 2), offset: [0, 8] },
    { ...label, at: place(steps, -2), text: `n = ${steps}`, align: 'right', offset: [7, 8] },
    { kind: 'line', curves: [exact], colour: 'muted', width: 1.25 },
    ...subjects.flatMap(({ colour, shape, stale }, k) => {
      const points = solutions[k].map(({ re }, n) => place(n, re));
      const own: Layer[] = [
        { kind: 'line', curves: [curve(points)], colour, width: 1, opacity: 0.6 },
        { kind: 'markers', points, shape, colour, size: 2.5 },
      ];
      return stale ? dimmed(own) : own;
    }),
  ];
  const sizes = subjects.map(
    ({ name }, k) => `${numberText(modulus(solutions[k][steps]))} by ${name}`,
  );
  const account = `After ${steps} steps |y| is ${[...sizes, `${numberText(Math.exp(steps * z.re))} exactly`].join(', ')}.`;
  return (
    <div className="stability-solution" ref={measure}>
      <Drawing viewport={viewport} layers={layers} label={account} />
    </div>
  );
}
