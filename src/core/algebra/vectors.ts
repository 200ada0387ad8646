/** `count` views of length n, one after another in `pool`. */
export function slices(count: number, n: number, pool: Float64Array = new Float64Array(count * n)) {
  return Array.from({ length: count }, (_, i): Float64Array => pool.subarray(i * n, (i + 1) * n));
}

/** Copies by a loop, which for a few entries is several times quicker than `set`. */
export function copy(from: Float64Array, to: Float64Array): void {
  for (let k = 0; k < from.length; k++) to[k] = from[k];
}

/** y += a·x */
export function addScaled(y: Float64Array, a: number, x: Float64Array): void {
  for (let k = 0; k < y.length; k++) y[k] += a * x[k];
}

/** out = Σ weights_j vectors_j */
export function combine(
  weights: readonly number[],
  vectors: readonly Float64Array[],
  out: Float64Array,
): void {
  out.fill(0);
  for (let j = 0; j < weights.length; j++) {
    if (weights[j] !== 0) addScaled(out, weights[j], vectors[j]);
  }
}

export function dotProduct(x: Float64Array, y: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < x.length; k++) sum += x[k] * y[k];
  return sum;
}

/** The Euclidean norm. */
export const length = (x: Float64Array): number => Math.sqrt(dotProduct(x, x));

/** The maximum norm. */
export function largest(x: Float64Array): number {
  let size = 0;
  for (let i = 0; i < x.length; i++) size = Math.max(size, Math.abs(x[i]));
  return size;
}
