import { complex, type Complex } from '../../algebra/complex.ts';
import { numberOf } from '../../methods/values.ts';
import { commonZero, ontoCurve, runsOf, zeroCurves, type CurvePoint } from './curves.ts';
import { verdictsAt, usualOrder, type Verdicts } from './verdicts.ts';
import { memberAt, type Family } from './family.ts';
import { latticeOf, onLattice, ringsOf } from './lattice.ts';
import type { MapProperty } from './properties.ts';
import { dampingResiduals, orderResiduals, poleCount, residualsAt } from './residuals.ts';
import type { Residuals } from './residuals.ts';

export type CurveKind = 'order' | 'lStable';

/** The whole plane is searched on `coarse`² points, and boundaries are followed on `fine`². */
export interface Resolution {
  coarse: number;
  fine: number;
}

export interface PlaneMap extends Resolution {
  order: number;
  regions: { property: MapProperty; rings: Complex[][] }[];
  /** Where the order is higher by at least one, and where the method is L-stable. */
  curves: Record<CurveKind, Complex[][]>;
  points: { at: Complex; values: string[]; order: number; lStable: boolean }[];
}

/** Curves are smooth, and interpolation places them well on fewer nodes. */
const CURVE_NODES = 96;

/** The usual order, and the residuals whose zeros are the curves. */
function usualBehaviour(family: Family) {
  const [xs, ys] = latticeOf(family.axes, 7).map((nodes) => nodes.slice(1, -1).map(String));
  const probes = xs.flatMap((x) => ys.map((y) => [x, y]));
  const verdicts = probes.map((values) => verdictsAt(family, values));
  const order = usualOrder(verdicts);
  const typical = probes[verdicts.findIndex((known) => known?.order === order)];
  const lStable = dampingResiduals(poleCount(memberAt(family, typical)));
  return { order, residuals: { order: orderResiduals(order + 1), lStable } };
}

/** The values near these that lie exactly on a curve, if the verdict there bears it out. */
export function curvePoint(family: Family, kind: CurveKind, near: string[]): string[] | undefined {
  const { order, residuals } = usualBehaviour(family);
  const values = ontoCurve(family, residuals[kind], near);
  const verdicts = values && verdictsAt(family, values);
  return verdicts && (kind === 'order' ? verdicts.order > order : verdicts.has(kind))
    ? values
    : undefined;
}

/** Where a method with two free parameters has each property, and where its order jumps. */
export function planeMap(
  family: Family,
  properties: MapProperty[],
  { coarse, fine }: Resolution,
  progress: (fraction: number) => void = () => {},
): PlaneMap {
  const { order, residuals } = usualBehaviour(family);
  const verdictsOn = (x: number, y: number) => verdictsAt(family, [String(x), String(y)]);
  const lattice = latticeOf(family.axes, fine);
  const verdicts = onLattice(lattice, verdictsOn);
  const stages = properties.length + 2;
  const regions = properties.map((property, k) => {
    let asked = 0;
    const rings = ringsOf(lattice, fine / coarse, (i, j) => {
      progress((k + 1 - Math.exp(-asked++ / (30 * fine))) / stages);
      return verdicts(i, j)?.has(property) ? 1 : -1;
    });
    return { property, rings };
  });

  const n = Math.min(fine, CURVE_NODES);
  const size = Math.max(...family.axes.map(({ min, max }) => max - min)) / n;
  const points: PlaneMap['points'] = [];

  /** A point must stand out, by its order or by L-stability, from what lies beside it on its curve. */
  function keep(values: string[], beside: Verdicts[]) {
    const at = complex(...(values.map((entry) => numberOf(entry)) as [number, number]));
    const there = verdictsAt(family, values);
    const isInside = [at.re, at.im].every(
      (x, i) => x >= family.axes[i].min && x <= family.axes[i].max,
    );
    const isNew = points.every((p) => Math.hypot(p.at.re - at.re, p.at.im - at.im) > 1e-6 * size);
    if (!there || !isInside || !isNew) return;
    const lStable = properties.includes('lStable') && there.has('lStable');
    const isHigher = there.order > Math.max(order, ...beside.map((verdicts) => verdicts.order));
    if (isHigher || (lStable && !beside.some((verdicts) => verdicts.has('lStable')))) {
      points.push({ at, values, order: there.order, lStable });
    }
  }

  function trace(kind: CurveKind, further: (curveOrder: number) => Residuals[]): Complex[][] {
    const stride = Math.max(Math.floor(n / coarse), 1);
    const { first, curves } = zeroCurves(family, residuals[kind], n, stride);

    /** The verdicts beside this point, if all the residuals vanish exactly there. */
    function confirm({ re, im }: Complex): Verdicts | undefined {
      const values = ontoCurve(family, residuals[kind], [String(re), String(im)]);
      const holds = values && !residualsAt(family, residuals[kind], values).some(Boolean);
      return holds ? verdictsAt(family, values) : undefined;
    }

    /** Keeps the points of a curve at which one more residual, the k-th or the first, changes sign. */
    function crossings(curve: CurvePoint[], more: Residuals, k?: number) {
      const rows = curve.map(({ re, im }) => residualsAt(family, more, [String(re), String(im)]));
      const j = k ?? Math.min(...rows.map((row) => row.findIndex(Boolean)).filter((j) => j >= 0));
      const both = (values: string[]) => [
        residualsAt(family, residuals[kind], values)[first] ?? NaN,
        residualsAt(family, more, values)[j] ?? NaN,
      ];
      curve.forEach((point, i) => {
        const values = rows[i][j] * rows[i + 1]?.[j] <= 0 && commonZero(both, point, size);
        if (!values) return;
        const beside = k === undefined ? [curve[i - 2], curve[i + 3]] : [];
        keep(
          values,
          beside.flatMap((z) => (z && confirm(z)) ?? []),
        );
      });
    }

    return curves.flatMap((curve) => {
      const runs = runsOf(curve, ({ next }) => next === undefined).filter((run) => {
        const at = (part: number) => confirm(run[Math.floor(part * run.length)]);
        const verdicts = at(0.5) ?? at(0.2) ?? at(0.8);
        if (verdicts) for (const more of further(verdicts.order)) crossings(run, more);
        return verdicts !== undefined;
      });
      // Where a second residual stays away from 0, the conditions are met only at points.
      const confirmed = new Set(runs.flat());
      for (const rest of runsOf(curve, (point) => !confirmed.has(point))) {
        const others = rest.flatMap(({ next }) => next ?? []).sort((p, q) => p - q);
        if (others.length > 0) crossings(rest, residuals[kind], others[others.length >> 1]);
      }
      const holds = ({ re, im }: Complex) =>
        kind === 'order' || (verdictsOn(re, im)?.has('aStable') ?? false);
      return runs
        .flatMap((run) => runsOf(run, holds))
        .map((run) => run.map(({ re, im }) => complex(re, im)));
    });
  }

  const wantsDamping = properties.includes('lStable');
  const raised = trace('order', (curveOrder) => [
    orderResiduals(curveOrder + 1),
    ...(wantsDamping ? [residuals.lStable] : []),
  ]);
  progress(1 - 1 / stages);
  const curves = { order: raised, lStable: wantsDamping ? trace('lStable', () => []) : [] };
  return { coarse, fine, order, regions, curves, points };
}
