import { describe, expect, it } from 'vitest';
import { loadMethod } from '../../../src/core/index.ts';
import type { OdeSystem } from '../../../src/core/problems/system.ts';
import { attempt, Refusal } from '../../../src/core/refusal.ts';
import { createContext } from '../../../src/core/solvers/context.ts';
import { steppingOf, prepare } from '../../../src/core/solvers/lowered/prepare.ts';
import { VARIANTS } from '../../../src/core/solvers/lowered/variants.ts';
import {
  CHOICES,
  isSet,
  type OptionName,
  type SolveOptions,
} from '../../../src/core/solvers/options.ts';
import { offeredOptions } from '../../../src/core/solvers/schemes/offered.ts';
import {
  BUILT_IN_SOLVERS,
  findSolver,
  METHOD_SCHEMES,
} from '../../../src/core/solvers/schemes/table.ts';
import { solve, type Run } from '../../../src/core/solvers/solve.ts';
import { GENERAL, system, typed } from './systems.ts';

const STIFF = typed(`x' = -300*(x - cos(t)) - sin(t) + (y - exp(-t))^2
y' = -y + (x - cos(t))*y
x(0) = 1
y(0) = 1
t in [0, 1]
exact x = cos(t)
exact y = exp(-t)
split x = -300*x
split y = -y`);
const SPLIT = typed(
  "x' = y^2 - x\ny' = -x*y\nx(0) = 1\ny(0) = 1\nt in [0, 1]\nsplit x = -x\nsplit y = -x*y",
);
const PENDULUM = system('pendulum', { interval: [0, 2] });
const INDEX_1 = typed("x' = z - x\n0 = z + z^3/4 - sin(t) - x/2\nx(0) = 0\nz(0) = 0\nt in [0, 1]");
const INDEX_2 = typed("x' = z - x\n0 = x - sin(t)\nx(0) = 0\nz(0) = 1\nt in [0, 1]");

const FIXED = { steps: 40 };
const ADAPTIVE = { tol: 1e-5 };

type Case = [id: string, problem: OdeSystem, options: SolveOptions];
const both = (id: string, problem: OdeSystem): Case[] => [
  [id, problem, FIXED],
  [id, problem, ADAPTIVE],
];

/** Runs that each scheme makes. A built-in solver that is not named here runs the pendulum. */
const CASES: Record<string, Case[]> = {
  'dominant-space': [['adams-bashforth-2', STIFF, { ...FIXED, correction: 'inverse' }]],
  'inverse-multistep': [['ilmm-3', system('prothero-robinson-very-stiff'), FIXED]],
  'grid-independent': [
    ['bdf-3', GENERAL, { ...FIXED, grid: 'u + u^3' }],
    ['gi-ab4', GENERAL, ADAPTIVE],
    ['gi-kregel', GENERAL, ADAPTIVE],
  ],
  rosenbrock: [...both('rodas3', GENERAL), ['rodas3', INDEX_1, ADAPTIVE]],
  radau: [GENERAL, INDEX_1, INDEX_2].map((problem) => ['radau-iia-3', problem, { tol: 1e-8 }]),
  'one-step': [
    ...both('dormand-prince-5-4', GENERAL),
    ...both('gauss-2', GENERAL),
    ['sdirk-4-hairer-wanner', INDEX_1, ADAPTIVE],
  ],
  multivalue: ['adams-bashforth-3', 'dimsim-type2-p3'].map((id) => [id, GENERAL, FIXED]),
  'nordsieck-glm': [['dimsim-type2-p3', GENERAL, ADAPTIVE]],
  milne: [GENERAL, INDEX_1].map((problem) => ['bdf-3', problem, ADAPTIVE]),
  'gear-adams': [['gear-adams', GENERAL, ADAPTIVE]],
  'gear-bdf': [GENERAL, INDEX_1].map((problem) => ['gear-bdf', problem, ADAPTIVE]),
  'parallel-dimsim': [['parallel-dimsim', GENERAL, ADAPTIVE]],
  irks: [['irks', GENERAL, ADAPTIVE]],
  'lie-splitting': both('lie-splitting', SPLIT),
  'strang-splitting': both('strang-splitting', SPLIT),
};

const VALUES: { [Name in OptionName]?: unknown[] } = {
  ...CHOICES,
  cheapStages: ['p-pece'],
  rtol: [1e-3],
  startColumns: [2],
  oneLeg: [true],
  tripleJump: [true],
  maxOrder: [2],
  gains: [[0.6, -0.2, 0]],
  perUnitStep: [true],
  firstStep: [3e-4],
  maxStep: [0.004],
  grid: ['u + u^2'],
  dominant: [2],
  inverse: [loadMethod('ilmm-3')],
};

const reference = (id: string) => findSolver(id)?.id ?? loadMethod(id);
const numbers = ({ y, stats, trajectory, failure }: Run) =>
  JSON.stringify([[...y], stats, [...trajectory.t], failure]);

/** What the row of a scheme says that it takes in this run. */
function declared(scheme: string, [id, problem, options]: Case) {
  const context = createContext(problem, options);
  const row = METHOD_SCHEMES.find((row) => row.id === scheme);
  if (!row) return findSolver(scheme)?.takes(context) ?? {};
  const method = loadMethod(id);
  return row.takes(context, {
    typed: method,
    facts: steppingOf(method),
    variant: () => prepare(method),
  });
}

