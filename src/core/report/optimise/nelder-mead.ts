interface Vertex {
  x: number[];
  value: number;
}

/**
 * Nelder and Mead's search for a maximum. It needs no derivatives, and so copes with the corners
 * and cliffs of a stability property. It ends when the simplex has shrunk by `shrinkage`.
 */
export function nelderMead(
  merit: (x: number[]) => number,
  start: number[],
  steps: number[],
  { shrinkage, isSpent }: { shrinkage: number; isSpent(): boolean },
): Vertex {
  const vertex = (x: number[]): Vertex => ({ x, value: merit(x) });
  const along = (from: number[], to: number[], t: number) =>
    vertex(from.map((x, i) => x + t * (to[i] - x)));
  let simplex = [start, ...steps.map((step, i) => start.with(i, start[i] + step))].map(vertex);
  for (;;) {
    simplex.sort((a, b) => b.value - a.value);
    const [best] = simplex;
    const isSmall = simplex.every(({ x }) =>
      x.every((entry, i) => Math.abs(entry - best.x[i]) <= shrinkage * Math.abs(steps[i])),
    );
    if (isSmall || isSpent()) return best;

    const kept = simplex.slice(0, -1);
    const worst = simplex[kept.length];
    const centre = start.map(
      (_, i) => kept.reduce((total, { x }) => total + x[i], 0) / kept.length,
    );
    const reflected = along(centre, worst.x, -1);
    if (reflected.value > best.value) {
      const expanded = along(centre, worst.x, -2);
      simplex = [...kept, expanded.value > reflected.value ? expanded : reflected];
    } else if (reflected.value > kept[kept.length - 1].value) {
      simplex = [...kept, reflected];
    } else {
      const nearer = reflected.value > worst.value ? reflected : worst;
      const contracted = along(centre, nearer.x, 1 / 2);
      simplex =
        contracted.value > nearer.value
          ? [...kept, contracted]
          : [best, ...simplex.slice(1).map(({ x }) => along(best.x, x, 1 / 2))];
    }
  }
}
