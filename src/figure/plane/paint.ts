import { contains, padded } from '../../core/algebra/box.ts';
import {
  isSolid,
  markerPath,
  type Colour,
  type Fill,
  type Label,
  type Layer,
  type Line,
  type Markers,
} from './layers.ts';
import { onScreen, toScreen, type Viewport } from './viewport.ts';

export interface Palette {
  colour(name: Colour): string;
  font: string;
  /** The factor on the size of text; 1 if left out. */
  fontScale?: number;
  /** On paper a canvas is replayed onto the page, where cutting out or sliding under prints it twice. */
  printed?: boolean;
}

type Context = CanvasRenderingContext2D;

function trace(context: Context, view: Viewport, { kind, curves }: Fill | Line) {
  context.beginPath();
  for (const curve of curves) {
    const points = onScreen(view, curve, kind === 'fill');
    context.moveTo(points[0], points[1]);
    for (let k = 2; k < points.length; k += 2) context.lineTo(points[k], points[k + 1]);
  }
}

/** A canvas has no rule for winding number 0: paint a whole blank sheet and cut the rest out of it. */
function fillOutside(sheet: Context, view: Viewport, layer: Fill) {
  sheet.fillRect(0, 0, view.width, view.height);
  sheet.globalAlpha = 1;
  sheet.globalCompositeOperation = 'destination-out';
  trace(sheet, view, layer);
  sheet.fill();
  sheet.globalCompositeOperation = 'source-over';
}

let stencil: Context | null = null;

function fill(context: Context, view: Viewport, layer: Fill, isBlank: boolean) {
  if (layer.rule !== 'zero') {
    trace(context, view, layer);
    return context.fill(layer.rule ?? 'nonzero');
  }
  if (isBlank) return fillOutside(context, view, layer);
  stencil ??= document.createElement('canvas').getContext('2d');
  if (!stencil) return;
  const { width, height } = context.canvas;
  if (stencil.canvas.width !== width || stencil.canvas.height !== height) {
    Object.assign(stencil.canvas, { width, height });
  }
  stencil.setTransform(context.getTransform());
  stencil.fillStyle = context.fillStyle;
  fillOutside(stencil, view, layer);
  context.drawImage(stencil.canvas, 0, 0, view.width, view.height);
}

function line(context: Context, view: Viewport, layer: Line) {
  context.lineWidth = layer.width ?? 1.5;
  // Round ends make a dot of a loop that is smaller than a pixel.
  context.lineCap = layer.dash?.length ? 'butt' : 'round';
  context.setLineDash(layer.dash ?? []);
  trace(context, view, layer);
  context.stroke();
  context.setLineDash([]);
}

function markers(context: Context, view: Viewport, { points, shape, size = 4 }: Markers) {
  const near = padded(view, 2 * size * view.pixel);
  const shapes = points
    .filter((z) => contains(near, z))
    .map((z) => markerPath(shape, ...toScreen(view, z), size));
  const path = new Path2D(shapes.join(''));
  context.lineWidth = 1.75;
  if (isSolid(shape)) context.fill(path);
  else context.stroke(path);
}

/** Setting a font is slow, even to what it already is. */
const fonts = new WeakMap<Context, string>();

function label(context: Context, view: Viewport, layer: Label, palette: Palette) {
  const [x, y] = toScreen(view, layer.at);
  const [dx, dy] = layer.offset ?? [0, 0];
  const { fontScale = 1 } = palette;
  const font = `${layer.italic ? 'italic ' : ''}${(layer.size ?? 14) * fontScale}px ${palette.font}`;
  if (fonts.get(context) !== font) fonts.set(context, (context.font = font));
  context.textAlign = layer.align ?? 'center';
  const at = [x + dx * fontScale, y + dy * fontScale] as const;
  if (layer.halo) {
    context.lineWidth = 3 * fontScale;
    context.strokeStyle = palette.colour('paper');
    context.globalAlpha = 0.75;
    context.strokeText(layer.text, ...at);
    context.globalAlpha = layer.opacity ?? 1;
  }
  context.fillText(layer.text, ...at);
}

/** Paints the layers at the resolution of the device. */
export function paint(
  canvas: HTMLCanvasElement,
  view: Viewport,
  layers: readonly Layer[],
  palette: Palette,
  density: number,
) {
  const context = canvas.getContext('2d');
  if (!context) return;
  const [width, height] = [Math.round(view.width * density), Math.round(view.height * density)];
  if (canvas.width !== width || canvas.height !== height) {
    Object.assign(canvas, { width, height });
    fonts.delete(context);
  }
  context.setTransform(width / view.width, 0, 0, height / view.height, 0, 0);
  context.clearRect(0, 0, view.width, view.height);
  context.lineJoin = 'round';
  context.textBaseline = 'middle';
  // The lowest fill is painted first, so it needs no stencil. Lower layers are composited under it.
  const first = palette.printed ? -1 : layers.findIndex(({ kind }) => kind === 'fill');
  const ordered = [...layers.slice(0, first + 1).reverse(), ...layers.slice(first + 1)];
  for (const [k, layer] of ordered.entries()) {
    context.globalCompositeOperation = k > 0 && k <= first ? 'destination-over' : 'source-over';
    context.globalAlpha = layer.opacity ?? 1;
    context.fillStyle = context.strokeStyle = palette.colour(layer.colour);
    if (layer.kind === 'fill') fill(context, view, layer, k === 0 && !palette.printed);
    else if (layer.kind === 'line') line(context, view, layer);
    else if (layer.kind === 'markers') markers(context, view, layer);
    else label(context, view, layer, palette);
  }
}
