import { useState } from 'react';
import type { Witness } from '../../core/properties/properties.ts';
import type { Property } from '../../core/report/labels.ts';
import { otherReadingText } from '../../core/report/other-reading.ts';
import type { Report } from '../../core/report/report.ts';
import { headlines, phrase } from './phrases.ts';
import './report.css';

export interface VerdictProps {
  report: Report;
  onWitness(witness: Witness, key: Property): void;
}

const question = (report: Report, key: Property) => {
  const value = report[key];
  if (!/order$/i.test(key) || typeof value !== 'number') return 'why?';
  return value > 0 ? `why not ${value + 1}?` : 'why?';
};

/** A line of verdicts. The witness that is open follows the method as it is edited. */
export function Verdicts({
  report,
  properties,
  onWitness,
}: VerdictProps & { properties?: Property[] }) {
  const [open, setOpen] = useState<Property>();
  const keys = properties ?? headlines(report);
  const explained = open && keys.includes(open) ? report.witnesses[open] : undefined;
  return (
    <div className="verdicts">
      <ul aria-label="Verdicts">
        {keys.map((key) => {
          const [value, witness] = [report[key], report.witnesses[key]];
          const tone =
            value === true ? 'yes' : value === false || (key === 'order' && !value) ? 'no' : '';
          return (
            <li key={key}>
              <span className={`verdict ${tone}`}>{phrase(report, key)}</span>{' '}
              {witness && !key.endsWith('Interval') && (
                <button
                  className="why"
                  aria-label={`${phrase(report, key)}: ${question(report, key)}`}
                  aria-expanded={open === key}
                  onClick={() => {
                    setOpen(open === key ? undefined : key);
                    if (open !== key) onWitness(witness, key);
                  }}
                >
                  {question(report, key)}
                </button>
              )}
            </li>
          );
        })}
      </ul>
      {report.otherReading && <p className="other-reading">{otherReadingText(report)}</p>}
      <div aria-live="polite">{explained && <p className="message">{explained.text}</p>}</div>
    </div>
  );
}
