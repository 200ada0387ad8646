import { exponentText, listed } from '../wording.ts';
import { LABELS, PROPERTIES } from './labels.ts';
import type { Report } from './report.ts';

/** The report's other reading as a sentence, if the coefficients have one that differs. */
export function otherReadingText({ otherReading }: Report): string | undefined {
  if (!otherReading) return undefined;
  const verdicts = PROPERTIES.flatMap((key) => {
    const value = otherReading[key];
    if (typeof value === 'boolean') return `is ${value ? '' : 'not '}${LABELS[key]}`;
    return value === undefined ? [] : `has ${LABELS[key]} ${value}`;
  });
  const { tolerance } = otherReading;
  return tolerance === undefined
    ? `Taken exactly as typed, the method ${listed(verdicts)}.`
    : `If the coefficients are rounded, and ${exponentText(tolerance)} counts as 0, the method ${listed(verdicts)}.`;
}
