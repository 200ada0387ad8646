import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { run } from '../../../src/cli/solve.ts';
import { range } from '../../../src/core/algebra/field.ts';
import { leastSquares } from '../../../src/core/algebra/qr.ts';
import { reductionFrames } from '../../../src/core/dae/display/reduction-frames.ts';
import {
  selectDummies,
  statesOf,
  systemJacobian,
} from '../../../src/core/dae/reduction/dummies.ts';
import { blocksOf, match } from '../../../src/core/dae/reduction/matching.ts';
import { structureOf } from '../../../src/core/dae/reduction/pantelides.ts';
import { reduce, withDummies } from '../../../src/core/dae/reduction/reduce.ts';
import { typeset } from '../../../src/core/expression/typeset.ts';
import { PROBLEMS, requireProblem } from '../../../src/core/problems/catalogue.ts';
import { residualsOf } from '../../../src/core/problems/implicit/residuals.ts';
import { changeProblem, isImplicit, type Problem } from '../../../src/core/problems/problem.ts';
import { solve } from '../../../src/core/solvers/solve.ts';
import tables from '../../fixtures/tables/drift.json' with { type: 'json' };
import { distance, method } from '../solvers/systems.ts';
import { chainOfPendulums, PENDULUM, typed } from './models.ts';

const CHAIN = requireProblem('derivative-chain');
const LINEAR = typed(`x1 + x2 + sin(t) = 0; x1 + x2 + x3 + t = 0; x1 + x4 + t^2 = 0
2x1'' + x2'' + x3'' + x4' + 1 = 0; x1(0) = 0, x2(0) = 0, x2'(0) = 1`);
const NEEDLESS = typed("x' + y' = 1; x - y = 0; x(0) = 0");
const SWING = requireProblem('pendulum-large-swing');

const lastFrame = (problem: Problem) => reductionFrames(problem).slice(-1)[0];
const equations = (problem: Problem) =>
  Object.fromEntries(
    lastFrame(problem).rows.map(({ label, tex }) => [
      label,
      tex.replace(/\\(,|mathrm|left|right)|[{} ]/g, ''),
    ]),
  );

describe('the structure', () => {
  it.each([
    ['a chain', CHAIN, [1, 0, 2], [2, 1, 0], 0, 3, [[2], [0], [1]]],
    ['a linear system', LINEAR, [2, 2, 1, 0], [2, 2, 2, 1], 2, 2, [[2], [0, 1, 3]]],
    ['the pendulum', typed(PENDULUM), [0, 0, 2], [2, 2, 0], 2, 3, [range(3)]],
    ['the first-order pendulum', SWING, [1, 1, 0, 0, 2], [2, 2, 1, 1, 0], 2, 3, [range(5)]],
    [
      'a hidden constraint',
      requireProblem('hidden-constraint'),
      [0, 0, 1],
      [1, 1, 0],
      1,
      2,
      [[0], [2], [1]],
    ],
    ['a needless differentiation', NEEDLESS, [0, 1], [1, 1], 1, 1, [[0, 1]]],
    ['a singular pencil', requireProblem('singular-pencil'), [0, 1], [1, 1], 1, 1, [[0, 1]]],
  ])('of %s', (_, problem, nu, mu, freedom, index, blocks) => {
    const structure = structureOf(residualsOf(problem));
    expect(structure).toMatchObject({ nu, mu, freedom, index });
    expect(structure.blocks.map((block) => block.equations)).toEqual(blocks);
  });

  it('of a chain of pendulums has two degrees of freedom for each', () => {
    expect(structureOf(residualsOf(typed(chainOfPendulums(12))))).toMatchObject({
      freedom: 24,
      index: 3,
    });
    expect(lastFrame(typed(chainOfPendulums(12))).description).toMatch(
      /36 equations are too many.* 12 of them/,
    );
  });

  it('sorts any pattern into irreducible blocks, none of which needs a later one', () => {
    const patterns = fc.array(fc.array(fc.nat(6), { maxLength: 2 }), {
      minLength: 7,
      maxLength: 7,
    });
    const holds = (extra: number[][]) => {
      const edges = (i: number) => [...extra[i], (3 * i) % 7];
      const { owners, shortage } = match(7, edges);
      expect(shortage).toBeUndefined();
      const known = new Set<number>();
      for (const block of blocksOf(edges, owners)) {
        for (const start of block.equations) {
          const reached = new Set([start]);
          for (const i of reached)
            for (const j of edges(i)) if (!known.has(j)) reached.add(owners[j]);
          expect(reached).toEqual(new Set(block.equations));
        }
        block.unknowns.forEach((j) => known.add(j));
      }
      expect(known.size).toBe(7);
    };
    fc.assert(fc.property(patterns, holds), { seed: 1 });
  });

  it('names the equations of a structurally singular system', () => {
    expect(() => reductionFrames(typed("x' = y + z; 0 = x - t; 0 = x^2 - t^2"))).toThrow(
      /structurally singular: equations 2 \(0 = x - t\) and 3 .* only x .* left for z/,
    );
  });

  it('says when it misleads, in either direction', () => {
    expect(() => reduce(requireProblem('singular-pencil'))).toThrow(
      /equations 1 .* and 2 .* singular/,
    );
    expect(lastFrame(requireProblem('singular-pencil')).description).toMatch(
      /index is 1.*may then differ/,
    );
    const cancelling = typed(
      "x2' + x3' + x1 = t; x2' + x3' + x2 = 0; x4' + x5' + x3 = 0; x4' + x5' + x4 = 0; 0 = x5 - t; x2(0) = 0, x3(0) = 1",
    );
    expect(
      reductionFrames(cancelling)
        .map(({ description }) => description)
        .join(),
    ).toMatch(/structural index is 3.*true index is 1/);
  });
});

