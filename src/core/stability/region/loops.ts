import { mirrored, type Path } from './geometry.ts';

/** Adds a path to a loop. Between two far points it goes round, not across, what is in sight. */
function extend(loop: Path, path: Path, far: number) {
  for (let k = 0; k < path.length; k += 2) {
    const x0 = loop[loop.length - 2];
    const y0 = loop[loop.length - 1];
    const x1 = path[k];
    const y1 = path[k + 1];
    if (x0 * x1 + y0 * y1 < 0 && Math.min(Math.hypot(x0, y0), Math.hypot(x1, y1)) > far) {
      const angle = Math.atan2(y0, x0) + Math.atan2(x0 * y1 - y0 * x1, x0 * x1 + y0 * y1) / 2;
      loop.push(far * Math.cos(angle), far * Math.sin(angle));
    }
    loop.push(x1, y1);
  }
}

/** Of the candidates, the one that starts nearest to where the loop ends, on the Riemann sphere. */
function nearest(loop: Path, candidates: Iterable<Path>): Path {
  const [x, y] = loop.slice(-2);
  const gap = (path: Path) =>
    Math.hypot(path[0] - x, path[1] - y) / Math.hypot(1, path[0], path[1]);
  return [...candidates].reduce((best, path) => (gap(path) < gap(best) ? path : best));
}

/** The closed curves for 0 ≤ θ ≤ 2π. Φ is real, so the second half mirrors the first. */
export function closeLoops(paths: readonly Path[], far: number): Path[] {
  const [out, back] = [new Set(paths), new Set(paths.map(mirrored))];
  const loops = [];
  for (const first of out) {
    const loop = first.slice(0, 2);
    let path = first;
    do {
      extend(loop, path.slice(2), far);
      const home = nearest(loop, back);
      extend(loop, home, far);
      back.delete(home);
      path = nearest(loop, out);
      extend(loop, path.slice(0, 2), far);
      out.delete(path);
    } while (path !== first);
    loops.push(loop);
  }
  return loops;
}
