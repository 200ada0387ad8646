import { formOf } from '../../core/forms/registry.ts';
import { valueToNumber, type Value } from '../../core/properties/properties.ts';
import { LABELS, type Property } from '../../core/report/labels.ts';
import type { Report } from '../../core/report/report.ts';
import { exponentText, numberText, superscript, withMinus } from '../../core/wording.ts';

const LONGEST_FRACTION = 17;
/** A fraction with two digits or more on top. */
const HARD_TO_SIZE = /\d\d\/\d/;

export function plainValue(value: Value, digits: number): string {
  const isFraction = typeof value === 'string' && value.includes('/');
  if (isFraction && value.length <= LONGEST_FRACTION) return withMinus(value);
  return numberText(valueToNumber(value), digits);
}

/** An angle in degrees. One below 90° never reads as 90°, which would mean A-stable. */
export function angleText(degrees: number): string {
  const rounded = Number(degrees.toFixed(2));
  return rounded === 90 && degrees < 90 ? 'just under 90°' : `${rounded}°`;
}

/** `2-q+q^2/12` becomes 2 − q + q²/12. */
const expressionText = (text: string) =>
  withMinus(text.replaceAll('*', '').replace(/(?<=[\dq)])([-+])/g, ' $1 ')).replace(
    /\^(\d+)/g,
    (_, n) => superscript(Number(n)),
  );

export function valueText(report: Report, key: Property, digits = 4): string {
  const value = report[key];
  if (value === undefined) return 'does not apply';
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (key === 'trace' || key === 'determinant') return expressionText(String(value));
  if (Array.isArray(value)) {
    const entries = value.map((x) => (x === null ? 'a copy' : plainValue(x, digits)));
    return entries.join(key === 'stableWindow' ? ' < (ωh)² < ' : ', ');
  }
  const text = plainValue(value, digits);
  if (key === 'periodicityInterval' || key === 'stabilityInterval') {
    return text === '0' ? 'none' : text === '∞' ? 'all ωh' : `(ωh)² < ${text}`;
  }
  if (key === 'realInstabilityInterval') return `[−${text}, 0]`;
  const isInterval = key === 'realStabilityInterval' || key === 'imaginaryStabilityInterval';
  if (isInterval && text === '0') return 'none';
  if (isInterval && text === '∞') return key[0] === 'r' ? '(−∞, 0]' : 'the whole axis';
  // Round brackets, since an end need not be stable itself.
  if (isInterval) return key[0] === 'r' ? `(−${text}, 0]` : `(−${text}i, ${text}i)`;
  if (key === 'alphaDegrees') return angleText(valueToNumber(value));
  return key === 'order' && report.orderIsLowerBound ? `at least ${text}` : text;
}

export function basisText({ basis, residual }: Report): string {
  if (basis !== 'within rounding' || !residual) return basis;
  return `to ${exponentText(residual)}`;
}

/** A property in words, such as "order 5, to 3e−9" or "not A-stable". */
export function phrase(report: Report, key: Property): string {
  const value = report[key];
  if (typeof value === 'boolean') return value ? LABELS[key] : `not ${LABELS[key]}`;
  if (value === undefined) return `${LABELS[key]}: does not apply`;
  const text = `${LABELS[key]} ${valueText(report, key)}`;
  if (key === 'errorConstant' && typeof value === 'string' && HARD_TO_SIZE.test(text))
    return `${text} ≈ ${numberText(valueToNumber(value))}`;
  if (key !== 'order') return text;
  const claim = value === 0 ? `inconsistent: ${text}` : text;
  return report.basis === 'within rounding'
    ? `${claim}, ${basisText(report)}`
    : `${claim} (${report.basis})`;
}

/** The properties to name first for this method. A "no" that follows from another is left out. */
export function headlines(report: Report): Property[] {
  const { embeddedOrder, zeroStable, aStable, alphaDegrees = 0, pStable } = report;
  if (pStable !== undefined) {
    const interval = report.periodicityInterval
      ? 'periodicityInterval'
      : report.stableWindow
        ? 'stableWindow'
        : 'stabilityInterval';
    return [
      'order',
      'zeroStable',
      'pStable',
      ...(zeroStable && !pStable ? ([interval] as const) : []),
    ];
  }
  if (report.infiniteStable !== undefined) {
    const rest = ['stronglyInfiniteStable', 'realInstabilityInterval'] as const;
    return ['order', 'infiniteStable', ...(report.infiniteStable ? rest : [])];
  }
  const wanted: Partial<Record<Property, boolean>> = {
    order: true,
    embeddedOrder: embeddedOrder !== undefined,
    daeOrder: report.daeOrder !== undefined,
    contraction: report.witnesses.contraction !== undefined,
    zeroStable: formOf(report).carries !== 'solution' || !zeroStable,
    aStable: true,
    lStable: aStable,
    alphaDegrees: !aStable && alphaDegrees > 0,
    realStabilityInterval: zeroStable && alphaDegrees === 0,
  };
  return (Object.keys(wanted) as Property[]).filter((key) => wanted[key]);
}
