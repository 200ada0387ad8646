import { clamp } from '../../core/algebra/clamp.ts';
import { complex } from '../../core/algebra/complex.ts';
import { complexText, numberText, withPowersOfTen } from '../../core/wording.ts';
import { roundStep, snap } from '../snap.ts';
import type { Label, Layer } from './layers.ts';
import { toScreen, type Viewport } from './viewport.ts';

const DIGIT_WIDTH = 6.5;
const MARGIN = 16;

export function ticks(from: number, to: number, step: number): number[] {
  const first = Math.ceil(from / step);
  const length = Math.min(Math.floor(to / step) - first + 1, 100);
  return Array.from({ length }, (_, k) => snap((first + k) * step, step));
}

/** A plane of two real variables. The second is drawn multiplied by `stretch`. */
export interface RealAxes {
  names: readonly string[];
  stretch: number;
}

/** The grid, to go under a figure, and the axes with their numbers, to go over it. */
function axes(
  view: Viewport,
  real: RealAxes | undefined,
  fontScale: number,
): { grid: Layer[]; scale: Layer; numbers: Label[] } {
  const { left, right, bottom, top, pixel, width, height } = view;
  // Room for text is measured in this unit, which grows with the font.
  const unit = pixel * fontScale;
  const digits = Math.log10(Math.max(-left, right, 1) / Math.min(pixel * 50, 1));
  const step = roundStep(unit * Math.max(44, DIGIT_WIDTH * (digits + 4)));
  const xs = ticks(left + MARGIN * unit, right - MARGIN * unit, step);
  const stretch = real?.stretch ?? 1;
  const rise = stretch === 1 ? step : roundStep((44 * unit) / stretch) * stretch;
  const ys = ticks(bottom + MARGIN * unit, top - MARGIN * unit, rise);
  const imaginaryText = (y: number) =>
    withPowersOfTen(real || y === 0 ? numberText(y / stretch, 10) : complexText(complex(0, y), 12));
  const room = 8 + DIGIT_WIDTH * Math.max(0, ...ys.map((y) => imaginaryText(y).length));
  // Tick labels follow their axis, and stay at the edge while it is out of sight.
  const [originX, originY] = toScreen(view, complex(0));
  const x0 = left + pixel * clamp(originX, room * fontScale, width);
  // With no room under the axis, they go above it.
  const floor = height - 20 * fontScale;
  const y0 =
    top -
    pixel * (originY > floor ? Math.min(originY, height) - 22 * fontScale : Math.max(originY, 0));
  const atOrigin = Math.abs(x0) < pixel && Math.abs(y0) < pixel;
  const label = { kind: 'label', colour: 'muted', size: 12, halo: true } as const;
  const numbers: Label[] = [
    ...xs.map((x): Label => {
      const offset = [x === 0 && atOrigin ? -8 : 0, 12] as const;
      return { ...label, at: complex(x, y0), text: withPowersOfTen(numberText(x, 12)), offset };
    }),
    ...ys
      .filter((y) => Math.abs(y - y0 + 6 * unit) > 20 * unit)
      .map((y): Label => {
        const text = imaginaryText(y);
        return { ...label, at: complex(x0, y), text, offset: [-6, 0], align: 'right' };
      }),
  ];
  if (real) {
    const name = { kind: 'label', colour: 'ink', size: 16, italic: true } as const;
    const nameX = Math.min(x0, right - 170 * pixel);
    numbers.push(
      {
        ...name,
        at: complex(right, Math.min(y0, top - 40 * pixel)),
        text: real.names[0],
        offset: [-8, -12],
        align: 'right',
      },
      { ...name, at: complex(nameX, top), text: real.names[1], offset: [8, 14], align: 'left' },
    );
  }
  const lines = [
    ...ticks(left, right, step).map((x) => [x, bottom, x, top]),
    ...ticks(bottom, top, rise).map((y) => [left, y, right, y]),
  ];
  const marks = [
    [left, 0, right, 0],
    [0, bottom, 0, top],
    ...xs.map((x) => [x, -3 * pixel, x, 3 * pixel]),
    ...ys.map((y) => [-3 * pixel, y, 3 * pixel, y]),
  ];
  return {
    grid: [{ kind: 'line', curves: lines, colour: 'rule', width: 1, opacity: 0.45 }],
    scale: { kind: 'line', curves: marks, colour: 'muted', width: 1 },
    numbers,
  };
}

/** The whole figure: the grid, its fills, the axes, its lines, the numbers, and its markers and labels. */
export function withAxes(
  view: Viewport,
  layers: readonly Layer[],
  real?: RealAxes,
  fontScale = 1,
): Layer[] {
  const { grid, scale, numbers } = axes(view, real, fontScale);
  const of = (...kinds: Layer['kind'][]) => layers.filter(({ kind }) => kinds.includes(kind));
  return [...grid, ...of('fill'), scale, ...of('line'), ...numbers, ...of('markers', 'label')];
}
