import type { Convergence, Curve } from '../../core/studies/convergence.ts';
import { CLIFF, isNearOrder } from '../../core/studies/slope.ts';
import { fixedText, listed } from '../../core/wording.ts';
import type { Named } from '../runs/style.ts';

/** Errors that grow as h shrinks, with a slope below this, diverge. */
const DIVERGING = -0.3;

/** What the legend says of a curve. */
export function slopeText({ points, slope }: Curve): string {
  if (points.at(-1)?.failure)
    return points.every(({ failure }) => failure) ? 'every run stopped' : 'the finest run stopped';
  if (!slope)
    return points.some(({ failure }) => failure) ? 'no slope' : 'errors at rounding level';
  if (slope.value < DIVERGING) return 'diverges';
  if (slope.value < -DIVERGING && !slope.settled) return 'not converging at these steps';
  if (slope.value > CLIFF) return 'no slope, the coarser runs are unstable';
  return `slope ${fixedText(slope.value, 2)}${slope.settled ? '' : ', not settled'}`;
}

type Study = Pick<Convergence, 'points' | 'slope' | 'parts' | 'order'>;

/** Why a slope is not to be read as the order: it has not settled, or has settled elsewhere. */
export function slopeNotes(studies: readonly Study[], methods: readonly Named[]): string[] {
  const unsettled: string[] = [];
  const notes = methods.flatMap(({ name }, k) => {
    const { order, parts } = studies[k] ?? {};
    const curves = (parts ?? studies.slice(k, k + 1)).filter((c) =>
      slopeText(c).startsWith('slope'),
    );
    if (curves.some(({ slope }) => !slope?.settled)) unsettled.push(name);
    const [other] = curves.flatMap(({ slope }) =>
      slope?.settled && !isNearOrder(slope, order) ? slope.value : [],
    );
    if (other === undefined || !Number.isFinite(order)) return [];
    const cause =
      other > (order ?? 0)
        ? 'the leading term of the error is small or absent on this problem'
        : 'stiffness, constraints, a solution that is not smooth, a poor start, rounded coefficients or steps that are still too long can lower it';
    return `${name} has order ${order}, but shows the slope ${fixedText(other, 2)} here: ${cause}.`;
  });
  if (unsettled.length === 0) return notes;
  return [
    `The slope of ${listed(unsettled)} has not settled over these steps, so it need not be the order.`,
    ...notes,
  ];
}
