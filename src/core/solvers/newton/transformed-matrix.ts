import { ComplexLU } from '../../algebra/complex-lu.ts';
import { LU, type BandMatrix } from '../../algebra/lu.ts';
import { slices } from '../../algebra/vectors.ts';
import type { OdeSystem } from '../../problems/system.ts';
import type { Eigenbasis } from './eigenbasis.ts';
import { halfWidth } from './jacobian.ts';

/** Writes diagonal·M + weight·J into `entries`, laid out as those of `shape`. M is I if absent. */
function assemble(
  shape: BandMatrix,
  entries: Float64Array,
  diagonal: number,
  weight: number,
  J: BandMatrix,
  M?: BandMatrix,
): void {
  entries.fill(0);
  for (let i = 0; i < J.size; i++) {
    const to = shape.row(i);
    const from = J.row(i);
    for (let j = J.first(i), last = J.last(i); j <= last; j++) {
      entries[to + j] = weight * J.entries[from + j];
    }
    if (!M) entries[to + i] += diagonal;
    else
      for (let j = M.first(i); j <= M.last(i); j++)
        entries[to + j] += diagonal * M.entries[from + j];
  }
}

/**
 * I − hA⊗J in the eigenbasis of A, where it falls apart into I − hλJ for each real eigenvalue λ and
 * each conjugate pair (Butcher; Bickart). For three stages that is a fifth of the work.
 */
export class TransformedMatrix {
  /** One factorisation for each eigenvalue, made when first needed. */
  private blocks: (LU | ComplexLU)[] = [];
  private readonly bandwidth: number;
  private readonly mass?: BandMatrix;
  private readonly basis: Eigenbasis;
  private readonly W: Float64Array[];
  private readonly pool: Float64Array;

  constructor(basis: Eigenbasis, system: OdeSystem) {
    const [m, n] = [Math.sqrt(basis.T.length), system.dimension];
    this.basis = basis;
    this.mass = system.mass;
    this.bandwidth = halfWidth(system);
    this.pool = new Float64Array(m * n);
    this.W = slices(m, n, this.pool);
  }

  /** Factorises the blocks. False if one is singular. */
  factor(h: number, J: BandMatrix): boolean {
    if (this.blocks.length === 0)
      this.blocks = this.basis.values.map(
        ({ im }) => new (im ? ComplexLU : LU)(J.size, this.bandwidth),
      );
    for (let i = 0; i < this.blocks.length; i++) {
      const block = this.blocks[i];
      const { re, im } = this.basis.values[i];
      assemble(block, block.entries, 1, -h * re, J, this.mass);
      if (block instanceof ComplexLU) assemble(block, block.imaginary, 0, -h * im, J);
      if (!block.factor()) return false;
    }
    return true;
  }

  /** Solves with I − hλJ alone. False unless λ is a real eigenvalue of A. */
  solveBlock(lambda: number, b: Float64Array): boolean {
    for (let i = 0; i < this.blocks.length; i++) {
      const block = this.blocks[i];
      if (block instanceof ComplexLU || this.basis.values[i].re !== lambda) continue;
      block.solve(b);
      return true;
    }
    return false;
  }

  /** Solves in place. Component k of stage i is at k·m + i. */
  solve(b: Float64Array): void {
    const { W, pool, blocks } = this;
    const { T, inverse } = this.basis;
    mixStages(inverse, b, 'by component', pool, 'by stage');
    for (let i = 0, j = 0; i < blocks.length; i++) {
      const block = blocks[i];
      if (block instanceof ComplexLU) block.solve(W[j++], W[j++]);
      else block.solve(W[j++]);
    }
    mixStages(T, pool, 'by stage', b, 'by component');
  }
}

/** Where component k of stage i is kept: at k·m + i, or at i·n + k. */
type Layout = 'by component' | 'by stage';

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
