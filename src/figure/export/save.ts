import { download, fileName } from '../download.ts';
import { CHART_SIZE, chartSvg } from './chart-svg.ts';
import { figureCsv, type Figure, type FigureFormat } from './figure-data.ts';
import { legendSvg, paperPalette, pointLayers } from './read-dom.ts';
import { element, escapeXml, layersSvg } from './svg.ts';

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
    element('title', {}, escapeXml(isChart ? figure.account : figure.label)),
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
