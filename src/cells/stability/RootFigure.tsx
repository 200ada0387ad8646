import { boxAround, union } from '../../core/algebra/box.ts';
import { complex, modulus, polar } from '../../core/algebra/complex.ts';
import type { Probe } from '../../core/stability/region/probe.ts';
import { isRepeatedOnCircle, type Root } from '../../core/stability/region/spectrum.ts';
import { complexText, numberText } from '../../core/wording.ts';
import { Drawing } from '../../figure/plane/Drawing.tsx';
import { circle, dimmed, type Layer } from '../../figure/plane/layers.ts';
import { useSize } from '../../figure/plane/usePlane.ts';
import { fit, type Viewport } from '../../figure/plane/viewport.ts';
import { rootsAccount } from './account.ts';
import type { Prepared } from './useCharacteristics.ts';

export interface Probed extends Prepared {
  probe: Probe;
}

/** The circle stands still while the roots move, unless the figure is roomy enough to follow them. */
const VIEW = boxAround(complex(0), 1.6);
const FOLLOWED = 8;
const DISC = [circle(complex(0), 1)];

function background({ left, right, bottom, top }: Viewport): Layer[] {
  const axes = [
    [left, 0, right, 0],
    [0, bottom, 0, top],
  ];
  const label = { kind: 'label', colour: 'muted', size: 12 } as const;
  return [
    { kind: 'fill', curves: DISC, colour: 'rule', opacity: 0.35 },
    { kind: 'line', curves: axes, colour: 'rule', width: 1 },
    { kind: 'line', curves: DISC, colour: 'muted', width: 1.25 },
    { ...label, at: complex(1), text: '1', offset: [9, 13] },
    { ...label, at: complex(-1), text: '−1', offset: [-13, 13] },
    { ...label, at: complex(0, 1), text: 'i', offset: [-8, -11] },
  ];
}

/** A root beyond the picture is an arrow at its edge, with the modulus. */
function rootLayers(root: Root, { colour, shape }: Prepared, view: Viewport): Layer[] {
  const { w, multiplicity } = root;
  const { left, right, top, pixel } = view;
  const across = w.re < 0 ? -left : right;
  const shrink = Math.max(
    Math.abs(w.re) / (across - 4 * pixel),
    Math.abs(w.im) / (top - 4 * pixel),
  );
  const label = { kind: 'label', colour: 'ink', size: 12 } as const;
  if (shrink > 1) {
    const tip = complex(w.re / shrink, w.im / shrink);
    const back = (length: number, turn = 0): [number, number] => {
      const step = polar(length * pixel, Math.atan2(w.im, w.re) + turn);
      return [tip.re - step.re, tip.im - step.im];
    };
    const head = [...back(8, 0.5), tip.re, tip.im, ...back(8, -0.5)];
    // The number goes beside the arrow, on the side where the circle is not.
    const upright = Math.abs(tip.im) > top - 30 * pixel;
    const rightwards = upright ? w.re >= 0 === Math.abs(tip.re) < across - 50 * pixel : w.re < 0;
    const offset = upright
      ? ([rightwards ? 16 : -16, w.im > 0 ? 6 : -6] as const)
      : ([0, w.im >= 0 ? -15 : 15] as const);
    const align = rightwards ? 'left' : 'right';
    return [
      { kind: 'line', curves: [head, [...back(18), tip.re, tip.im]], colour, width: 2 },
      { ...label, at: tip, text: numberText(modulus(w), 2), align, offset },
    ];
  }
  const layers: Layer[] = [{ kind: 'markers', points: [w], shape, colour, size: 4.5 }];
  if (root.place === 'outside' || isRepeatedOnCircle(root)) {
    layers.push({ kind: 'markers', points: [w], shape: 'ring', colour: 'ink', size: 8.5 });
  }
  if (multiplicity > 1)
    layers.push({ ...label, at: w, text: `×${multiplicity}`, offset: [17, -12] });
  return layers;
}

const valueLabel = ({ w }: Root): Layer => ({
  kind: 'label',
  at: w,
  text: complexText(w),
  colour: 'ink',
  offset: [0, 21],
});

/** The eigenvalues of M(z) against the unit circle. Those that break the root condition are ringed. */
export function RootFigure({ subjects, roomy }: { subjects: Probed[]; roomy?: boolean }) {
  const [size, measure] = useSize();
  const followed = subjects
    .flatMap(({ probe }) => probe.roots)
    .filter(({ w }) => roomy && modulus(w) <= FOLLOWED);
  const viewport = fit(followed.map(({ w }) => boxAround(w, 0.5)).reduce(union, VIEW), size);
  const roots = subjects.flatMap((subject) => {
    const layers = subject.probe.roots.flatMap((root) => rootLayers(root, subject, viewport));
    if (roomy)
      layers.push(...subject.probe.roots.filter(({ w }) => modulus(w) > 1.3).map(valueLabel));
    return subject.stale ? dimmed(layers) : layers;
  });
  const label = subjects.map(({ name, probe }) => `Roots of ${name}: ${rootsAccount(probe)}.`);
  return (
    <div className="stability-roots" ref={measure}>
      <Drawing
        viewport={viewport}
        layers={[...background(viewport), ...roots]}
        label={label.join(' ') || undefined}
      />
    </div>
  );
}
