import { range } from '../algebra/field.ts';

export interface Trajectory {
  t: Float64Array;
  /** The number of each point, from 0. */
  n: Float64Array;
  /** One array for each component. */
  y: Float64Array[];
  /** The size and the order of the step that led to each point; NaN at the first. */
  h: Float64Array;
  order: Float64Array;
  /** Whether points were dropped to bound the memory. The extremes are always kept. */
  thinned: boolean;
}

/** A row holds the number of its step, t, order and h, and then y. */
const [STEP, T, ORDER, H, Y] = range(5);
const DEFAULT_POINTS = 20_000;
const FEWEST_POINTS = 100;
const MOST_DOUBLES = 4e6;
/** Larger systems keep the extremes of this many groups of neighbouring components. */
const GROUPS = 8;

/**
 * Records a run in bounded memory. When it is full, the steps are put into buckets of equal length,
 * and each bucket keeps only the rows in which h or a component is least or greatest.
 */
export class Recorder {
  private rows: Float64Array;
  private count = 0;
  private steps = 0;
  private readonly width: number;
  private readonly capacity: number;
  /** Channel i is the columns from `edges[i]` up to `edges[i + 1]`. */
  private readonly edges: number[];

  constructor(dimension: number, maxPoints = DEFAULT_POINTS) {
    this.width = Y + dimension;
    const affordable = Math.floor(MOST_DOUBLES / this.width);
    this.capacity = Math.max(FEWEST_POINTS, Math.min(maxPoints, affordable));
    this.rows = new Float64Array(FEWEST_POINTS * this.width);
    const groups = Math.min(dimension, GROUPS);
    this.edges = [H, ...range(groups + 1).map((g) => Y + Math.floor((g * dimension) / groups))];
  }

  add(t: number, y: Float64Array, h: number, order: number): void {
    if (this.count * this.width === this.rows.length) this.makeRoom();
    const { rows } = this;
    const at = this.count++ * this.width;
    rows[at + STEP] = this.steps++;
    rows[at + T] = t;
    rows[at + ORDER] = order;
    rows[at + H] = h;
    for (let k = 0; k < y.length; k++) rows[at + Y + k] = y[k];
  }

  trajectory(): Trajectory {
    const thinned = this.count < this.steps;
    if (thinned) this.thin();
    const { count, width, rows } = this;
    const table = new Float64Array(count * width);
    const column = (j: number) => {
      const values = table.subarray(j * count, (j + 1) * count);
      for (let i = 0; i < count; i++) values[i] = rows[i * width + j];
      return values;
    };
    const y = range(width - Y).map((k) => column(Y + k));
    return { t: column(T), n: column(STEP), y, h: column(H), order: column(ORDER), thinned };
  }

  private makeRoom(): void {
    if (this.count === this.capacity) return this.thin();
    const grown = new Float64Array(Math.min(4 * this.count, this.capacity) * this.width);
    grown.set(this.rows);
    this.rows = grown;
  }

  /** Frees at least half the rows. Buckets only ever merge, since their length is a power of 2. */
  private thin(): void {
    const { rows, width, count, edges } = this;
    const buckets = Math.floor((this.capacity / 2 - 2) / (2 * (edges.length - 1)));
    const length = 2 ** Math.ceil(Math.log2(this.steps / buckets));
    const keep = new Uint8Array(count);
    keep[0] = keep[count - 1] = 1;
    for (let from = 0, to = 0; from < count; from = to) {
      const end = (Math.floor(rows[from * width + STEP] / length) + 1) * length;
      while (to < count && rows[to * width + STEP] < end) to++;
      for (let c = 1; c < edges.length; c++) this.markExtremes(keep, from, to, c);
    }
    this.count = 0;
    for (let i = 0; i < count; i++) {
      if (keep[i]) rows.copyWithin(this.count++ * width, i * width, (i + 1) * width);
    }
  }

  private markExtremes(keep: Uint8Array, from: number, to: number, channel: number): void {
    const { rows, width, edges } = this;
    let least = Infinity;
    let greatest = -Infinity;
    let lowest = from;
    let highest = from;
    for (let i = from; i < to; i++) {
      for (let j = edges[channel - 1]; j < edges[channel]; j++) {
        const x = rows[i * width + j];
        if (x < least) {
          least = x;
          lowest = i;
        }
        if (x > greatest) {
          greatest = x;
          highest = i;
        }
      }
    }
    keep[lowest] = keep[highest] = 1;
  }
}

/** Where steps were thrown away, and how long they were. */
export interface Rejections {
  t: number[];
  h: number[];
}

const MOST_REJECTIONS = 10_000;

/** Keeps every rejection while they are few; then every second, every fourth, … */
export function rejectionLog() {
  const rejections: Rejections = { t: [], h: [] };
  let seen = 0;
  let stride = 1;
  const add = (t: number, h: number) => {
    if (seen++ % stride !== 0) return;
    rejections.t.push(t);
    if (rejections.h.push(h) < MOST_REJECTIONS) return;
    rejections.t = rejections.t.filter((_, i) => i % 2 === 0);
    rejections.h = rejections.h.filter((_, i) => i % 2 === 0);
    stride *= 2;
  };
  return { rejections, add };
}
