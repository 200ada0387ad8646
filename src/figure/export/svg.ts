import { contains, padded } from '../../core/algebra/box.ts';
import { isSolid, markerPath, type Fill, type Layer, type Line } from '../plane/layers.ts';
import type { Palette } from '../plane/paint.ts';
import { onScreen, toScreen, type Viewport } from '../plane/viewport.ts';

type Attributes = Record<string, string | number | undefined>;

const short = (x: number) => Number(x.toFixed(2));

export const escapeXml = (text: string): string =>
  text
    .replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, ' ')
    .replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** An XML element. Attributes are escaped; `content` is markup, and is not. */
export function element(name: string, attributes: Attributes, content = ''): string {
  const written = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined
      ? []
      : ` ${key}="${typeof value === 'number' ? short(value) : escapeXml(value)}"`,
  );
  return `<${name}${written.join('')}>${content}</${name}>`;
}

/** Marks a part of a text as an exponent, by two characters that Unicode keeps for internal use. */
export const raised = (exponent: string): string => `\uFDD0${exponent}\uFDD1`;

/** Text whose middle is at height y. Raised digits are set by position, since fonts lack some. */
export function text(
  content: string,
  x: number,
  y: number,
  size: number,
  more: Attributes = {},
): string {
  const markup = escapeXml(content)
    .replace(/[⁻⁰¹²³⁴-⁹]+/g, (digits) => raised(digits.normalize('NFKC')))
    .replace(
      /\uFDD0([^\uFDD0\uFDD1]*)\uFDD1([^\uFDD0\uFDD1]*)/g,
      (_, exponent: string, rest: string) =>
        element('tspan', { dy: -0.4 * size, 'font-size': 0.72 * size }, exponent) +
        element('tspan', { dy: 0.4 * size }, rest),
    )
    .replace(/[\uFDD0\uFDD1]/g, '');
  return element('text', { x, y: y + 0.33 * size, 'font-size': size, ...more }, markup);
}

function pathOf(view: Viewport, { kind, curves }: Fill | Line): string {
  return curves
    .map((curve) => onScreen(view, curve, kind === 'fill').map(short))
    .filter((points) => points.length > 0 && points.every(Number.isFinite))
    .map((points) => `M${points.join(' ')}`)
    .join('');
}

function layerSvg(view: Viewport, layer: Layer, palette: Palette, id: string): string {
  const [colour, opacity] = [palette.colour(layer.colour), layer.opacity];
  const stroke = { fill: 'none', stroke: colour, opacity, 'stroke-linejoin': 'round' };
  switch (layer.kind) {
    case 'fill': {
      const d = pathOf(view, layer);
      if (layer.rule !== 'zero')
        return element('path', { d, fill: colour, opacity, 'fill-rule': layer.rule });
      // SVG has no rule for winding number 0: the rest is masked out of a whole sheet.
      const sheet = { width: view.width, height: view.height };
      const mask =
        element('rect', { ...sheet, fill: '#fff' }) + element('path', { d, fill: '#000' });
      return (
        element('mask', { id }, mask) +
        element('rect', { ...sheet, fill: colour, opacity, mask: `url(#${id})` })
      );
    }
    case 'line':
      return element('path', {
        d: pathOf(view, layer),
        ...stroke,
        'stroke-width': layer.width ?? 1.5,
        'stroke-linecap': layer.dash?.length ? 'butt' : 'round',
        'stroke-dasharray': layer.dash?.join(' ') || undefined,
      });
    case 'markers': {
      const { points, shape, size = 4 } = layer;
      const near = padded(view, 2 * size * view.pixel);
      const centres = points.filter((z) => contains(near, z)).map((z) => toScreen(view, z));
      const d = centres.map(([x, y]) => markerPath(shape, short(x), short(y), size)).join('');
      return element(
        'path',
        isSolid(shape) ? { d, fill: colour, opacity } : { d, ...stroke, 'stroke-width': 1.75 },
      );
    }
    case 'label': {
      const [[x, y], [dx, dy]] = [toScreen(view, layer.at), layer.offset ?? [0, 0]];
      return text(layer.text, x + dx, y + dy, layer.size ?? 14, {
        fill: colour,
        opacity,
        'text-anchor': { left: 'start', center: 'middle', right: 'end' }[layer.align ?? 'center'],
        'font-style': layer.italic ? 'italic' : undefined,
      });
    }
  }
}

/** The layers as `paint` draws them, cut off at the edges of the view, with its corner at (x, y). */
export function layersSvg(
  view: Viewport,
  layers: readonly Layer[],
  palette: Palette,
  x = 0,
  y = 0,
): string {
  const sheet = { width: view.width, height: view.height };
  const drawn = layers.map((layer, k) => layerSvg(view, layer, palette, `outside-${k}`));
  return element(
    'g',
    { transform: `translate(${x} ${y})` },
    element('clipPath', { id: 'view' }, element('rect', sheet)) +
      element('g', { 'clip-path': 'url(#view)' }, drawn.join('\n')) +
      element('rect', {
        ...sheet,
        fill: 'none',
        stroke: palette.colour('muted'),
        'stroke-width': 0.75,
      }),
  );
}
