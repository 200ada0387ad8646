import type { Series } from '../../figure/chart/data.ts';
import type { Shape } from '../../figure/plane/layers.ts';

export interface Named {
  name: string;
  colour: number;
}

const SHAPES: Shape[] = ['dot', 'ring', 'diamond', 'cross'];
const DASHES = [[], [7, 3], [2, 3], [9, 3, 2, 3]];
/** More markers than this would merge. */
const MOST_MARKED = 80;

/** The k-th method of a figure: its markers tell it from the others, or else its dashes do. */
export function styleOf(
  { colour }: Named,
  k: number,
  points: number,
): Pick<Series, 'colour' | 'shape' | 'dash'> {
  const isMarked = points <= MOST_MARKED;
  return {
    colour: `series-${colour + 1}`,
    shape: isMarked ? SHAPES[k % SHAPES.length] : undefined,
    dash: DASHES[isMarked ? Math.floor(k / SHAPES.length) : k % DASHES.length],
  };
}
