import { BandMatrix } from './lu.ts';

/** `LU` for a complex matrix: `entries` holds the real parts, and `imaginary` the others. */
export class ComplexLU extends BandMatrix {
  readonly imaginary: Float64Array;
  private readonly pivots: Int32Array;

  constructor(size: number, bandwidth = size) {
    super(size, bandwidth, 2 * bandwidth);
    this.imaginary = new Float64Array(this.entries.length);
    this.pivots = new Int32Array(size);
  }

  /** False if the matrix is singular. */
  factor(): boolean {
    const { size, entries: re, imaginary: im } = this;
    for (let k = 0; k < size; k++) {
      const bottom = Math.min(size - 1, k + this.lower);
      const right = this.last(k);
      let p = k;
      let most = 0;
      for (let i = k; i <= bottom; i++) {
        const candidate = Math.abs(re[this.row(i) + k]) + Math.abs(im[this.row(i) + k]);
        if (candidate <= most) continue;
        most = candidate;
        p = i;
      }
      if (most === 0) return false;
      this.pivots[k] = p;
      const top = this.row(k);
      for (let j = k, other = this.row(p); p !== k && j <= right; j++) {
        swap(re, top + j, other + j);
        swap(im, top + j, other + j);
      }
      // The diagonal keeps the reciprocal of the pivot, scaled on the way lest a square overflow.
      const x = re[top + k] / most;
      const y = im[top + k] / most;
      const a = (re[top + k] = x / (most * (x * x + y * y)));
      const b = (im[top + k] = -y / (most * (x * x + y * y)));
      for (let i = k + 1; i <= bottom; i++) {
        const row = this.row(i);
        const c = re[row + k] * a - im[row + k] * b;
        const d = re[row + k] * b + im[row + k] * a;
        re[row + k] = c;
        im[row + k] = d;
        if (c === 0 && d === 0) continue;
        for (let j = k + 1; j <= right; j++) {
          re[row + j] -= c * re[top + j] - d * im[top + j];
          im[row + j] -= c * im[top + j] + d * re[top + j];
        }
      }
    }
    return true;
  }

  /** Overwrites the right-hand side x + iy with the solution. */
  solve(x: Float64Array, y: Float64Array): void {
    const { size, entries: re, imaginary: im, pivots } = this;
    for (let k = 0; k < size; k++) {
      swap(x, k, pivots[k]);
      swap(y, k, pivots[k]);
      const a = x[k];
      const b = y[k];
      for (let i = k + 1, bottom = Math.min(size - 1, k + this.lower); i <= bottom; i++) {
        const at = this.row(i) + k;
        x[i] -= re[at] * a - im[at] * b;
        y[i] -= re[at] * b + im[at] * a;
      }
    }
    for (let i = size - 1; i >= 0; i--) {
      const row = this.row(i);
      let a = x[i];
      let b = y[i];
      for (let j = this.last(i); j > i; j--) {
        a -= re[row + j] * x[j] - im[row + j] * y[j];
        b -= re[row + j] * y[j] + im[row + j] * x[j];
      }
      x[i] = a * re[row + i] - b * im[row + i];
      y[i] = a * im[row + i] + b * re[row + i];
    }
  }
}

function swap(x: Float64Array, i: number, j: number): void {
  const kept = x[i];
  x[i] = x[j];
  x[j] = kept;
}
