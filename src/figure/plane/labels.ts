import type { Box } from '../../core/algebra/box.ts';
import type { Complex } from '../../core/algebra/complex.ts';
import type { Label } from './layers.ts';
import { toScreen, type Viewport } from './viewport.ts';

/** The width of a digit, as a share of the size of the type. */
const DIGIT = 0.55;
/** The gap between a point and its label, in pixels. */
const CLEARANCE = 11;
/** The sides on which a label may stand, as [right, down], in order of preference. */
const SIDES = [
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
  [0, -1],
  [0, 1],
  [1, 0],
  [-1, 0],
];

const around = ([x, y]: number[], across: number, up: number): Box => ({
  left: x - across,
  right: x + across,
  bottom: y - up,
  top: y + up,
});

/** The approximate box, in pixels, that a centred label covers. */
export function labelBox({ at, text, size = 14, offset = [0, 0] }: Label, view: Viewport): Box {
  const [x, y] = toScreen(view, at);
  return around([x + offset[0], y + offset[1]], (DIGIT * size * text.length) / 2 + 1, size / 2);
}

export const overlap = (a: Box, b: Box): number =>
  Math.max(0, Math.min(a.right, b.right) - Math.max(a.left, b.left)) *
  Math.max(0, Math.min(a.top, b.top) - Math.max(a.bottom, b.bottom));

/**
 * Greedy point-feature label placement (Christensen, Marks and Shieber, "An empirical study of
 * algorithms for point-feature label placement"). Each label in turn takes its own offset, or else
 * the first side that is in view and clear of `marks` and earlier labels. One with no room is left
 * out.
 */
export function arranged(labels: Label[], marks: Complex[], view: Viewport): Label[] {
  const placed: Label[] = [];
  const taken = marks.map((z) => around(toScreen(view, z), 7, 7));
  const isFree = (box: Box) =>
    Math.min(box.left, box.bottom, view.width - box.right, view.height - box.top) >= 0 &&
    taken.every((other) => overlap(box, other) === 0);
  for (const label of labels) {
    const { left, right, bottom, top } = labelBox(label, view);
    const beside = [CLEARANCE, 2 * CLEARANCE].flatMap((gap) =>
      SIDES.map(([x, y]): Label => {
        const away = x && y ? 0.7 * gap : gap;
        const offset = [x * (away + (right - left) / 2), y * (away + (top - bottom) / 2)] as const;
        return { ...label, offset };
      }),
    );
    const free = [...(label.offset ? [label] : []), ...beside].find((moved) =>
      isFree(labelBox(moved, view)),
    );
    if (!free) continue;
    placed.push(free);
    taken.push(labelBox(free, view));
  }
  return placed;
}
