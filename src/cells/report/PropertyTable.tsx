import { LABELS, PROPERTIES, type Property } from '../../core/report/labels.ts';
import { otherReadingText } from '../../core/report/other-reading.ts';
import type { Report } from '../../core/report/report.ts';
import { numberText } from '../../core/wording.ts';
import { basisText, valueText } from './phrases.ts';
import type { VerdictProps } from './Verdicts.tsx';

const DIGITS = 7;

const BASES: Record<Report['basis'], string> = {
  exact: 'Decided in exact arithmetic.',
  'high precision': 'Decided in high precision, since some coefficients are irrational.',
  'within rounding':
    'The coefficients look rounded: these are the properties of the method that they round.',
};

export function PropertyTable({
  report,
  properties = PROPERTIES,
  onWitness,
}: VerdictProps & { properties?: Property[] }) {
  return (
    <table className="properties">
      <caption>
        {report.tolerance
          ? `Conditions that hold to ${numberText(report.tolerance)} are taken as holding.`
          : BASES[report.basis]}{' '}
        {report.residual ? `The order conditions hold ${basisText(report)}.` : ''}{' '}
        {otherReadingText(report)}
      </caption>
      <tbody>
        {properties
          .filter((key) => report[key] !== undefined)
          .map((key) => {
            const witness = report.witnesses[key];
            const canShow = witness && (witness.z ?? witness.tree ?? witness.places) !== undefined;
            return (
              <tr key={key}>
                <th scope="row">{LABELS[key]}</th>
                <td>
                  {valueText(report, key, DIGITS)}
                  {witness && (
                    <span className="witness">
                      {witness.text}{' '}
                      {canShow && (
                        <button
                          className="why"
                          aria-label={`${LABELS[key]}: show`}
                          onClick={() => onWitness(witness, key)}
                        >
                          show
                        </button>
                      )}
                    </span>
                  )}
                </td>
              </tr>
            );
          })}
      </tbody>
    </table>
  );
}
