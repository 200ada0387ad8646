import { useMemo, type ReactNode } from 'react';
import { boxAround, union } from '../../../core/algebra/box.ts';
import { complex, modulus, sub, type Complex } from '../../../core/algebra/complex.ts';
import type { Scope } from '../../../core/expression/exact.ts';
import { rootNear } from '../../../core/methods/designs/root-snapping.ts';
import { MOST_STEPS, stepsOf, type Root } from '../../../core/methods/designs/roots.ts';
import { complexText } from '../../../core/wording.ts';
import { ComplexPlane } from '../../../figure/plane/ComplexPlane.tsx';
import { DraggablePoint } from '../../../figure/plane/DraggablePoint.tsx';
import { circle, type Layer } from '../../../figure/plane/layers.ts';
import { usePlane } from '../../../figure/plane/usePlane.ts';
import { Tex } from '../../../figure/Tex.tsx';
import { Entry, numberIn, Remove } from './Entry.tsx';

const DEFAULT_VIEW = boxAround(complex(0), 1.35);
const SNAP_PIXELS = 4;
const SAME = 1e-12;

function pointOf(root: Root, scope?: Scope): Complex {
  const [re, im = 0] = [root].flat().map((part) => numberIn(part, scope));
  return complex(re, Math.abs(im));
}

const isPoint = (w: Complex) => modulus(w) < 1e4;
const isOutside = (w: Complex) => modulus(w) > 1 + SAME;
const isOnCircle = (w: Complex) => Math.abs(modulus(w) - 1) <= SAME;

/** Every root, as often as its multiplicity. ρ has the root 1 besides those that are given. */
const allRoots = (roots: Root[], scope: Scope, of: Props['of']): Complex[] => [
  ...(of === 'ρ' ? [complex(1)] : []),
  ...roots
    .flatMap((root) => {
      const w = pointOf(root, scope);
      return typeof root === 'string' ? [w] : [w, complex(w.re, -w.im)];
    })
    .filter(isPoint),
];

export function unitDiscLayers(all: Complex[]): Layer[] {
  const disc = [circle(complex(0), 1)];
  const labels = all.flatMap((w, i): Layer[] => {
    const copies = all.flatMap((other, j) => (modulus(sub(w, other)) <= SAME ? [j] : []));
    if (copies.length === 1 || copies[0] !== i) return [];
    const colour = isOnCircle(w) ? 'bad' : 'ink';
    return [{ kind: 'label', at: w, text: `×${copies.length}`, offset: [14, -16], colour }];
  });
  return [
    { kind: 'fill', curves: disc, colour: 'accent', opacity: 0.1 },
    { kind: 'line', curves: disc, colour: 'accent', width: 1.5 },
    { kind: 'markers', points: all, shape: 'dot', size: 4, colour: 'ink' },
    { kind: 'markers', points: all.filter(isOnCircle), shape: 'ring', size: 9, colour: 'accent' },
    { kind: 'markers', points: all.filter(isOutside), shape: 'cross', size: 10, colour: 'bad' },
    ...labels,
  ];
}

export const describeRoot = (w: Complex) =>
  `${complexText(w)} ${isOutside(w) ? 'outside' : isOnCircle(w) ? 'on' : 'inside'} the unit circle`;

interface Props {
  of: 'ρ' | 'σ';
  roots: Root[];
  scope: Scope;
  onChange?: (roots: Root[], gesture?: string) => void;
  reshape: boolean;
  /** Further choices, beneath the list. */
  children?: ReactNode;
}

export function RootsEditor({ of, roots, scope, onChange, reshape, children }: Props) {
  const all = useMemo(() => allRoots(roots, scope, of), [roots, scope, of]);
  const first = of === 'ρ' ? 2 : 1;
  // Only a root that is far out widens the view, which must hold still during a drag.
  const far = all.filter((w) => Math.abs(w.re) > 2 || Math.abs(w.im) > DEFAULT_VIEW.top);
  const plane = usePlane(far.map((w) => boxAround(w, 0.5)).reduce(union, DEFAULT_VIEW));
  const layers = useMemo(() => unitDiscLayers(all), [all]);
  const setRoots = (next: Root[], gesture?: string) => onChange?.(next, gesture);
  const room = MOST_STEPS - stepsOf(roots) + 2 - first;

  function move(i: number, w: Complex, byKey: boolean) {
    const tolerance = SNAP_PIXELS * plane.viewport.pixel;
    const isPair = typeof roots[i] !== 'string';
    // A key must be able to leave the circle, and every other resting place.
    const toCircle = byKey && isOnCircle(pointOf(roots[i])) ? 0 : 1.25 * tolerance;
    setRoots(
      roots.with(i, rootNear(w, isPair, byKey ? SAME : tolerance, toCircle)),
      `drag root ${i}`,
    );
  }

  const entry = (i: number, label: string, text: string, root: (text: string) => Root) => (
    <Entry
      {...{ label, text, scope }}
      onChange={onChange && ((typed) => setRoots(roots.with(i, root(typed)), `type ${label}`))}
    />
  );
  return (
    <div className="design design-roots">
      <ComplexPlane
        {...{ plane, layers }}
        label={`The roots of ${of}`}
        description={`The roots of ${of} are ${all.map(describeRoot).join('; ')}.`}
      >
        {onChange &&
          roots.map((root, i) => (
            <DraggablePoint
              key={i}
              viewport={plane.viewport}
              at={pointOf(root)}
              symbol=""
              label={`Root ${i + first}`}
              onMove={(w, byKey) => move(i, w, byKey)}
            />
          ))}
      </ComplexPlane>
      <div className="design-list ui">
        {of === 'ρ' && (
          <p>
            <Tex>{'w_1 = 1'}</Tex> <span className="muted">stays fixed</span>
          </p>
        )}
        {roots.map((root, i) => (
          <p key={i}>
            <Tex>{`w_{${i + first}} = {}`}</Tex>
            {typeof root === 'string' ? (
              entry(i, `Value of root ${i + first}`, root, String)
            ) : (
              <>
                {entry(i, `Real part of root ${i + first}`, root[0], (re) => [re, root[1]])}
                <Tex>{'\\pm i'}</Tex>
                {entry(i, `Imaginary part of root ${i + first}`, root[1], (im) => [root[0], im])}
              </>
            )}
            {reshape && (of === 'ρ' || roots.toSpliced(i, 1).flat().length >= 2) && (
              <Remove label={`root ${i + first}`} onClick={() => setRoots(roots.toSpliced(i, 1))} />
            )}
          </p>
        ))}
        {reshape && (
          <>
            <p>
              <button disabled={room < 1} onClick={() => setRoots([...roots, '-1/2'])}>
                + real root
              </button>
              <button disabled={room < 2} onClick={() => setRoots([...roots, ['0', '1/2']])}>
                + pair
              </button>
            </p>
            {children}
          </>
        )}
      </div>
    </div>
  );
}
