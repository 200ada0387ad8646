/** Where component k of stage i is kept: at k·m + i, or at i·n + k. */
export type Layout = 'by component' | 'by stage';

/** y = (M⊗I) x for m stages, with M given row by row. */
export function mixStages(
  M: Float64Array,
  x: Float64Array,
  from: Layout,
  y: Float64Array,
  to: Layout,
): void {
  const m = Math.sqrt(M.length) | 0;
  const n = (x.length / m) | 0;
  const xStage = from === 'by stage' ? n : 1;
  const xComponent = from === 'by stage' ? 1 : m;
  const yStage = to === 'by stage' ? n : 1;
  const yComponent = to === 'by stage' ? 1 : m;
  for (let k = 0, p = 0, q = 0; k < n; k++, p += xComponent, q += yComponent) {
    // Three stages are the usual case, and loops that short cost more than their arithmetic.
    if (m === 3) {
      const a = x[p];
      const b = x[p + xStage];
      const c = x[p + 2 * xStage];
      y[q] = M[0] * a + M[1] * b + M[2] * c;
      y[q + yStage] = M[3] * a + M[4] * b + M[5] * c;
      y[q + 2 * yStage] = M[6] * a + M[7] * b + M[8] * c;
      continue;
    }
    for (let i = 0; i < m; i++) {
      let sum = 0;
      for (let j = 0; j < m; j++) sum += M[i * m + j] * x[p + j * xStage];
      y[q + i * yStage] = sum;
    }
  }
}
