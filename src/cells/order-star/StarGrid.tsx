import { useCallback, useEffect, useMemo, useState, type CSSProperties } from 'react';
import { useTask } from '../../compute/useTask.ts';
import type { Star } from '../../core/methods/star.ts';
import { Drawing } from '../../figure/plane/Drawing.tsx';
import { dimmed, type Layer } from '../../figure/plane/layers.ts';
import { useSize } from '../../figure/plane/usePlane.ts';
import { fit } from '../../figure/plane/viewport.ts';
import type { ResolvedMethod } from '../references.ts';
import { axisCurves } from '../stability/layers.ts';
import type { CellProps } from '../view.ts';
import { verdictText } from './description.ts';
import { defaultView, REGION_DASH, starFigure, type StarStyle } from './figure.ts';
import { StarLegend } from './StarLegend.tsx';
import { StarPanel } from './StarPanel.tsx';
import { useRegionEdge, useStar, useStarLayers } from './useStar.ts';

type Props = Omit<CellProps<'order-star'>, 'id'> & { methods: ResolvedMethod[] };

/** Small multiples. They share one colour, since there may be more of them than there are colours. */
export function StarGrid({ methods, options, update }: Props) {
  const [chosen, choose] = useState<number>();
  const [stars, setStars] = useState<Record<number, Star | undefined>>({});
  const onStar = useCallback(
    (n: number, star?: Star) => setStars((old) => ({ ...old, [n]: star })),
    [],
  );
  const { arrows, axis, columns } = options;
  const starStyle = useMemo<StarStyle>(
    () => ({ colour: 'series-1', arrows, axis }),
    [arrows, axis],
  );
  const enlarged = useMemo(() => {
    const shown = chosen === undefined ? undefined : methods.at(chosen);
    return shown && { ...shown, colour: 0 };
  }, [methods, chosen]);
  return (
    <>
      <ul className="star-grid ui" style={{ '--columns': columns } as CSSProperties}>
        {methods.map((shown, n) => (
          <li key={n}>
            <Tile
              index={n}
              onStar={onStar}
              shown={shown}
              starStyle={starStyle}
              options={options}
              pressed={n === chosen}
              onClick={() => choose(n === chosen ? undefined : n)}
            />
          </li>
        ))}
      </ul>
      <StarLegend
        starStyle={starStyle}
        grid={methods.flatMap((_, n) => stars[n] ?? [])}
        region={options.region}
      />
      {enlarged && (
        <div key={chosen} ref={reveal} className="star-enlarged">
          <StarPanel shown={enlarged} options={options} update={update} />
        </div>
      )}
    </>
  );
}

const reveal = (element: HTMLElement | null) => element?.scrollIntoView({ block: 'nearest' });

interface TileProps {
  index: number;
  /** Tells the grid what this tile shows, for the legend. */
  onStar(index: number, star?: Star): void;
  shown: ResolvedMethod;
  starStyle: StarStyle;
  options: Props['options'];
  pressed: boolean;
  onClick(): void;
}

function Tile({ index, onStar, shown, starStyle, options, pressed, onClick }: TileProps) {
  const { method, name, stale } = shown;
  const [size, measure] = useSize();
  const { star, error, task } = useStar(method, starStyle.arrows, false);
  useEffect(() => onStar(index, star), [onStar, index, star]);
  const viewport = useMemo(
    () => fit(defaultView(options.view, star), size),
    [options.view, star, size],
  );
  const { rings, pending } = useStarLayers(star?.surface, viewport, false);
  const edge = useRegionEdge(shown, viewport, options.region);
  const { result: report } = useTask('report', method);
  const layers = useMemo(() => {
    const figure: Layer[] = [
      { kind: 'line', curves: axisCurves(viewport), colour: 'muted', width: 0.5 },
      ...(star && rings ? starFigure(star, rings, viewport, starStyle) : []),
      { kind: 'line', curves: edge ?? [], colour: 'ink', dash: REGION_DASH },
    ];
    return stale ? dimmed(figure) : figure;
  }, [star, rings, viewport, starStyle, edge, stale]);
  return (
    <button
      type="button"
      className="star-tile"
      data-stable={report?.aStable ?? report?.pStable}
      aria-pressed={pressed}
      aria-busy={task.pending || pending}
      title={error ?? 'Enlarge'}
      onClick={onClick}
    >
      <span className="star-thumbnail" ref={measure}>
        <Drawing viewport={viewport} layers={layers} />
      </span>
      <span>{name}</span>{' '}
      <span className="star-verdict">
        <span aria-hidden>{report ? ((report.aStable ?? report.pStable) ? '✓ ' : '✗ ') : '…'}</span>
        <span>{report && verdictText(report)}</span>
      </span>
    </button>
  );
}
