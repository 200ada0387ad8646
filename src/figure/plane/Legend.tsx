import { Fragment, type ReactNode } from 'react';
import { withMinus } from '../../core/wording.ts';
import { isSolid, markerPath, type Colour, type Shape } from './layers.ts';
import './plane.css';

export interface LegendEntry {
  label: ReactNode;
  colour: Colour;
  /** The opacity of a shaded patch. */
  fill?: number;
  /** The dashes of a line, or of the edge of the patch; [] for a solid one. */
  dash?: readonly number[];
  shape?: Shape;
}

function Swatch({ colour, fill, dash, shape }: LegendEntry) {
  const patch = fill !== undefined;
  const path = shape ? markerPath(shape, 12, 7, 4) : patch ? 'M1 1h22v12H1z' : 'M0 7h24';
  return (
    <svg viewBox="0 0 24 14" style={{ color: `var(--${colour})` }} aria-hidden>
      {shape && dash && (
        <path
          d="M0 7h24"
          stroke="currentColor"
          strokeWidth={1.5}
          strokeDasharray={dash.join(' ')}
        />
      )}
      <path
        d={path}
        fill="currentColor"
        fillOpacity={fill ?? (shape && isSolid(shape) ? 1 : 0)}
        stroke={patch && !dash ? 'var(--rule)' : 'currentColor'}
        strokeWidth={1.5}
        strokeDasharray={shape ? undefined : dash?.join(' ')}
      />
    </svg>
  );
}

/** Writes 3.76e7 as 3.76×10⁷. */
const withPowers = (text: string): ReactNode =>
  text.split(/(?<=(?:^| )[−-]?\d(?:\.\d+)?)e([−-]?\d+)\b/).map((part, k) =>
    k % 2 ? (
      <Fragment key={k}>
        ×10<sup>{withMinus(part)}</sup>
      </Fragment>
    ) : (
      part
    ),
  );

export function Legend({
  entries,
  name = 'Legend',
}: {
  entries: readonly LegendEntry[];
  name?: string;
}) {
  return (
    <ul className="plane-legend" aria-label={name}>
      {entries.map((entry, k) => (
        <li key={k}>
          {(entry.fill !== undefined || entry.dash || entry.shape) && <Swatch {...entry} />}
          <span>{typeof entry.label === 'string' ? withPowers(entry.label) : entry.label}</span>
        </li>
      ))}
    </ul>
  );
}
