import { use, useMemo } from 'react';
import type { Cell } from '../../notebook/cell.ts';
import { Caption } from '../Caption.tsx';
import { CellView } from '../CellView.tsx';
import { LessonContext } from '../prose/context.ts';
import { Pane } from './Pane.tsx';
import { referentsOf } from './referents.ts';

/** A copy of a statement or formula, as it is set on the page. */
function Passage({ original }: { original: Element }) {
  return <div ref={(box) => box?.replaceChildren(original.cloneNode(true))} />;
}

const view = ({ id }: Cell) => (
  <div key={id} data-shows={id}>
    <CellView id={id} fallback={<div aria-busy />} />
  </div>
);

interface Props {
  slide: Cell;
  cells: readonly Cell[];
  fontScale: number;
}

/** A figure or a question, beside all that it refers to. */
export function Slide({ slide, cells, fontScale }: Props) {
  const { slug } = use(LessonContext);
  const { sources, figures, passages } = useMemo(
    () => referentsOf(slide, cells, slug),
    [slide, cells, slug],
  );
  const isQuestion = slide.type === 'exercise';
  const quoted = passages.map((original, k) => <Passage key={k} original={original} />);
  return (
    <div className="presentation-slide" data-slide={slide.id}>
      {sources.length > 0 && (
        <Pane holds="sources" limit={1.6}>
          {sources.map(view)}
        </Pane>
      )}
      {(isQuestion ? figures : [slide]).map((figure) => (
        <Pane
          key={figure.id}
          holds="figure"
          fontScale={isQuestion ? Math.sqrt(fontScale) : fontScale}
          caption={<Caption cell={figure} />}
        >
          {view(figure)}
        </Pane>
      ))}
      {isQuestion && (
        <Pane
          holds="question"
          limit={figures.length > 0 ? 1.8 : undefined}
          caption={<Caption cell={slide} />}
        >
          {quoted}
          {view(slide)}
        </Pane>
      )}
    </div>
  );
}
