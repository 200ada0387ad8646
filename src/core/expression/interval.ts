// Moore, Interval Analysis. Bounds are rounded as the values are, not outwards.
import { subgraph, type Node } from './graph.ts';
import { executeOne } from './machine.ts';

type Interval = [low: number, high: number];

const ANYTHING: Interval = [-Infinity, Infinity];
const hull = (...values: number[]): Interval => [Math.min(...values), Math.max(...values)];

/** Whether [a, b] holds a point x + k·period. */
const meets = ([a, b]: Interval, x: number, period: number) =>
  Math.floor((b - x) / period) >= Math.ceil((a - x) / period);

/** The range of a function of one argument. Between its turning points, its ends give it. */
function rangeOfFunction({ op, args }: Node, x: Interval): Interval {
  if (op === 'constant' || op === 'input') return x;
  const power = args[1]?.value ?? 0;
  const at = (u: number) => {
    const value = [u];
    executeOne(op, value, value, [power]);
    return value[0];
  };
  const needsPositive = op === 'sqrt' || op === 'log' || !Number.isInteger(power);
  const bound = op === 'asin' || op === 'acos' ? 1 : Infinity;
  const ends = x.map((u) => at(Math.min(bound, Math.max(needsPositive ? 0 : -bound, u))));
  if (op === 'sin' || op === 'cos') {
    const crest = op === 'sin' ? Math.PI / 2 : 0;
    if (meets(x, crest, 2 * Math.PI)) ends.push(1);
    if (meets(x, crest + Math.PI, 2 * Math.PI)) ends.push(-1);
  } else if (op === 'tan' && meets(x, Math.PI / 2, Math.PI)) return ANYTHING;
  else if (x[0] < 0 && x[1] > 0) ends.push(at(0));
  return hull(...ends);
}

function rangeOf(node: Node, a: Interval, b: Interval, c: Interval): Interval {
  switch (node.op) {
    case '+':
      return [a[0] + b[0], a[1] + b[1]];
    case '-':
      return [a[0] - b[1], a[1] - b[0]];
    case '*':
      if (a === b) return hull(a[0] * a[0], a[1] * a[1], Math.max(0, a[0] * a[1]));
      return hull(a[0] * b[0], a[0] * b[1], a[1] * b[0], a[1] * b[1]);
    case '/':
      if (b[0] <= 0 && b[1] >= 0) return ANYTHING;
      return hull(a[0] / b[0], a[0] / b[1], a[1] / b[0], a[1] / b[1]);
    case 'select':
      return a[0] > 0 ? b : a[1] <= 0 ? c : hull(...b, ...c);
    default:
      return rangeOfFunction(node, a);
  }
}

/** Bounds on the outputs, given bounds on each input. A bound that is NaN says nothing. */
export function enclosure(outputs: Node[]): (input: (position: number) => Interval) => Interval[] {
  const nodes = subgraph(outputs);
  const places = new Map(nodes.map((node, i) => [node, i]));
  const place = (node: Node) => places.get(node) ?? 0;
  const args = nodes.map((node) => node.args.map(place));
  const results = outputs.map(place);
  const ranges = nodes.map(({ value }): Interval => [value, value]);
  return (input) => {
    nodes.forEach((node, i) => {
      if (node.op === 'constant') return;
      const own = args[i];
      ranges[i] =
        node.op === 'input'
          ? input(node.value)
          : rangeOf(node, ranges[own[0]], ranges[own[1] ?? i], ranges[own[2] ?? i]);
    });
    return results.map((i) => ranges[i]);
  };
}
