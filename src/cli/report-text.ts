import { valueToNumber, type Properties, type Value } from '../core/properties/properties.ts';
import { LABELS, POLYNOMIAL_LABELS } from '../core/report/labels.ts';
import { otherReadingText } from '../core/report/other-reading.ts';
import type { Report } from '../core/report/report.ts';
import { capitalised, counted, significant } from '../core/wording.ts';
import { printable } from './terminal.ts';

/** These keys appear in the "Form" row, and get no rows of their own. */
const SIZES: readonly string[] = ['stages', 'steps', 'values', 'explicit'];

const ROWS = { ...LABELS, ...POLYNOMIAL_LABELS };
const KEYS = (Object.keys(ROWS) as (keyof typeof ROWS)[]).filter((key) => !SIZES.includes(key));

const LONGEST_FRACTION = 24;

function valueText(value: Value): string {
  if (value === 'Infinity') return '∞';
  if (typeof value === 'string' && value.length <= LONGEST_FRACTION) return value;
  return String(significant(valueToNumber(value), 10));
}

function polynomialText(coefficients: Value[]): string {
  const terms = coefficients.map(valueText).flatMap((x, k) => {
    if (x === '0') return [];
    const power = k > 1 ? `z^${k}` : 'z';
    return k === 0 ? x : `${x} ${power}`.replace(/^(-?)1 /, '$1');
  });
  return terms.join(' + ').replaceAll('+ -', '- ') || '0';
}

function propertyText(report: Report, key: keyof Properties): string | undefined {
  const value = report[key];
  if (value === undefined) return undefined;
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (key === 'stabilityNumerator' || key === 'stabilityDenominator')
    return polynomialText(report[key] ?? []);
  if (key === 'trace' || key === 'determinant') return report[key];
  if (Array.isArray(value))
    return value
      .map((x) => (x === null ? 'copy' : valueText(x)))
      .join(key === 'stableWindow' ? ' < (ωh)² < ' : ', ');
  if (key === 'alphaDegrees') return `${valueText(value)}°`;
  if (key === 'periodicityInterval' || key === 'stabilityInterval')
    return `(ωh)² < ${valueText(value)}`;
  return (key === 'order' && report.orderIsLowerBound ? 'at least ' : '') + valueText(value);
}

function description(report: Report): string {
  const sizes = report.steps
    ? { step: report.steps }
    : { stage: report.stages, value: report.values };
  const counts = Object.entries(sizes).flatMap(([noun, n]) => (n ? counted(n, noun) : []));
  return [report.form, report.explicit ? 'explicit' : 'implicit', ...counts].join(', ');
}

function basisText({ basis, residual, tolerance }: Report): string {
  if (basis !== 'within rounding') return basis;
  const accuracy = residual ? `, to ${residual.toExponential(0)}` : '';
  if (tolerance) return `within the tolerance ${tolerance.toExponential()}${accuracy}`;
  return `${basis}${accuracy} (--exact takes the coefficients as typed)`;
}

/** A row for each property, with each witness beneath the first verdict that it bears on. */
export function reportText(report: Report & { id?: string; name?: string }): string {
  const shown = KEYS.filter((key) => report[key] !== undefined);
  const width = Math.max(...shown.map((key) => ROWS[key].length)) + 2;
  const row = (label: string, text?: string) => (text ? [`  ${label.padEnd(width)}${text}`] : []);
  const printed = new Set<string>();
  const properties = KEYS.flatMap((key) => {
    const witness = report.witnesses[key]?.text;
    const rows = row(capitalised(ROWS[key]), propertyText(report, key));
    if (!witness || printed.has(witness)) return rows;
    printed.add(witness);
    return [...rows, ...row('', `  ${witness}`)];
  });
  return [
    report.name || report.id || 'Unnamed method',
    ...row('Form', description(report)),
    ...row('Basis', basisText(report)),
    ...row('', otherReadingText(report)),
    ...report.warnings.flatMap(({ text }) => row('Warning', text)),
    ...properties,
  ]
    .map(printable)
    .join('\n');
}
