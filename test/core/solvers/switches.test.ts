import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { loadMethod, readProblem, solve, type SolveOptions } from '../../../src/core/index.ts';
import { Graph } from '../../../src/core/expression/graph.ts';
import { enclosure } from '../../../src/core/expression/interval.ts';
import { compile } from '../../../src/core/expression/program.ts';
import { FUNCTIONS } from '../../../src/core/expression/tree.ts';
import { solve as run } from '../../../src/core/solvers/solve.ts';
import { typed } from './systems.ts';

const DOPRI = 'dormand-prince-5-4';
const JUMP = "y' = y < 1 ? 1 : 10; y(0) = 0; t in [0, 2]";
const solveText = (text: string, id = DOPRI, options: SolveOptions = { tol: 1e-8 }) =>
  solve(id, readProblem(text), options);

it.each(FUNCTIONS)('the bounds on %s hold its values', (name) => {
  const G = new Graph();
  const x = G.input(0);
  const node = G.apply(name, G.sub(G.mul(x, x), G.div(x, G.constant(0.7))));
  const [bound, value, out] = [enclosure([node]), compile([node], 0), new Float64Array(1)];
  const point = fc.integer({ min: -300, max: 300 }).map((n) => n / 100);
  fc.assert(
    fc.property(fc.tuple(point, point, point), (points) => {
      const [a, inside, b] = points.toSorted((p, q) => p - q);
      const [[low, high]] = bound(() => [a, b]);
      value(inside, [], out);
      return !(out[0] < low || out[0] > high);
    }),
    { seed: 1 },
  );
});

describe('switches', () => {
  it('are found wherever a pulse lies, and however brief it is', () => {
    const [centre, digits] = [fc.integer({ min: 1, max: 999 }), fc.integer({ min: 3, max: 7 })];
    fc.assert(
      fc.property(centre, digits, fc.constantFrom('t', 'x'), (c, d, u) => {
        const pulse = `(${u} - ${c / 100})^2 < 1e-${2 * d} ? 1e${d} : 0`;
        const { y } = solveText(`y' = ${pulse}; x' = 1; y(0) = 0; x(0) = 0; t in [0, 10]`);
        expect(y[0]).toBeCloseTo(2, 5);
      }),
      { seed: 1, numRuns: 30 },
    );
  });

  it('are located at every point of a grid', () => {
    const { y, stats } = solve(DOPRI, {
      variables: ['u'],
      equations: ['u < 1 ? 1 : 10'],
      initial: ['x'],
      interval: ['0', '1'],
      grid: { points: '19', domain: ['0', '1'], boundary: [['0', '0']] },
    });
    expect(y).toEqual(y.map((_, k) => expect.closeTo(1 + (k + 1) / 2, 9)));
    expect(stats.switches).toBe(19);
  });

  it('leave the dense output right on both sides', () => {
    const { samples } = solveText(JUMP, 'gear-bdf', { times: [0.5, 0.999, 1.001, 2] });
    expect(samples?.y[0]).toEqual([0.5, 0.999, 1.01, 11].map((y) => expect.closeTo(y, 9)));
  });

  it('are not looked for at a fixed step, on request, or in a smooth problem', () => {
    expect(solveText(JUMP, 'forward-euler', { steps: 3 }).y[0]).toBeCloseTo(8, 12);
    expect(solveText(JUMP, DOPRI, { switches: 'ignored' }).stats.switches).toBeUndefined();
    expect(typed("y' = (1 + y^2)^sin(t); y(0) = 0").switching).toBeUndefined();
  });

  it('do not count in a branch that is not taken', () => {
    const { y, stats } = solveText("y' = t < 1 ? 0 : floor(1/t); y(0) = 0; t in [0, 2]");
    expect([y[0], stats.switches]).toEqual([0, 1]);
  });

  it.each(['t - 1', '1 - t'])('are stepped over where f is infinite, as log|%s| is', (x) => {
    expect(solveText(`y' = log(abs(${x})); y(0) = 0; t in [0, 2]`).y[0]).toBeCloseTo(-2, 4);
  });

  it('are held apart for runs that overlap', () => {
    const [system, method] = [typed(JUMP), loadMethod(DOPRI)];
    const observe = () => void run(method, system);
    expect(run(method, system, {}, { observe }).y[0]).toBeCloseTo(11, 9);
  });

  it.each([
    ["y' = y < 1 ? 1 : -1; y(0) = 0; t in [0, 3]", 1],
    ["y' = y > 0 ? -1 : 2; y(0) = 0; t in [0, 3]", 0],
    ["x' = v; v' = -x - 2 sign(v) + 1; x(0) = 0; v(0) = 1; t in [0, 3]", Math.PI / 4],
    ["y' = floor(1e9 t); y(0) = 0; t in [0, 1]", 0],
  ])('end a run that slides or chatters: %s', (text, t) => {
    for (const id of [DOPRI, 'gear-bdf']) {
      expect(solveText(text, id).failure).toMatchObject({
        cause: 'chattering',
        t: expect.closeTo(t, 4),
      });
    }
  });

  it('end a run in which they pile up, long before the limit on steps', () => {
    const { failure, stats } = solveText(
      "x' = v; v' = -sign(x) - v; x(0) = 1; v(0) = 0; t in [0, 40]",
    );
    expect(failure?.cause).toBe('chattering');
    expect(stats.switches).toBeLessThan(2000);
  });
});
