import type { Entry, Frame } from '../../core/dae/display/frame.ts';
import { numberText } from '../../core/wording.ts';
import { focusableIfScrolling, Tex } from '../../figure/Tex.tsx';

const WORDS: Record<Exclude<Entry, 'absent'>, string> = {
  matched: 'matched',
  present: 'occurs',
  lower: 'only a lower derivative occurs',
};

const Marked = () => <span className="visually-hidden">, marked</span>;

/** The equations beside their incidence matrix. */
export function Incidence({ frame: { columns, rows, blocks = [], title } }: { frame: Frame }) {
  const blockOf = blocks.flatMap((size, block) => new Array<number>(size).fill(block));
  const hasValues = rows.some(({ value }) => value !== undefined);
  const used = Object.entries(WORDS).filter(([entry]) =>
    rows.some(({ entries }) => entries.some((own) => own === entry)),
  );
  /** The sides of a cell on which its diagonal block ends. */
  const sides = (i: number, j: number) =>
    blocks.length > 0 && blockOf[i] === blockOf[j]
      ? Object.entries({ top: i - 1, bottom: i + 1, left: j - 1, right: j + 1 })
          .flatMap(([side, k]) => (blockOf[k] === blockOf[i] ? [] : side))
          .join(' ')
      : undefined;
  return (
    <>
      <div className="incidence" ref={focusableIfScrolling}>
        <table aria-label={title}>
          <thead>
            <tr>
              <td colSpan={2} />
              {columns.map(({ tex, marked }, j) => (
                <th key={j} scope="col" data-marked={marked || undefined}>
                  <Tex>{tex}</Tex>
                  {marked && <Marked />}
                </th>
              ))}
              {hasValues && (
                <th scope="col" className="incidence-value">
                  value
                </th>
              )}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ label, tex, marked, entries, value }, i) => (
              <tr key={label} data-marked={marked || undefined}>
                <th scope="row">
                  {label}
                  {marked && <Marked />}
                </th>
                <td className="incidence-equation">
                  <Tex>{tex}</Tex>
                </td>
                {entries.map((entry, j) => (
                  <td
                    key={j}
                    className="incidence-entry"
                    data-block={sides(i, j)}
                    data-marked={columns[j].marked || undefined}
                  >
                    {entry !== 'absent' && (
                      <span role="img" aria-label={WORDS[entry]} data-entry={entry} />
                    )}
                  </td>
                ))}
                {value !== undefined && (
                  <td className="incidence-value">
                    <Tex>{columns[i].tex}</Tex> = {numberText(value, 4)}
                  </td>
                )}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <p className="controls muted" aria-hidden>
        {used.map(([entry, words]) => (
          <span key={entry}>
            <span data-entry={entry} /> {words}
          </span>
        ))}
      </p>
    </>
  );
}
