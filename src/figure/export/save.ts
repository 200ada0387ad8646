import { superscript } from '../../core/wording.ts';
import { download, fileName } from '../download.ts';
import type { Colour, Layer } from '../plane/layers.ts';
import type { Palette } from '../plane/paint.ts';
import type { Viewport } from '../plane/viewport.ts';
import { CHART_SIZE, chartSvg } from './chart-svg.ts';
import { figureCsv, type Figure, type FigureFormat } from './figure-data.ts';
import { element, escapeXml, layersSvg, text } from './svg.ts';

/** The width of a PNG: 300 dots an inch across a page. */
const PNG_WIDTH = 2400;

function figureSvg(figure: Figure, frame: Element) {
  const palette = paperPalette();
  const isChart = 'series' in figure;
  const { width, height: top } = isChart ? CHART_SIZE : figure.viewport;
  const picture = isChart
    ? chartSvg(figure, palette)
    : layersSvg(
        figure.viewport,
        [...figure.layers, ...pointLayers(frame, figure.viewport)],
        palette,
      );
  // The legend of a plane is not saved with a small drawing beside it.
  const hasLegend = isChart || frame.matches('.plane');
  const { markup, bottom: height } = hasLegend
    ? legendSvg(frame, palette, width, top)
    : { markup: '', bottom: top };
  const content = [
    element('title', {}, escapeXml(isChart ? figure.description : figure.label)),
    element('rect', { width, height, fill: palette.colour('paper') }),
    picture,
    markup,
  ];
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    viewBox: `0 0 ${width} ${height}`,
    'font-family': palette.font,
    fill: palette.colour('ink'),
  };
  return {
    svg: element('svg', { ...attributes, width, height }, content.join('\n')),
    width,
    height,
  };
}

async function png(svg: string, width: number, height: number): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = new OffscreenCanvas(PNG_WIDTH, Math.round((PNG_WIDTH * height) / width));
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

/** Downloads a figure. `frame` is its box on the page, from which its legend is found. */
export async function saveFigure(
  figure: Figure,
  format: FigureFormat,
  frame: Element,
): Promise<void> {
  const title = 'series' in figure ? `${figure.y.title} against ${figure.x.title}` : figure.label;
  const name = `${fileName(title)}.${format}`;
  // Without the byte-order mark, spreadsheets misread Greek letters.
  if (format === 'csv')
    return download(name, new Blob(['\uFEFF', figureCsv(figure)], { type: 'text/csv' }));
  const { svg, width, height } = figureSvg(figure, frame);
  download(
    name,
    format === 'png' ? await png(svg, width, height) : new Blob([svg], { type: 'image/svg+xml' }),
  );
}

const FONT = "'Source Serif 4', 'Times New Roman', Times, serif";
const [SIZE, LINE, SWATCH, MARGIN] = [13, 20, 30, 8];

/** The colours of the light theme on white paper, whichever theme is on the screen. */
function paperPalette(): Palette {
  const root = document.documentElement;
  const known = new Map<string, string>([['paper', '#ffffff']]);
  function resolve(name: string): string {
    const { theme = 'light' } = root.dataset;
    root.dataset.theme = 'light';
    const colour = getComputedStyle(root).getPropertyValue(`--${name}`).trim();
    root.dataset.theme = theme;
    known.set(name, colour);
    return colour;
  }
  return { font: FONT, colour: (name) => known.get(name) ?? resolve(name) };
}

/** A label as one line of text. A formula is read from its MathML. */
function plainText(node: Node): string {
  if (!(node instanceof Element)) return node.textContent ?? '';
  if (node.matches('annotation, .katex-html, svg, button')) return '';
  const parts = [...node.childNodes].map(plainText);
  const grouped = (part: string) => (part.length > 1 ? `(${part})` : part);
  if (node.localName === 'sup') {
    const power = Number(parts.join('').replace('−', '-'));
    return Number.isInteger(power) ? superscript(power) : `^${grouped(parts.join(''))}`;
  }
  if (node.localName === 'msup') return `${parts[0]}^${grouped(parts[1])}`;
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

/** The legend of the page, set in lines of this width from the height `top` down. */
function legendSvg(frame: Element, palette: Palette, width: number, top: number) {
  const ruler = document.createElement('canvas').getContext('2d');
  if (ruler) ruler.font = `${SIZE}px ${FONT}`;
  let [x, y] = [MARGIN, top + LINE / 2 + 4];
  const entries = legendItems(frame).map((item) => {
    const label = plainText(item).replace(/\s+/g, ' ').trim();
    const swatch = item.querySelector('svg');
    const indent = swatch ? SWATCH : 0;
    const length = indent + (ruler?.measureText(label).width ?? 0);
    if (x > MARGIN && x + length > width - MARGIN) [x, y] = [MARGIN, y + LINE];
    const picture = (swatch?.innerHTML ?? '')
      .replaceAll('currentColor', swatch?.style.color ?? '')
      .replace(/var\(--([\w-]+)\)/g, (_, name: Colour) => palette.colour(name));
    const size = SIZE * Math.min(1, (width - 2 * MARGIN - indent) / (length - indent));
    const markup =
      element('g', { transform: `translate(${Math.round(x)} ${y - 7})` }, picture) +
      text(label, x + indent, y, size);
    x += length + 18;
    return markup;
  });
  return { markup: entries.join('\n'), bottom: entries.length > 0 ? y + LINE / 2 + 4 : top };
}

/** The draggable points, which lie over the canvas and not on it. */
function pointLayers(frame: Element, view: Viewport): Layer[] {
  const origin =
    frame.querySelector('canvas')?.getBoundingClientRect() ?? frame.getBoundingClientRect();
  return [...frame.querySelectorAll('.plane-point')].flatMap((point): Layer[] => {
    const { x, y, width, height } = point.getBoundingClientRect();
    const at = {
      re: view.left + (x + width / 2 - origin.x) * view.pixel,
      im: view.top - (y + height / 2 - origin.y) * view.pixel,
    };
    const symbol = point.querySelector('i')?.textContent ?? '';
    return [
      { kind: 'markers', points: [at], shape: 'dot', size: 5, colour: 'ink' },
      { kind: 'label', at, text: symbol, offset: [14, -14], size: 17, italic: true, colour: 'ink' },
    ];
  });
}
