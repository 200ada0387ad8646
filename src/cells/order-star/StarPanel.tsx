import { Fragment, useMemo, useState } from 'react';
import { useTask, type Task } from '../../compute/useTask.ts';
import { range } from '../../core/algebra/field.ts';
import { ComplexPlane } from '../../figure/plane/ComplexPlane.tsx';
import { dimmed, type Layer } from '../../figure/plane/layers.ts';
import { usePlane } from '../../figure/plane/usePlane.ts';
import { Awaited } from '../Awaited.tsx';
import { useSharedView } from '../plane-views.ts';
import type { ResolvedMethod } from '../references.ts';
import { Checkbox } from '../Switches.tsx';
import { useDebounced } from '../useDebounced.ts';
import type { CellProps } from '../view.ts';
import { asSentences, describeStar } from './description.ts';
import { defaultView, REGION_DASH, starFigure, type StarStyle } from './figure.ts';
import { StarLegend } from './StarLegend.tsx';
import { useRegionEdge, useStar, useStarLayers } from './useStar.ts';

type Props = Omit<CellProps<'order-star'>, 'id'> & { shown: ResolvedMethod };

const current = <T,>({ pending, error, result }: Task<T>) =>
  pending || error ? undefined : result;

/** One star, to pan and zoom, with its switches and its description. */
export function StarPanel({ shown, options, update }: Props) {
  const { method, name, colour, stale } = shown;
  const { arrows, axis, region } = options;
  const { star, error, task } = useStar(method, arrows, true);
  // Counting fingers in mid-drag would only slow it.
  const resting = useDebounced(method) === method ? method : undefined;
  // The view waits for the end of a drag, but follows another method at once.
  const [framed, setFramed] = useState({ star, id: method.id });
  if (framed.star !== star && (resting || framed.id !== method.id))
    setFramed({ star, id: method.id });
  const plane = usePlane(defaultView(options.view, framed.star));
  const { viewport } = plane;
  useSharedView(plane.moved ? viewport : undefined);
  const { rings, pending } = useStarLayers(star?.surface, viewport, true);
  const edge = useRegionEdge(shown, viewport, region);
  const factsTask = useTask('starFacts', resting);
  const reportTask = useTask('report', method);
  const facts = resting && current(factsTask);
  const report = current(reportTask);

  const sheets = star ? star.surface.phi.length - 1 : 1;
  const sheet = sheets > 1 && options.sheet ? Math.min(options.sheet, sheets) : undefined;
  const starStyle = useMemo<StarStyle>(
    () => ({ colour: `series-${colour + 1}`, arrows, axis, sheet }),
    [colour, arrows, axis, sheet],
  );
  const isOld = stale || task.pending || task.cancelled;
  const layers = useMemo(() => {
    if (!star || !rings) return [];
    const figure: Layer[] = [
      ...starFigure(star, rings, viewport, starStyle),
      { kind: 'line', curves: edge ?? [], colour: 'ink', dash: REGION_DASH, width: 2 },
      { kind: 'markers', points: facts?.branchPoints ?? [], shape: 'diamond', colour: 'ink' },
    ];
    return isOld ? dimmed(figure) : figure;
  }, [star, rings, viewport, starStyle, edge, facts, isOld]);
  const description = star ? describeStar(star, facts, report) : [];

  const toggle = (key: 'arrows' | 'region', label: string) => (
    <Checkbox label={label} checked={options[key]} onChange={(on) => update({ [key]: on })} />
  );
  return (
    <div className="star-panel" aria-busy={task.pending || pending}>
      <div className="star-picture">
        <ComplexPlane
          plane={plane}
          layers={layers}
          label={`Order star of ${name}`}
          description={error ?? asSentences(description)}
        />
        <StarLegend starStyle={starStyle} star={star} region={region} />
      </div>
      <div className="star-side ui">
        <p className="star-name">{name}</p>
        <div className="controls">
          {toggle('arrows', 'Order arrows')}
          {toggle('region', 'Stability region')}
          {sheets > 1 && (
            <select
              aria-label="Sheet"
              value={sheet ?? 0}
              onChange={(event) => update({ sheet: Number(event.target.value) || undefined })}
            >
              <option value={0}>All sheets, counted</option>
              {range(sheets).map((j) => (
                <option key={j} value={j + 1}>
                  Sheet {j + 1}
                  {j === 0 ? ': largest root' : j === sheets - 1 ? ': smallest root' : ''}
                </option>
              ))}
            </select>
          )}
        </div>
        <dl className={isOld ? 'star-description stale' : 'star-description'}>
          {description.map(([term, text]) => (
            <Fragment key={term}>
              <dt>{term}</dt>
              <dd>{text}</dd>
            </Fragment>
          ))}
        </dl>
        <Awaited task={{ ...task, error }}>{() => null}</Awaited>
      </div>
    </div>
  );
}