describe.each([...METHOD_SCHEMES, ...BUILT_IN_SOLVERS])('the scheme $id', (row) => {
  const cases = CASES[row.id] ?? both(row.id, PENDULUM);

  it('is changed by each option that it takes, and by no other, which draws a note', () => {
    const [taken, acting] = [new Set<string>(), new Set<string>()];
    for (const [id, problem, base] of cases) {
      const method = reference(id);
      const plain = solve(method, problem, base);
      expect(plain.failure).toBeUndefined();
      expect(plain.technique).toMatchObject({ scheme: row.id, notes: [] });
      const takes = declared(row.id, [id, problem, base]);
      for (const [name, values] of Object.entries(VALUES) as [OptionName, unknown[]][]) {
        // These pairs are contradictions, whatever the scheme.
        if (name === ('steps' in base ? 'rtol' : 'grid')) continue;
        for (const value of values.filter(isSet)) {
          const own = takes[name];
          const isTaken = typeof own === 'object' ? own.includes(String(value)) : !!own;
          const run = attempt(() =>
            solve(method, problem, { ...base, maxSteps: 500, [name]: value }),
          );
          const place = `${id} with ${JSON.stringify(base)} and ${name}: ${String(value)}`;
          // A variant, a correction or an estimator may ask for what the method has not got.
          const mayChoose =
            typeof method !== 'string' &&
            [...VARIANTS, 'estimator', 'correction', 'dominant', 'inverse', 'grid'].includes(name);
          if (run instanceof Refusal) {
            expect(
              isTaken ||
                mayChoose ||
                name in (row.refuses ?? {}) ||
                (name === 'iteration' && !!problem.dae),
              place,
            ).toBe(true);
            continue;
          }
          const { scheme, notes } = run.technique ?? {};
          if (scheme !== row.id) {
            if (!mayChoose) expect(notes, place).toMatchObject([{ option: name, hasEffect: true }]);
            acting.add(name);
          } else if (isTaken) {
            expect(notes, place).toEqual([]);
            if (!VARIANTS.includes(name)) taken.add(name);
            if (numbers(run) !== numbers(plain)) acting.add(name);
          } else {
            expect(notes, place).toMatchObject([{ option: name, hasEffect: false }]);
            expect(numbers(run), place).toBe(
              numbers(solve(method, problem, { ...base, maxSteps: 500 })),
            );
          }
        }
      }
    }
    expect([...taken].filter((name) => !acting.has(name))).toEqual([]);
  });
});

describe('a run', () => {
  const technique = (id: string, options: SolveOptions) =>
    solve(reference(id), GENERAL, options).technique;

  it('says which scheme, estimator, controller and iteration it used', () => {
    expect(technique('radau-iia-3', ADAPTIVE)).toMatchObject({
      scheme: 'radau',
      estimator: 'collocation',
      controller: 'predictive',
      iteration: 'modified-newton',
    });
    expect(technique('prince-dormand-8-7', ADAPTIVE)).toMatchObject({
      estimator: 'embedded',
      controller: 'predictive',
    });
    expect(technique('rk4', { ...ADAPTIVE, gains: [0.6, -0.2, 0] })?.controller).toBe('filter');
    expect(technique('rk4', FIXED)).toEqual({
      scheme: 'one-step',
      schemeName: 'one-step',
      notes: [],
    });
  });

  it('says so when an iteration takes Radau IIA to another scheme and estimator', () => {
    expect(technique('radau-iia-3', { ...ADAPTIVE, iteration: 'newton' })).toMatchObject({
      scheme: 'one-step',
      estimator: 'doubling',
      iteration: 'newton',
      notes: [
        {
          option: 'iteration',
          text: expect.stringContaining('changes the scheme and the estimator'),
        },
      ],
    });
  });

  it.each(['gear-bdf', 'irks'])('of %s says that an estimator has no effect', (id) => {
    expect(technique(id, { ...ADAPTIVE, estimator: 'doubling' })?.notes).toMatchObject([
      { option: 'estimator', text: expect.stringContaining('has no effect') },
    ]);
  });

  it('has no note for what a schema fills in', () => {
    const filled = {
      start: 'automatic',
      estimator: 'automatic',
      iteration: 'automatic',
      oneLeg: false,
    } as const;
    for (const id of ['rk4', 'yoshida-4']) {
      expect(solve(reference(id), PENDULUM, { ...FIXED, ...filled }).technique?.notes).toEqual([]);
    }
  });
});

describe('the options that a figure offers', () => {
  const offered = (ids: string[], options: SolveOptions) =>
    Object.fromEntries(
      Object.entries(offeredOptions(ids.map(reference), GENERAL, options)).filter(
        ([, values]) => values.length > 0,
      ),
    );

  it('are those that would act on one of its runs', () => {
    expect(offered(['rk4'], FIXED)).toEqual({ grid: ['n'] });
    expect(offered(['rk4'], {}).estimator).toEqual(['doubling', 'milne']);
    expect(Object.keys(offered(['gear-bdf'], {}))).toEqual(['iteration', 'controller']);
    expect(Object.keys(offered(['gauss-2'], FIXED))).toEqual(['tripleJump', 'iteration', 'grid']);
    expect(Object.keys(offered(['adams-bashforth-3'], FIXED))).toEqual([
      'start',
      'oneLeg',
      'grid',
      'correction',
    ]);
    expect(offered(['rk4', 'dimsim-type2-p3'], FIXED).cheapStages).toContain('fasal');
    expect(offered(['radau-iia-3'], {}).iteration).toContain('newton');
  });
});
