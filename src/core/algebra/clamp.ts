/** The nearest number to x from `low` to `high`. Should they cross, `high` wins. */
export const clamp = (x: number, low: number, high: number): number =>
  Math.min(Math.max(x, low), high);
