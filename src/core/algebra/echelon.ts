/** The entries of a row that are not 0, by column. */
export type SparseRow = Map<number, number>;

/** A difference that keeps less than this share of its terms is taken to be 0, whatever the units. */
const CANCELLED = 1e-11;
/** An entry this far below the terms that led to it is also taken to be 0. */
const ROUNDING = 1e-14;

/** a − m·b, or 0 if that cancels. */
export function less(a: number, m: number, b: number): number {
  const difference = a - m * b;
  return Math.abs(difference) <= CANCELLED * Math.abs(a) ? 0 : difference;
}

interface Pivot {
  row: number;
  column: number;
  block: number;
}

/**
 * Gaussian elimination for the rank of a sparse matrix of any shape. The columns come in blocks,
 * which are cleared one after another, each with rook pivoting.
 */
export class Echelon {
  readonly rows: SparseRow[];
  readonly pivots: Pivot[] = [];
  /** The rows that became 0: each shows that some rows are dependent. */
  readonly zeroRows: number[];
  private readonly steps: { to: number; from: number; multiple: number }[] = [];
  /** The size of the terms that led to each changed entry. */
  private readonly terms: SparseRow[];
  /** For each column, the rows without a pivot that have an entry there. */
  private readonly users = new Map<number, Set<number>>();

  constructor(rows: SparseRow[], blockOf: (column: number) => number = () => 0) {
    this.rows = rows.map(() => new Map());
    this.terms = rows.map(() => new Map());
    rows.forEach((row, i) => row.forEach((x, j) => this.set(i, j, x)));
    const scales = rows.map((row) => Math.max(0, ...[...row.values()].map(Math.abs)));
    const open = new Set(rows.keys());
    for (const block of [...new Set([...this.users.keys()].map(blockOf))].sort((a, b) => a - b)) {
      const inBlock = (i: number) => [...this.rows[i].keys()].filter((j) => blockOf(j) === block);
      for (const first of [...open]) {
        while (open.has(first) && inBlock(first).length > 0) {
          const size = (i: number, j: number) => Math.abs(this.entry(i, j)) / scales[i];
          let [row, column] = [first, NaN];
          for (let before = -1; before !== row;) {
            const i = (before = row);
            const j = (column = inBlock(i).reduce((a, b) => (size(i, b) > size(i, a) ? b : a)));
            for (const k of this.users.get(j) ?? []) if (size(k, j) > 2 * size(row, j)) row = k;
          }
          open.delete(row);
          this.eliminate({ row, column, block });
        }
      }
    }
    this.zeroRows = [...open];
  }

  entry(i: number, j: number): number {
    return this.rows[i].get(j) ?? 0;
  }

  /** A right side after the row operations, in any arithmetic that has a − m·b. */
  reduce<T>(b: readonly T[], minus: (a: T, m: number, b: T) => T): T[] {
    const result = [...b];
    for (const { to, from, multiple } of this.steps) {
      result[to] = minus(result[to], multiple, result[from]);
    }
    return result;
  }

  /** Completes x from a reduced right side. A column that has neither pivot nor value counts as 0. */
  substitute<T>(
    reduced: readonly T[],
    minus: (a: T, m: number, b: T) => T,
    over: (a: T, divisor: number) => T,
    x = new Map<number, T>(),
    pivots = this.pivots,
  ): Map<number, T> {
    for (const { row, column } of pivots.toReversed()) {
      let rest = reduced[row];
      for (const [j, entry] of this.rows[row]) {
        const known = x.get(j);
        if (j !== column && known !== undefined) rest = minus(rest, entry, known);
      }
      x.set(column, over(rest, this.entry(row, column)));
    }
    return x;
  }

  solve(b: readonly number[], x?: SparseRow, pivots?: Pivot[]): SparseRow {
    return this.substitute(this.reduce(b, less), less, (a, divisor) => a / divisor, x, pivots);
  }

  /** The rows of which these have become combinations, themselves included. */
  origins(rows: number[]): number[] {
    // Unequal weights keep the combinations from cancelling each other.
    const weights = new Map(rows.map((i, k) => [i, Math.log(k + Math.PI)]));
    for (const { to, from, multiple } of this.steps.toReversed()) {
      weights.set(from, less(weights.get(from) ?? 0, multiple, weights.get(to) ?? 0));
    }
    return [...weights].flatMap(([i, weight]) => (weight === 0 ? [] : i));
  }

  /** The factor by which cancellation has magnified an entry's rounding error. */
  private growth(i: number, j: number): number {
    return Math.max(1, (this.terms[i].get(j) ?? 0) / Math.abs(this.entry(i, j)));
  }

  private set(i: number, j: number, x: number): void {
    const users = this.users.get(j) ?? new Set();
    this.users.set(j, users);
    if (x === 0) {
      this.rows[i].delete(j);
      users.delete(i);
    } else {
      this.rows[i].set(j, x);
      users.add(i);
    }
  }

  private eliminate(pivot: Pivot): void {
    const { row: from, column } = pivot;
    this.pivots.push(pivot);
    for (const j of this.rows[from].keys()) this.users.get(j)?.delete(from);
    for (const to of [...(this.users.get(column) ?? [])]) {
      const multiple = this.entry(to, column) / this.entry(from, column);
      this.steps.push({ to, from, multiple });
      const growth = Math.max(this.growth(to, column), this.growth(from, column));
      for (const [j, x] of this.rows[from]) {
        const own = this.entry(to, j);
        const terms = Math.max(
          own && Math.abs(own) * this.growth(to, j),
          Math.abs(multiple * x) * Math.max(growth, this.growth(from, j)),
        );
        const rest = less(own, multiple, x);
        this.terms[to].set(j, terms);
        this.set(to, j, j === column || Math.abs(rest) <= ROUNDING * terms ? 0 : rest);
      }
    }
  }
}
