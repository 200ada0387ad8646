/**
 * The damped Newton method, in any arithmetic. `stepFrom(x)` is undefined if x is good enough.
 * Else it gives, for k = 0, 1, …, the point x + Δx/2^k if that lessens the residual enough.
 * The result is the last point reached, which the caller must judge.
 */
export function dampedNewton<Point>(
  x: Point,
  most: { iterations: number; trials: number },
  stepFrom: (x: Point, count: number) => ((k: number) => Point | undefined) | undefined,
): Point {
  for (let count = 0; count < most.iterations; count++) {
    const halved = stepFrom(x, count);
    let next: Point | undefined;
    for (let k = 0; halved && !next && k < most.trials; k++) next = halved(k);
    if (!next) break;
    x = next;
  }
  return x;
}
