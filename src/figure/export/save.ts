import { download, fileName } from '../download.ts';
import type { Layer } from '../plane/layers.ts';
import type { Palette } from '../plane/paint.ts';
import type { Viewport } from '../plane/viewport.ts';
import { chartSize, chartSvg } from './chart-svg.ts';
import {
  figureCsv,
  type ChartFigure,
  type Figure,
  type FigureFormat,
  type PlaneFigure,
} from './figure-data.ts';
import { legendSvg, ownLegend, pageLegend } from './legend-svg.ts';
import { element, escapeXml, layersSvg, text } from './svg.ts';

/** The width of a PNG: 300 dots an inch across a page. */
const PNG_WIDTH = 2400;
/** The room for the title of an axis, and the margin on the other sides. */
const [TITLE, EDGE] = [30, 8];

const chartParts = (chart: ChartFigure, frame: Element, palette: Palette) => ({
  ...chartSize(chart),
  title: chart.description,
  picture: chartSvg(chart, palette),
  legend: chart.legend ? ownLegend(chart.legend, palette) : pageLegend(frame, palette),
});

/** An element round a complex plane may name its variable, as in `data-variable="z = hλ"`. */
function axisTitles(frame: Element): string[] {
  const variable = frame.closest<HTMLElement>('[data-variable]')?.dataset.variable;
  return ['Real part', 'Imaginary part'].map((part) =>
    variable ? `${part} of ${variable}` : part,
  );
}

function planeParts({ viewport, layers, label }: PlaneFigure, frame: Element, palette: Palette) {
  // A probe asks a question whose answer stands beside the plane, and is not saved.
  const points = frame.closest('[data-probe]') ? [] : pointLayers(frame, viewport);
  // A real plane names its own axes, and a small drawing has neither titles nor a legend.
  const isComplex = frame.matches('.plane:not(.plane-real)');
  const [room, edge] = isComplex ? [TITLE, EDGE] : [0, 0];
  const { width, height } = viewport;
  const [across, up] = axisTitles(frame);
  const centred = { 'text-anchor': 'middle' };
  const titles = [
    text(across, room + width / 2, edge + height + room / 2, 15, centred),
    text(up, -edge - height / 2, room / 2, 15, { ...centred, transform: 'rotate(-90)' }),
  ];
  const plane = layersSvg(viewport, [...layers, ...points], palette, room, edge);
  return {
    width: room + width + edge,
    height: edge + height + room,
    title: label,
    picture: [plane, ...(isComplex ? titles : [])].join('\n'),
    legend: frame.matches('.plane') ? pageLegend(frame, palette) : [],
  };
}

function figureSvg(figure: Figure, frame: Element) {
  const palette = paperPalette();
  const { width, title, picture, legend, ...plot } =
    'series' in figure ? chartParts(figure, frame, palette) : planeParts(figure, frame, palette);
  const { markup, bottom: height } = legendSvg(legend, palette, width, plot.height);
  const content = [
    element('title', {}, escapeXml(title)),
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
  const title =
    'series' in figure
      ? (figure.name ?? `${figure.y.title} against ${figure.x.title}`)
      : figure.label;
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
