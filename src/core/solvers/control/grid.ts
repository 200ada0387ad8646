import { Graph } from '../../expression/graph.ts';
import { compile } from '../../expression/program.ts';
import { buildFormula, parseFormula } from '../../problems/formula.ts';
import { at, Refusal } from '../../refusal.ts';

const NAMES = new Set(['n', 'u', 'pi', 'e']);

/**
 * The times t_0, …, t_N of a grid whose point n lies at the value of a formula in n and u = n/N,
 * shifted and stretched to fit the interval.
 */
export function gridTimes(formula: string, N: number, t0: number, tEnd: number): Float64Array {
  const G = new Graph();
  const nodes = new Map([
    ['n', G.input(0)],
    ['u', G.input(1)],
    ['pi', G.constant(Math.PI)],
    ['e', G.constant(Math.E)],
  ]);
  const lookUp = (name: string) => {
    const node = nodes.get(name);
    if (!node) throw new Refusal(`unknown name "${name}": use n, the point's number, or u = n/N`);
    return node;
  };
  const program = compile(
    [at('grid', () => buildFormula(G, parseFormula(formula, NAMES), lookUp))],
    1,
  );
  const [index, out] = [new Float64Array(1), new Float64Array(1)];
  const places = Float64Array.from({ length: N + 1 }, (_, n) => {
    index[0] = n;
    program(n / N, index, out);
    if (!Number.isFinite(out[0])) throw new Refusal(`has no finite value at n = ${n}`, 'grid');
    return out[0];
  });
  const times = places.map((x) => t0 + ((x - places[0]) / (places[N] - places[0])) * (tEnd - t0));
  times[N] = tEnd;
  const stuck = times.findIndex((t, n) => n > 0 && !((t - times[n - 1]) / (tEnd - t0) > 0));
  if (stuck > 0) throw new Refusal(`point ${stuck} does not lie beyond point ${stuck - 1}`, 'grid');
  return times;
}
