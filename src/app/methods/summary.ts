import { formView } from '../../cells/method/forms/registry.ts';
import { valueToNumber } from '../../core/properties/properties.ts';
import type { Report } from '../../core/report/report.ts';
import { counted, numberText } from '../../core/wording.ts';

/** "order 5(4) · explicit · 7 stages" */
export function shapeSummary(report: Report): string {
  const { order, orderIsLowerBound, embeddedOrder, steps, stages } = report;
  const embedded = embeddedOrder === undefined ? '' : `(${embeddedOrder})`;
  return [
    order === 0 ? 'inconsistent' : `order ${orderIsLowerBound ? '≥ ' : ''}${order}${embedded}`,
    report.daeOrder !== undefined
      ? `${report.daeOrder} for DAEs`
      : report.explicit
        ? 'explicit'
        : 'implicit',
    ...(formView(report).isApproximation
      ? []
      : [steps ? counted(steps, 'step') : counted(stages, 'stage')]),
  ].join(' · ');
}

function oscillatorStability({
  pStable,
  periodicityInterval,
  stabilityInterval = 0,
}: Report): string {
  if (pStable) return 'P-stable';
  const end = Math.sqrt(valueToNumber(stabilityInterval));
  if (end === 0) return 'unstable for small ωh';
  return `${periodicityInterval ? 'periodic' : 'stable'} for ${end < Infinity ? `ωh < ${numberText(end)}` : 'all ωh'}`;
}

function strongestStability(report: Report): string {
  if (report.infiniteStable === false) return 'not infinite-stable';
  if (report.infiniteStable) {
    return `stable left of ${numberText(-valueToNumber(report.realInstabilityInterval ?? 0))}`;
  }
  if (!report.zeroStable) return 'not zero-stable';
  if (report.pStable !== undefined) return oscillatorStability(report);
  const { alphaDegrees = 0, realStabilityInterval = 0 } = report;
  if (report.lStable) return 'L-stable';
  if (report.aStable) return 'A-stable';
  // Rounded down: 89.99° must not read as 90°.
  if (alphaDegrees > 0) return `A(${Math.floor(10 * alphaDegrees) / 10}°)-stable`;
  const interval = valueToNumber(realStabilityInterval);
  if (interval === Infinity) return 'stable on (−∞, 0]';
  return interval > 0 ? `stable on (${numberText(-interval)}, 0]` : 'no real stability interval';
}

/** "A-stable · symplectic" */
export function stabilitySummary(report: Report): string {
  const ssp = valueToNumber(report.sspCoefficient ?? 0);
  return [
    strongestStability(report),
    ...(report.symplectic ? ['symplectic'] : []),
    ...(report.explicit && ssp > 0 ? [`SSP ${numberText(ssp)}`] : []),
  ].join(' · ');
}
