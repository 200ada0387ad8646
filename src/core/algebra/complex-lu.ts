import { Elimination } from './lu.ts';

/** `LU` for a complex matrix: `entries` holds the real parts, and `imaginary` the others. */
export class ComplexLU extends Elimination {
  readonly imaginary = new Float64Array(this.entries.length);

  /** False if the matrix is singular. */
  factor(): boolean {
    const { size, entries: re, imaginary: im } = this;
    for (let k = 0; k < size; k++) {
      const bottom = Math.min(size - 1, k + this.lower);
      let right = this.last(k);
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
      while (re[top + right] === 0 && im[top + right] === 0) right--;
      this.rights[k] = right;
      this.bottoms[k] = k;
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
        this.bottoms[k] = i;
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
    const { size, stride, entries: re, imaginary: im, pivots, bottoms, rights } = this;
    let row = this.row(0);
    for (let k = 0; k < size; k++) {
      if (pivots[k] !== k) {
        swap(x, k, pivots[k]);
        swap(y, k, pivots[k]);
      }
      const a = x[k];
      const b = y[k];
      row += stride;
      for (let i = k + 1, at = row + k, bottom = bottoms[k]; i <= bottom; i++, at += stride) {
        const c = re[at];
        const d = im[at];
        x[i] -= c * a - d * b;
        y[i] -= c * b + d * a;
      }
    }
    for (let i = size - 1; i >= 0; i--) {
      row -= stride;
      let a = x[i];
      let b = y[i];
      for (let j = rights[i]; j > i; j--) {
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
