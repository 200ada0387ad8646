/**
 * A square matrix of doubles whose entries vanish more than `lower` places below and `upper` places
 * above the diagonal. Entry (i, j) is `entries[row(i) + j]`; a wide band is stored as a full matrix.
 */
export class BandMatrix {
  readonly size: number;
  readonly lower: number;
  readonly upper: number;
  readonly entries: Float64Array;
  protected readonly stride: number;
  private readonly offset: number;

  constructor(size: number, lower = size, upper = lower) {
    this.size = size;
    this.lower = Math.min(lower, size - 1);
    this.upper = Math.min(upper, size - 1);
    const width = Math.min(this.lower + this.upper + 1, size);
    this.stride = width < size ? width - 1 : size;
    this.offset = width < size ? this.lower : 0;
    this.entries = new Float64Array(size * width);
  }

  row(i: number): number {
    return i * this.stride + this.offset;
  }

  /** The first column of row i inside the band. */
  first(i: number): number {
    return Math.max(0, i - this.lower);
  }

  last(i: number): number {
    return Math.min(this.size - 1, i + this.upper);
  }

  /** Becomes XY, which must fit into the band. */
  setProduct(X: BandMatrix, Y: BandMatrix): void {
    this.entries.fill(0);
    for (let i = 0; i < this.size; i++) {
      for (let k = X.first(i); k <= X.last(i); k++) {
        const x = X.entries[X.row(i) + k];
        for (let j = Y.first(k); j <= Y.last(k); j++) {
          this.entries[this.row(i) + j] += x * Y.entries[Y.row(k) + j];
        }
      }
    }
  }
}

/** Storage for Gaussian elimination with partial pivoting, whose row exchanges double the upper band. */
export abstract class Elimination extends BandMatrix {
  protected readonly pivots: Int32Array;
  /** Column k of L ends in row `bottoms[k]`, and row k of U in column `rights[k]`: zeros cost nothing. */
  protected readonly bottoms: Int32Array;
  protected readonly rights: Int32Array;

  constructor(size: number, bandwidth = size) {
    super(size, bandwidth, 2 * bandwidth);
    this.pivots = new Int32Array(size);
    this.bottoms = new Int32Array(size);
    this.rights = new Int32Array(size);
  }
}

/** LU factorisation in place, full or banded: fill `entries`, `factor` once, `solve` often. */
export class LU extends Elimination {
  /** Returns false if the matrix is singular. */
  factor(): boolean {
    const { size, stride, entries: a } = this;
    for (let k = 0; k < size; k++) {
      const bottom = Math.min(size - 1, k + this.lower);
      const top = this.row(k);
      let right = this.last(k);
      let p = k;
      for (let i = k + 1; i <= bottom; i++) {
        if (Math.abs(a[this.row(i) + k]) > Math.abs(a[this.row(p) + k])) p = i;
      }
      this.pivots[k] = p;
      for (let j = k, other = this.row(p); p !== k && j <= right; j++) {
        const kept = a[top + j];
        a[top + j] = a[other + j];
        a[other + j] = kept;
      }
      if (a[top + k] === 0) return false;
      while (a[top + right] === 0) right--;
      this.rights[k] = right;
      this.bottoms[k] = k;
      // The diagonal keeps the reciprocal of the pivot, so that `solve` never divides.
      const reciprocal = (a[top + k] = 1 / a[top + k]);
      for (let i = k + 1, row = top + stride; i <= bottom; i++, row += stride) {
        const multiplier = (a[row + k] *= reciprocal);
        if (multiplier === 0) continue;
        this.bottoms[k] = i;
        for (let j = k + 1; j <= right; j++) a[row + j] -= multiplier * a[top + j];
      }
    }
    return true;
  }

  /** The sign of the determinant, after `factor`. */
  get sign(): number {
    let isNegative = false;
    for (let k = 0; k < this.size; k++) {
      if (this.entries[this.row(k) + k] < 0 !== (this.pivots[k] !== k)) isNegative = !isNegative;
    }
    return isNegative ? -1 : 1;
  }

  /** Overwrites b with the solution x of Ax = b. */
  solve(b: Float64Array): void {
    const { size, stride, entries: a, pivots, bottoms, rights } = this;
    let row = this.row(0);
    for (let k = 0; k < size; k++) {
      const x = b[pivots[k]];
      b[pivots[k]] = b[k];
      b[k] = x;
      row += stride;
      for (let i = k + 1, at = row + k, bottom = bottoms[k]; i <= bottom; i++, at += stride) {
        b[i] -= a[at] * x;
      }
    }
    for (let i = size - 1; i >= 0; i--) {
      row -= stride;
      let x = b[i];
      for (let j = rights[i]; j > i; j--) x -= a[row + j] * b[j];
      b[i] = x * a[row + i];
    }
  }
}
