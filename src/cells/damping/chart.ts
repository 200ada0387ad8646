import { range } from '../../core/algebra/field.ts';
import { numericalDamping } from '../../core/stability/region/radius.ts';
import { numberText } from '../../core/wording.ts';
import type { ChartData, Series } from '../../figure/chart/data.ts';
import type { Options } from '../../notebook/cell.ts';
import type { MethodWithPhi } from '../stability/useCharacteristics.ts';

const SAMPLES = 400;
const LEAST_ON_LOG_AXIS = 0.1;
/** Floating-point numbers locate a double root only to this accuracy. */
const NOISE = 1e-7;
/** The share of a curve that must fit the frame: the rest is a spike at a zero of R. */
const FITTED = 0.9;

function describeCurve(name: string, sigma: number[], damping: number[]): string {
  const first = (test: (value: number, exact: number) => boolean) =>
    sigma.find((exact, k) => test(damping[k], exact));
  const strays = first((value, exact) => Math.abs(value - exact) > exact / 10);
  const grows = first((value) => value < -NOISE);
  const parts = [
    strays ? `is a tenth off from σ = ${numberText(strays, 2)}` : 'stays within a tenth of it',
    ...(grows ? [`is unstable at σ = ${numberText(grows, 2)}`] : []),
  ];
  return `${name} ${parts.join(', ')} and ends at ${numberText(damping[damping.length - 1])}.`;
}

/** The frame shows zero and where each curve ends. It follows an unstable curve only a little way. */
function dampingRange(curves: number[][]): [number, number] {
  const finite = curves.map((y) => y.filter(Number.isFinite));
  const tops = finite.flatMap((y) => [
    ...y.slice(-1),
    y.toSorted((a, b) => a - b)[Math.floor(FITTED * y.length)] ?? 0,
  ]);
  const lowest = Math.min(0, ...finite.flat());
  const top = 1.25 * Math.max(0, ...tops) || -lowest / 4 || 1;
  return [Math.max(lowest, -Math.max(top, 3)), top];
}

export function dampingChart(
  subjects: MethodWithPhi[],
  { scale, reach, logReach }: Pick<Options<'damping'>, 'scale' | 'reach' | 'logReach'>,
): ChartData {
  const log = scale === 'log';
  const [from, to] = log ? [LEAST_ON_LOG_AXIS, logReach] : [0, reach];
  const x = range(SAMPLES).map((k) =>
    log ? from * (to / from) ** (k / (SAMPLES - 1)) : (to * (k + 1)) / SAMPLES,
  );
  const curves = subjects.map(({ name, colour, dash, phi }) => {
    return { name, colour, dash, x, y: numericalDamping(phi, x) };
  });
  const [low, high] = dampingRange(curves.map(({ y }) => y));
  const exact: Series = { name: 'exact', x, y: x, colour: 'muted', dash: [2, 3], guide: true };
  return {
    x: { title: 'σ, for hλ = −σ', log, range: [from, to] },
    y: { title: 'damping in one step', range: [low, high] },
    // At a zero of R the damping is infinite: the curve leaves the frame, without a gap.
    series: [
      exact,
      ...curves.map((curve) => ({ ...curve, y: curve.y.map((y) => Math.min(y, 1e3 * high)) })),
    ],
    description: `The numerical damping for σ up to ${numberText(to)}; the exact damping is σ. ${curves
      .map(({ name, y }) => describeCurve(name, x, y))
      .join(' ')}`,
  };
}