describe('the dummy derivatives', () => {
  it.each([
    [CHAIN, []],
    [LINEAR, ['x2', "x2'"]],
    [typed(PENDULUM), ['y', "y'"]],
    [changeProblem(typed(PENDULUM), { initial: { x: 0.6, y: -0.8, "y'": 0 } }), ['x', "x'"]],
  ])('leave the right states, case %#', (problem, states) => {
    const { differentiated: system, z0 } = reduce(problem);
    const selection = selectDummies(system.structure.nu, systemJacobian(system, 0, z0));
    expect(statesOf(system, selection).map((slot) => system.name(slot))).toEqual(states);
  });

  it('are written as by hand', () => {
    expect(equations(typed(PENDULUM))).toEqual({
      '(1)': 'D^2x=-\\lambdax',
      '(2)': "y''=-\\lambday-g",
      '(3)': 'x^2+y^2=1',
      '(3)′': "2xDx+2yy'=0",
      '(3)″': "2(Dx)^2+2xD^2x+2y'^2+2yy''=0",
    });
    expect(equations(typed(chainOfPendulums(2)))['(6)′']).toMatch(
      /^2\(x_2-x_1\)\(Dx_2-Dx_1\)\+2\(y_2-y_1\)\(y_2'-y_1'\)=0$/,
    );
    expect(equations(typed("x' = y; 0 = sin(k x) - 1/(1 + t); k = 2"))['(2)′']).toBe(
      '0=kDx\\operatornamecos\\mathopen(kx)+\\frac1(1+t)^2',
    );
  });

  it('can be typeset for the whole catalogue', () => {
    for (const problem of PROBLEMS.filter(isImplicit)) {
      for (const { tex } of lastFrame(problem).rows) expect(typeset(tex)).toContain('katex');
    }
  });
});

