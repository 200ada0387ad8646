import type { CSSProperties } from 'react';
import { nameTex } from '../../core/expression/tex.ts';
import type { Axis } from '../../core/report/map/family.ts';
import type { CurveKind, PlaneMap } from '../../core/report/map/plane.ts';
import { numberText } from '../../core/wording.ts';
import { Tex } from '../../figure/Tex.tsx';
import { PROPERTY_NAMES } from '../../notebook/values/properties.ts';
import { cssColour, type COLOURS } from './axes.ts';
import { Value, valueTex, valueText } from './Value.tsx';

interface Props {
  axes: Axis[];
  map: PlaneMap;
  point: number[];
  visit?: (values: string[]) => void;
  toCurve?: (kind: CurveKind) => void;
}

const swatch = (shape: string, key: keyof typeof COLOURS) => (
  <span
    className={`map-swatch ${shape} ${key}`}
    style={{ '--colour': cssColour(key) } as CSSProperties}
  />
);

/** The legend, which is also the map in words. */
export function PlaneKey({ axes, map, point, visit, toCurve }: Props) {
  const curve = (kind: CurveKind, title: string) =>
    map.curves[kind].length > 0 && (
      <li>
        {swatch('curve', kind)}
        {toCurve ? (
          <button
            className="map-value"
            aria-label={`Go to the curve: ${title}`}
            onClick={() => toCurve(kind)}
          >
            {title}
          </button>
        ) : (
          title
        )}
      </li>
    );
  const extent = (xs: number[]) =>
    [Math.min(...xs), Math.max(...xs)].map((x) => numberText(x, 2)).join(' to ');
  return (
    <>
      <p className="map-now" aria-live="polite">
        {axes.map(({ name }, i) => (
          <span key={name}>
            <Tex>{`${nameTex(name)} = {}`}</Tex>
            {numberText(point[i], 7)}{' '}
          </span>
        ))}
      </p>
      <ul className="map-key ui">
        {map.regions.map(({ property, rings }) => {
          if (rings.length === 0 && property === 'lStable' && map.curves.lStable.length > 0)
            return null;
          const edge = rings.flat();
          return (
            <li key={property}>
              {swatch('area', property)}
              <span>
                {PROPERTY_NAMES[property]}
                {rings.length === 0 ? (
                  <span className="muted">: no area found</span>
                ) : (
                  <span className="visually-hidden">
                    : an area with {axes[0].name} from {extent(edge.map(({ re }) => re))} and{' '}
                    {axes[1].name} from {extent(edge.map(({ im }) => im))}
                  </span>
                )}
              </span>
            </li>
          );
        })}
        {curve('lStable', PROPERTY_NAMES.lStable)}
        {curve('order', `order ${map.order + 1} or more`)}
        {map.points.map(({ at, values, order, lStable }, k) => {
          const xs = [at.re, at.im];
          const title = `order ${order}${lStable ? ', L-stable' : ''}`;
          return (
            <li key={k}>
              <span className="map-point" aria-hidden>
                {order}
              </span>
              <span>
                {title} at{' '}
                <Value
                  label={`${title}: ${values.map((text, i) => valueText(text, xs[i])).join(', ')}`}
                  onClick={visit && (() => visit(values))}
                >
                  {`(${values.map((text, i) => valueTex(text, xs[i])).join(',\\ ')})`}
                </Value>
              </span>
            </li>
          );
        })}
      </ul>
      <p className="map-note">
        Elsewhere the order is {map.order}. Searched on {map.coarse} × {map.coarse} points, with
        boundaries followed to 1/{map.fine} of each side; a smaller island, a thinner strip or a
        curve along the frame could be missed.
      </p>
    </>
  );
}
