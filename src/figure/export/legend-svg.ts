import { isSolid, markerPath, type Colour } from '../plane/layers.ts';
import type { Palette } from '../plane/paint.ts';
import type { ChartFigure } from './figure-data.ts';
import { element, raised, text } from './svg.ts';

const [SIZE, LINE, SWATCH, MARGIN] = [13, 20, 30, 8];

interface Entry {
  label: string;
  /** The markup of a picture of 24 × 14, or nothing. */
  swatch: string;
}

/** A label as one line of text. A formula is read from its MathML. */
function plainText(node: Node): string {
  if (!(node instanceof Element)) return node.textContent ?? '';
  if (node.matches('annotation, .katex-html, svg, button')) return '';
  const parts = [...node.childNodes].map(plainText);
  const grouped = (part: string) => (part.length > 1 ? `(${part})` : part);
  if (node.localName === 'sup') return raised(parts.join(''));
  if (node.localName === 'msup') return parts[0] + raised(parts[1]);
  if (node.localName === 'mfrac') return parts.map(grouped).join('/');
  return node.localName === 'mo' && /^[<>=≤≥]$/.test(parts[0]) ? ` ${parts[0]} ` : parts.join('');
}

/** The entries of the legend nearest to a figure, within its cell. */
function legendItems(frame: Element): Element[] {
  const chart = frame.closest('.chart');
  for (let around = frame.parentElement; around; around = around.parentElement) {
    const items = [...around.querySelectorAll('.plane-legend[aria-label="Legend"] li')];
    const own = items.filter((item) => item.closest('.chart') === chart);
    const isLast = around === chart || around.matches('[data-cell], figure');
    if (own.length > 0 || isLast) return own;
  }
  return [];
}

/** The legend that the page shows with the figure in `frame`. */
export const pageLegend = (frame: Element, palette: Palette): Entry[] =>
  legendItems(frame).map((item) => {
    const picture = item.querySelector('svg');
    return {
      label: plainText(item).replace(/\s+/g, ' ').trim(),
      swatch: (picture?.innerHTML ?? '')
        .replaceAll('currentColor', picture?.style.color ?? '')
        .replace(/var\(--([\w-]+)\)/g, (_, name: Colour) => palette.colour(name)),
    };
  });

/** The legend of a figure that brings its own. */
export const ownLegend = (entries: NonNullable<ChartFigure['legend']>, palette: Palette): Entry[] =>
  entries.map(({ label, colour, fill, dash, shape }) => {
    const d = shape ? markerPath(shape, 12, 7, 4) : fill ? 'M1 1h22v12H1z' : dash && 'M0 7h24';
    const paint = {
      fill: palette.colour(colour),
      'fill-opacity': fill ?? (shape && isSolid(shape) ? 1 : 0),
      stroke: palette.colour(colour),
      'stroke-width': 1.5,
      'stroke-dasharray': dash?.join(' ') || undefined,
    };
    return { label, swatch: d ? element('path', { d, ...paint }) : '' };
  });

/** A legend, set in lines of this width from the height `top` down. */
export function legendSvg(entries: Entry[], palette: Palette, width: number, top: number) {
  const ruler = document.createElement('canvas').getContext('2d');
  if (ruler) ruler.font = `${SIZE}px ${palette.font}`;
  let [x, y] = [MARGIN, top + LINE / 2 + 4];
  const lines = entries.map(({ label, swatch }) => {
    const indent = swatch ? SWATCH : 0;
    const length = indent + (ruler?.measureText(label).width ?? 0);
    if (x > MARGIN && x + length > width - MARGIN) [x, y] = [MARGIN, y + LINE];
    const size = SIZE * Math.min(1, (width - 2 * MARGIN - indent) / (length - indent));
    const markup =
      element('g', { transform: `translate(${Math.round(x)} ${y - 7})` }, swatch) +
      text(label, x + indent, y, size);
    x += length + 18;
    return markup;
  });
  return { markup: lines.join('\n'), bottom: entries.length > 0 ? y + LINE / 2 + 4 : top };
}
