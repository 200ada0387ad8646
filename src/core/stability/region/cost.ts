import { hasRhoSigma, isPartitioned, isRosenbrock, type Method } from '../../methods/method.ts';
import { MANY_VALUES, type Characteristic } from './characteristic.ts';

/** Whether `characteristicOf` fits into a frame or so, judged by its number of long products. */
export function isQuickToExpand(method: Method): boolean {
  if (hasRhoSigma(method)) return method.alpha.length <= 24;
  if (method.form === 'multiderivative') return Math.max(method.p.length, method.q.length) <= 16;
  const A = isRosenbrock(method) ? method.alpha : method.A;
  const s = A.length;
  const r = isPartitioned(method) ? method.V.length : 1;
  if (method.form === 'general-linear' && r > MANY_VALUES) return (s + 1) * (r + s) ** 3 < 50_000;
  // A second derivative doubles the degree in z.
  const weight = method.form === 'second-derivative' || method.form === 'nystrom' ? 4 : 1;
  const dense = A.some((row, i) => row.some((x, j) => j > i && x !== '0'));
  return (dense ? s ** 4 : 0) / 2 + s ** 3 * r + (s * s * r ** 4) / 8 < 30_000 / weight;
}

/** Likewise for `traceRegion`, which follows n roots z, and tests r roots w at each point. */
export function isQuickToTrace({ basis: { rows } }: Characteristic): boolean {
  const [r, n] = [rows.length - 1, rows[0].length / 2 - 1];
  return r <= 24 && n * r * (n + r) < 3000;
}
