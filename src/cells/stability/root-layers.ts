import { complex, modulus, polar, type Complex } from '../../core/algebra/complex.ts';
import { isRepeatedOnCircle, type Root } from '../../core/stability/region/distinct-roots.ts';
import { complexText, numberText } from '../../core/wording.ts';
import type { DataLayer } from '../../figure/export/figure-data.ts';
import { arranged } from '../../figure/plane/labels.ts';
import {
  circle,
  dimmed,
  type Colour,
  type Label,
  type Layer,
  type Shape,
} from '../../figure/plane/layers.ts';
import type { Viewport } from '../../figure/plane/viewport.ts';
import { axisCurves } from './layers.ts';

interface RootSet {
  roots: readonly Root[];
  colour: Colour;
  shape: Shape;
  stale?: boolean;
}

const DISC = [circle(complex(0), 1)];
const NUMBER = { kind: 'label', colour: 'muted', size: 12 } as const;
const SCALE: Label[] = [
  { ...NUMBER, at: complex(1), text: '1', offset: [-13, 14] },
  { ...NUMBER, at: complex(-1), text: '−1', offset: [16, 14] },
  { ...NUMBER, at: complex(0, 1), text: 'i', offset: [-8, -14] },
];
/** Beyond this modulus the circle no longer tells the eye where a root is. */
const FAR = 1.3;

function background(view: Viewport): DataLayer[] {
  return [
    { kind: 'fill', curves: DISC, colour: 'rule', opacity: 0.35, guide: true },
    { kind: 'line', curves: axisCurves(view), colour: 'rule', width: 1, guide: true },
    { kind: 'line', curves: DISC, colour: 'muted', width: 1.25, guide: true },
  ];
}

/** Where the ray to w leaves the picture, if it does. */
function exit(w: Complex, { left, right, bottom, top, pixel }: Viewport): Complex | undefined {
  const shrink = Math.max(
    Math.abs(w.re) / ((w.re < 0 ? -left : right) - 4 * pixel),
    Math.abs(w.im) / ((w.im < 0 ? -bottom : top) - 4 * pixel),
  );
  return shrink > 1 ? complex(w.re / shrink, w.im / shrink) : undefined;
}

/** Draws one root. A root beyond the picture is an arrow at its edge, with the modulus. */
function drawRoot(root: Root, { colour, shape }: RootSet, view: Viewport, showsValues: boolean) {
  const { w, multiplicity } = root;
  const times = multiplicity > 1 ? `×${multiplicity}` : '';
  const named = (value: string) => (times ? `${value} (${times})` : value);
  const tip = exit(w, view);
  if (tip) {
    const back = (length: number, turn = 0): [number, number] => {
      const step = polar(length * view.pixel, Math.atan2(w.im, w.re) + turn);
      return [tip.re - step.re, tip.im - step.im];
    };
    const head = [...back(8, 0.5), tip.re, tip.im, ...back(8, -0.5)];
    const layers: Layer[] = [
      { kind: 'line', curves: [head, [...back(18), tip.re, tip.im]], colour, width: 2 },
    ];
    return { layers, at: complex(...back(7)), text: named(numberText(modulus(w), 2)) };
  }
  const layers: Layer[] = [{ kind: 'markers', points: [w], shape, colour, size: 4.5 }];
  if (root.place === 'outside' || isRepeatedOnCircle(root)) {
    layers.push({ kind: 'markers', points: [w], shape: 'ring', colour: 'ink', size: 8.5 });
  }
  return { layers, at: w, text: showsValues && modulus(w) > FAR ? named(complexText(w)) : times };
}

/** Roots against the unit circle. Among several sets, a label has the colour of its own. */
export function rootLayers(sets: readonly RootSet[], view: Viewport, showsValues = false): Layer[] {
  const roots = sets.flatMap((set) =>
    set.roots.map((root) => {
      const { layers, at, text } = drawRoot(root, set, view, showsValues);
      const colour = sets.length > 1 ? set.colour : 'ink';
      const label: Label = { kind: 'label', at, text, colour, size: showsValues ? 14 : 12 };
      if (!set.stale) return { layers, label };
      return { layers: dimmed(layers), label: dimmed([label])[0] };
    }),
  );
  const labels = roots.map(({ label }) => label);
  const anchors = labels.map(({ at }) => at);
  return [
    ...background(view),
    ...roots.flatMap(({ layers }) => layers),
    ...arranged([...labels.filter(({ text }) => text), ...SCALE], anchors, view),
  ];
}