describe('a run with dummy pivoting', () => {
  const END = [
    -0.4836301053036, -0.875272483998, -1.4516190217994, 0.80208926158262, 3.625817451994,
  ];

  it.each(['radau-iia-3', 'dormand-prince-5-4', 'bdf-4', 'gear-bdf'])(
    'reaches the reference with %s',
    (id) => {
      const reduced = reduce(SWING);
      const solver = withDummies(id === 'gear-bdf' ? id : method(id), reduced);
      const { y, failure } = solve(solver, reduced.system, { tol: 1e-9 });
      expect(failure).toBeUndefined();
      END.forEach((value, k) => expect(y[k]).toBeCloseTo(value, 4));
    },
  );

  it('is a flag of the command, and serves a Rosenbrock method on a moving constraint', async () => {
    const log = vi.spyOn(console, 'log').mockImplementation(() => {});
    await run(['grk4t', 'brenan-petzold-linear', '--steps', '200', '--reduce', '--json']);
    const { y } = JSON.parse(log.mock.calls[0][0]);
    log.mockRestore();
    expect(y[4]).toBeCloseTo(Math.E * Math.sin(1), 6);
  });

  it('keeps the order of the method in every variable', () => {
    const reduced = reduce(SWING);
    const [coarse, fine] = [200, 400].map(
      (steps) => solve(withDummies(method('radau-iia-2'), reduced), reduced.system, { steps }).y,
    );
    END.forEach((value, k) =>
      expect(Math.log2((coarse[k] - value) / (fine[k] - value))).toBeCloseTo(3, 0),
    );
  });

  it('pivots where |x| = |y|', () => {
    const rows = new Map(
      tables['pendulum-dummy-pivots'].recomputed.map(([name, ...values]) => [name, values]),
    );
    const reduced = reduce(SWING);
    function pivots(h: number, tEnd: number) {
      const times: number[] = [];
      const onPivot = (t: number) => times.push(t);
      solve(withDummies(method('rk4'), reduced, { margin: 1 + 1e-9, onPivot }), reduced.system, {
        h,
        tEnd,
      });
      return times.slice(1);
    }
    const first = pivots(0.004, 8.626);
    expect([first.length]).toEqual(rows.get('pivots per period'));
    first.forEach((t, k) => expect(t).toBeCloseTo(Number(rows.get('first pivot times')?.[k]), 2));
    const all = pivots(0.08, 1000);
    expect([all.filter((t) => t <= 100).length]).toEqual(rows.get('pivots up to t = 100'));
    expect([all.length]).toEqual(rows.get('pivots up to t = 1000'));
  });

  it.each([
    ['period', SWING],
    [
      'period of the small swing',
      changeProblem(SWING, { initial: { x: 'sin(1/10)', y: '-cos(1/10)', u: 0, v: 0 } }),
    ],
  ])('comes back after the %s', (name, problem) => {
    const [, tEnd] =
      tables['pendulum-dummy-pivots'].recomputed.find((row) => row[0] === name) ?? [];
    const reduced = reduce(problem);
    const solver = withDummies(method('dormand-prince-5-4'), reduced);
    const { y } = solve(solver, reduced.system, { tol: 1e-10, tEnd: Number(tEnd) });
    expect(distance(y, reduced.system.y0)).toBeLessThan(2e-8);
  });

  it('swings through full turns on the circle, also between the steps', () => {
    const reduced = reduce(changeProblem(typed(PENDULUM), { initial: { "y'": -3 } }));
    const times = range(200).map((k) => k / 20);
    const { samples, failure } = solve(
      withDummies(method('radau-iia-3'), reduced),
      reduced.system,
      { tol: 1e-6, times },
    );
    const [x, y] = ['x', 'y'].map((name) => samples?.y[reduced.system.names.indexOf(name)] ?? []);
    expect(failure).toBeUndefined();
    expect(Math.max(...y)).toBeGreaterThan(0.999);
    for (const k of times.keys()) expect(Math.hypot(x[k], y[k])).toBeCloseTo(1, 13);
  });

  it('solves a system with no freedom, and one with a moving constraint', () => {
    const chain = reduce(CHAIN);
    for (const x of solve(withDummies(method('radau-iia-3'), chain), chain.system).y)
      expect(x).toBeCloseTo(Math.E, 12);
    const linear = reduce(requireProblem('brenan-petzold-linear'));
    const { y } = solve(withDummies(method('radau-iia-3'), linear), linear.system, { tol: 1e-9 });
    expect(y[4]).toBeCloseTo(Math.E * Math.sin(1), 6);
  });
});

it('finds the shortest least-squares solution of a deficient system', () => {
  const columns = [
    [1, 1, 0],
    [1, 1, 0],
  ].map((column) => Float64Array.from(column));
  for (const x of leastSquares(columns, Float64Array.of(1, 3, 5))) expect(x).toBeCloseTo(1, 14);
});
