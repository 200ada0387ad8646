import type { TaskResult } from '../../compute/tasks.ts';
import { complex } from '../../core/algebra/complex.ts';
import { spreadIndices } from '../../core/studies/points.ts';
import { subscript } from '../../core/wording.ts';
import type { DataLayer } from '../../figure/export/figure-data.ts';
import type { Colour, Layer } from '../../figure/plane/layers.ts';
import { styleOf, type Named } from '../runs/style.ts';

export type Portrait = TaskResult<'portrait'>;

const SNAPSHOTS = 6;

const point = ([x, y]: number[]) => complex(x, y);
const polyline = ([x, y]: Float64Array[]) =>
  Float64Array.from({ length: 2 * x.length }, (_, k) => (k % 2 ? y : x)[k >> 1]);

/** An arrow of so many pixels through a point. `pixel` is the size of one, across and up. */
function arrow({ at, velocity }: TaskResult<'field'>[number], pixel: number[], length: number) {
  const [u, v] = velocity.map((x, k) => x / pixel[k]);
  const speed = Math.hypot(u, v);
  if (!(speed > 0 && speed < Infinity)) return [];
  const place = (along: number, aside: number) => [
    at[0] + (pixel[0] * (along * u - aside * v)) / speed,
    at[1] + (pixel[1] * (along * v + aside * u)) / speed,
  ];
  const [tip, head] = [length / 2, 2.5 + length / 12];
  return [
    [...place(-tip, 0), ...place(tip, 0)],
    [...place(tip - head, head / 2), ...place(tip, 0), ...place(tip - head, -head / 2)],
  ];
}

export const fieldLayer = (field: TaskResult<'field'>, pixel: number[]): DataLayer => ({
  guide: true,
  kind: 'line',
  curves: field.flatMap((entry) => arrow(entry, pixel, 15)),
  colour: 'muted',
  width: 1,
  opacity: 0.5,
});

/** The first `count` stages, each with its slope; with the last comes the result. */
export function stageLayers(
  { step }: Portrait,
  count: number,
  colour: Colour,
  pixel: number[],
): Layer[] {
  if (!step) return [];
  const { from, to } = step;
  const shown = step.stages.slice(0, count);
  const label = { kind: 'label', colour: 'ink', italic: true, size: 15 } as const;
  // The last stage often lies beside the result, so their labels go to opposite sides.
  const last = step.stages.length - 1;
  const resultBelow = to[1] < step.stages[last].at[1];
  const below = (i: number) => (i === last ? !resultBelow : i % 2 === 1);
  const stages: Layer[] = [
    {
      kind: 'line',
      curves: shown.map(({ at }) => [...from, ...at]),
      colour,
      width: 1,
      dash: [4, 3],
    },
    { kind: 'line', curves: shown.flatMap((stage) => arrow(stage, pixel, 56)), colour: 'ink' },
    { kind: 'markers', points: shown.map(({ at }) => point(at)), shape: 'ring', colour, size: 5 },
    ...shown.map(({ at }, i): Layer => ({
      ...label,
      at: point(at),
      text: `Y${subscript(i + 1)}`,
      offset: below(i) ? [10, 18] : [-14, -16],
    })),
  ];
  if (count < step.stages.length) return stages;
  return [
    ...stages,
    { kind: 'line', curves: [[...from, ...to]], colour, width: 2 },
    { kind: 'markers', points: [point(to)], shape: 'diamond', colour, size: 6 },
    {
      ...label,
      at: point(to),
      text: 'result',
      offset: resultBelow ? [24, 24] : [-8, -14],
      align: 'right',
      colour,
    },
  ];
}

function patchLayers(patch: Portrait['truePatch'], colour: Colour, filled: boolean): Layer[] {
  if (!patch?.outlines.length) return [];
  const outlines = spreadIndices(patch.outlines.length, SNAPSHOTS).map((k) => patch.outlines[k]);
  const curves = outlines.map((outline) => [...outline, outline[0], outline[1]]);
  const edge: Layer = { kind: 'line', curves, colour, width: 1, dash: filled ? [] : [3, 3] };
  return filled ? [{ kind: 'fill', curves, colour, opacity: 0.22 }, edge] : [edge];
}

export function pathLayers(portrait: Portrait, methods: readonly Named[]): DataLayer[] {
  const runs = methods.flatMap((method, k): DataLayer[] => {
    const { path, patch, failure, thinned } = portrait.runs[k] ?? {};
    if (!path) return [];
    const { colour, dash, shape } = styleOf(method, k, path[0].length);
    const points = Array.from(path[0], (x, n) => complex(x, path[1][n]));
    const { name } = method;
    const layers: DataLayer[] = patchLayers(patch, colour, true);
    // Lines between the points of a thinned run would cut corners.
    if (thinned) layers.push({ name, kind: 'markers', points, shape: 'dot', colour, size: 1.25 });
    else layers.push({ name, kind: 'line', curves: [polyline(path)], colour, dash, width: 1.75 });
    // The markers repeat the points of the line.
    if (shape) layers.push({ guide: true, kind: 'markers', points, shape, colour, size: 3.25 });
    if (failure)
      layers.push({
        kind: 'label',
        at: points[points.length - 1],
        text: '✕ stopped',
        offset: [0, -14],
        colour,
      });
    return layers;
  });
  return [
    {
      name: portrait.truth.isExact ? 'exact' : 'reference',
      kind: 'line',
      curves: [polyline(portrait.truePath)],
      colour: 'muted',
      width: 4,
      opacity: 0.55,
    },
    ...patchLayers(portrait.truePatch, 'muted', false),
    ...runs,
  ];
}
