import { use } from 'react';
import type { Cell } from '../notebook/cell.ts';
import { findLabel } from '../notebook/labels.ts';
import { LessonContext } from './prose/context.ts';
import { Markdown } from './prose/Markdown.tsx';
import { LabelName } from './prose/Reference.tsx';

export function Caption({ cell: { id, options } }: { cell: Cell }) {
  const label = findLabel(use(LessonContext).labels, id);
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
