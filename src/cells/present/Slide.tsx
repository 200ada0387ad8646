import { memo, use, useMemo } from 'react';
import type { Cell } from '../../notebook/cell.ts';
import { Caption } from '../Caption.tsx';
import { CellView } from '../CellView.tsx';
import { LessonContext } from '../prose/context.ts';
import { Pane } from './Pane.tsx';
import { referentsOf } from './referents.ts';

/** Copies of parts of the page, as they are set there. They follow their live values. */
const Passages = memo(function Passages({ originals }: { originals: Element[] }) {
  function keepCopied(box: HTMLDivElement) {
    const copy = () => box.replaceChildren(...originals.map((part) => part.cloneNode(true)));
    const changes = new MutationObserver(copy);
    const everything = { subtree: true, childList: true, characterData: true, attributes: true };
    for (const part of originals) changes.observe(part, everything);
    copy();
    return () => changes.disconnect();
  }
  return <div className="presentation-passages" ref={keepCopied} />;
});

const view = ({ id }: Cell) => (
  <div data-shows={id}>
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
  const { sources, figures, cited, passages } = useMemo(
    () => referentsOf(slide, cells, slug),
    [slide, cells, slug],
  );
  const isQuestion = slide.type === 'exercise';
  return (
    <div className="presentation-slide" data-slide={slide.id}>
      {sources.length > 0 && (
        <Pane holds="sources" limit={1.6}>
          {sources.map((source) => (
            <div key={source.id}>
              {view(source)}
              {cited.includes(source) && <Caption cell={source} />}
            </div>
          ))}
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
          {passages.length > 0 && <Passages originals={passages} />}
          {view(slide)}
        </Pane>
      )}
    </div>
  );
}
