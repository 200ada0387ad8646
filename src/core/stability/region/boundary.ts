import type { Packed } from '../../algebra/roots.ts';
import { evaluateRows } from './basis.ts';
import type { Characteristic } from './characteristic.ts';
import type { Branches } from './trace-locus.ts';
import { mirrored, type Path } from './geometry.ts';
import type { TraceLimits } from './window.ts';

const BISECTIONS = 6;

/** The Schur–Cohn test: whether all roots of p_0 + … + p_n w^n lie in the open unit disc. */
function isSchur(p: Packed, n: number, scratch: Packed): boolean {
  for (; n > 0; n--) {
    const size = Math.abs(p[2 * n]) + Math.abs(p[2 * n + 1]);
    const ar = p[2 * n] / size;
    const ai = p[2 * n + 1] / size;
    const br = p[0] / size;
    const bi = p[1] / size;
    if (!(br * br + bi * bi < ar * ar + ai * ai)) return false;
    // (ā p(w) − b p*(w))/w, where a leads, b trails and p* is p reversed and conjugated.
    for (let j = 1; j <= n; j++) {
      const k = 2 * (n - j);
      scratch[2 * j - 2] = ar * p[2 * j] + ai * p[2 * j + 1] - br * p[k] - bi * p[k + 1];
      scratch[2 * j - 1] = ar * p[2 * j + 1] - ai * p[2 * j] - bi * p[k] + br * p[k + 1];
    }
    [p, scratch] = [scratch, p];
  }
  return true;
}

/** At a point of the locus one root is on the circle. The test says if the others are inside. */
function otherRootsTest({ basis }: Characteristic, { epsilon }: TraceLimits) {
  const r = basis.rows.length - 1;
  const [values, others] = [new Float64Array(2 * r + 2), new Float64Array(2 * r + 2)];
  return (x: number, y: number, angle: number): boolean => {
    if (r === 1) return true;
    evaluateRows(basis, x, y, values);
    const u = (1 + epsilon) * Math.cos(angle);
    const v = (1 + epsilon) * Math.sin(angle);
    for (let j = r, re = 0, im = 0; j > 0; j--) {
      const next = re * u - im * v + values[2 * j];
      im = re * v + im * u + values[2 * j + 1];
      re = next;
      // Shrinking the roots a little lets those on the circle pass.
      others[2 * j - 2] = re * (1 + 100 * epsilon * j);
      others[2 * j - 1] = im * (1 + 100 * epsilon * j);
    }
    return isSchur(others, r - 1, values);
  };
}

/** The arcs of the locus that bound the stability region. */
export function boundaryArcs(
  phi: Characteristic,
  { angles, paths }: Branches,
  limits: TraceLimits,
): Path[] {
  if (phi.alwaysUnstable > 0) return [];
  const othersInside = otherRootsTest(phi, limits);

  /** The point of the chord before point k at which the test changes its answer. */
  function corner(path: Path, k: number, before: boolean): [number, number] {
    const between = (a: number, b: number, t: number) => a + t * (b - a);
    const point = (t: number): [number, number] => [
      between(path[2 * k - 2], path[2 * k], t),
      between(path[2 * k - 1], path[2 * k + 1], t),
    ];
    let t = 0.5;
    for (let i = 0, step = 0.25; i < BISECTIONS; i++, step /= 2) {
      t +=
        othersInside(...point(t), between(angles[k - 1], angles[k], t)) === before ? step : -step;
    }
    return point(t);
  }

  const arcs: Path[] = [];
  for (const path of paths) {
    const isFar = (k: number) => Math.abs(path[2 * k]) + Math.abs(path[2 * k + 1]) > 2 * limits.far;
    let arc: Path | undefined;
    for (let k = 0; k < angles.length; k++) {
      if (!isFar(k) && othersInside(path[2 * k], path[2 * k + 1], angles[k])) {
        if (!arc) arcs.push((arc = k > 0 && !isFar(k - 1) ? corner(path, k, false) : []));
        arc.push(path[2 * k], path[2 * k + 1]);
      } else {
        if (!isFar(k)) arc?.push(...corner(path, k, true));
        arc = undefined;
      }
    }
  }
  return [...arcs, ...arcs.map(mirrored)];
}
