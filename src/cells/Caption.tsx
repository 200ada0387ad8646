import { use } from 'react';
import type { Cell } from '../notebook/cell.ts';
import { findLabel } from '../notebook/labels.ts';
import { Markdown } from './prose/Markdown.tsx';
import { PlaceContext } from './prose/place.ts';
import { LabelName } from './prose/Reference.tsx';

export function Caption({ cell: { id, options } }: { cell: Cell }) {
  const label = findLabel(use(PlaceContext).labels, id);
  if (!options.caption) return null;
  return (
    <figcaption className="cell-caption">
      {label?.kind === 'Figure' && (
        <>
          <b>
            <LabelName label={label} />.
          </b>{' '}
        </>
      )}
      <Markdown inline>{options.caption}</Markdown>
    </figcaption>
  );
}
