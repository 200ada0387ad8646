import type { Method } from '../../core/methods/method.ts';
import type { Colour, Shape } from '../../figure/plane/layers.ts';
import type { Options } from '../../notebook/cell.ts';
import type { ResolvedMethod } from '../references.ts';

export interface Style {
  colour: Colour;
  dash: readonly number[];
  /** The opacity of the region; none for an outline alone. */
  fill?: number;
}

/** One region of the figure: that of a method, or of its embedded weights. */
export interface PlottedMethod extends Style {
  /** A key that stays the same while coefficients are edited. */
  key: string;
  name: string;
  method: Method;
  embedded: boolean;
  stale: boolean;
  shape: Shape;
}

/** Each outline has its own dashes, so that colour is not all that tells two apart. */
const DASHES = [
  [],
  [9, 4],
  [11, 3, 2, 3],
  [5, 5],
  [16, 4],
  [9, 3, 2, 3, 2, 3],
  [4, 2],
  [16, 3, 5, 3],
];
const SHAPES: Shape[] = ['dot', 'diamond', 'ring', 'cross'];

const embeddedMethods = new WeakMap<Method, Method>();

/** The method with b̂ in the place of b, if it has one: always the same object. */
export function embeddedMethod(method: Method): Method | undefined {
  if (!('bHat' in method) || !method.bHat) return undefined;
  if (!embeddedMethods.has(method)) embeddedMethods.set(method, { ...method, b: method.bHat });
  return embeddedMethods.get(method);
}

export function plottedMethods(
  methods: readonly ResolvedMethod[],
  withEmbedded: boolean,
): PlottedMethod[] {
  return methods.flatMap(({ id, name, method, colour, stale }, k) => {
    const main: PlottedMethod = {
      key: `${k} ${id} ${method.form}`,
      name,
      method,
      stale,
      embedded: false,
      colour: `series-${colour + 1}`,
      dash: DASHES[k % DASHES.length],
      shape: SHAPES[k % SHAPES.length],
      // Several shades would mix; `comparisonLayers` takes their place.
      fill: methods.length === 1 ? 0.2 : undefined,
    };
    const companion = withEmbedded && embeddedMethod(method);
    if (!companion) return [main];
    const own = { key: `${main.key} embedded`, name: `${name}, embedded weights`, dash: [2, 3] };
    return [main, { ...main, ...own, method: companion, embedded: true, fill: undefined }];
  });
}

export const showsEmbedded = ({ embedded, methods }: Options<'stability'>): boolean =>
  embedded ?? methods.length === 1;
