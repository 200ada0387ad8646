// Bundled as the package is, and run in a process of its own for each topic. Prints a list of figures.
import { spawnSync } from 'node:child_process';
import { getHeapStatistics, GCProfiler } from 'node:v8';
import { Solver as Odex } from 'odex';
import { readTypedProblem } from '../../../src/core/formats/problem-file.ts';
import { requireMethod } from '../../../src/core/methods/catalogue.ts';
import { requireProblem } from '../../../src/core/problems/catalogue.ts';
import { changeProblem, type Changes } from '../../../src/core/problems/problem.ts';
import { compileProblem, type OdeSystem } from '../../../src/core/problems/system.ts';
import { writeEquations } from '../../../src/core/problems/typed/write.ts';
import type { SolveOptions } from '../../../src/core/solvers/options.ts';
import { findSolver } from '../../../src/core/solvers/schemes/table.ts';
import { solve } from '../../../src/core/solvers/solve.ts';
import { referenceSolution } from '../../../src/core/studies/reference.ts';

// On demand, as the catalogue loads it: a bundle cannot have it both ways.
const { SPECIALIST_METHODS } = await import('../../../src/core/methods/specialist-methods.ts');

export interface Figure {
  name: string;
  value: number;
  least?: number;
  most?: number;
  note?: string;
}

const typed = (id: string, changes: Changes = {}) =>
  compileProblem(readTypedProblem(writeEquations(changeProblem(requireProblem(id), changes))));

function runner(id: string, system: OdeSystem) {
  const solver = findSolver(id)?.id ?? requireMethod(id, SPECIALIST_METHODS);
  return (options: SolveOptions) => solve(solver, system, options);
}

/** The least processor time of a call in ms, over batches of 10 ms, about what one run of SciPy takes. */
function cost(work: () => unknown): number {
  const times: number[] = [];
  for (let spent = 0; spent < 500 || times.length < 8;) {
    const before = process.cpuUsage();
    let calls = 0;
    for (const end = performance.now() + 10; performance.now() < end; calls++) work();
    const { user, system } = process.cpuUsage(before);
    spent += (user + system) / 1000;
    times.push((user + system) / 1000 / calls);
  }
  return Math.min(...times);
}

/** Our run at the peer's tolerance, tightened until its error at the end is no larger. */
function matching(id: string, system: OdeSystem, tol: number, peer: { y: number[]; ms: number }) {
  const truth = referenceSolution(system, [system.tEnd]).y;
  const error = (y: ArrayLike<number>) => Math.max(...truth.map(([x], k) => Math.abs(x - y[k])));
  const run = runner(id, system);
  while (error(run({ tol }).y) > error(peer.y) && tol > 1e-14) tol /= 1.25;
  const { y, stats } = run({ tol });
  const ms = cost(() => run({ tol }));
  const errors = `error ${error(y).toExponential(1)} against ${error(peer.y).toExponential(1)}`;
  const note = `${ms.toFixed(2)} ms against ${peer.ms.toFixed(2)}, ${errors}, tol ${tol.toExponential(1)}`;
  return { value: peer.ms / ms, note, evaluations: stats.evaluations };
}

function scipy(): Figure[] {
  const cases = [
    { problem: 'arenstorf', ours: 'dormand-prince-5-4', peer: 'RK45', tol: 1e-9 },
    ...['robertson', 'hires', 'van-der-pol'].flatMap((problem) => [
      { problem, ours: 'radau-iia-3', peer: 'Radau', tol: 1e-6 },
      { problem, ours: 'gear-bdf', peer: 'BDF', tol: 1e-6 },
    ]),
  ].map((entry) => {
    const system = typed(entry.problem);
    return { ...entry, system, y0: [...system.y0], interval: [system.t0, system.tEnd] };
  });
  const input = JSON.stringify(cases);
  const env = { ...process.env, OPENBLAS_NUM_THREADS: '1' };
  const { stdout } = spawnSync('/usr/bin/python3', ['test/bench/solvers/peer.py'], {
    input,
    env,
    encoding: 'utf8',
  });
  const peers: { y: number[]; ms: number; evaluations: number }[] = JSON.parse(stdout);
  return cases.flatMap(({ problem, ours, peer, tol, system }, i) => {
    const { value, note, evaluations } = matching(ours, system, tol, peers[i]);
    return [
      { name: `${problem}: speed over SciPy's ${peer}`, value, least: 20, note },
      {
        name: `${problem}: evaluations over SciPy's ${peer}`,
        value: evaluations / peers[i].evaluations,
        most: 1.3,
      },
    ];
  });
}

const odex = (): Figure[] =>
  ['arenstorf', 'kepler', 'lotka-volterra', 'van-der-pol-mild'].map((id) => {
    const system = typed(id);
    const solver = new Odex(system.dimension);
    solver.absoluteTolerance = solver.relativeTolerance = 1e-9;
    const out = new Float64Array(system.dimension);
    const f = (t: number, y: number[]) => {
      system.f(t, y, out);
      const slope = y.slice();
      for (let k = 0; k < out.length; k++) slope[k] = out[k];
      return slope;
    };
    const run = () => solver.solve(f, system.t0, [...system.y0], system.tEnd);
    const { value, note } = matching('prince-dormand-8-7', system, 1e-9, {
      y: run().y,
      ms: cost(run),
    });
    return { name: `${id}: speed over odex`, value, least: 1, note };
  });

function scaling(): Figure[] {
  const rk4 = runner('rk4', typed('pendulum'));
  const [short, long] = [1e5, 1e6].map((steps) => cost(() => rk4({ steps })));
  const banded = ['radau-iia-3', 'gear-bdf'].map((id) => {
    const [small, large] = [100, 1000].map((N) => {
      const run = runner(id, typed('brusselator-diffusion', { parameters: { N } }));
      return cost(() => run({ tol: 1e-6 }));
    });
    const note = `${large.toFixed(0)} ms against ${small.toFixed(1)}`;
    return { name: `${id}: 2,000 equations over 200`, value: large / small, most: 15, note };
  });
  return [{ name: 'rk4: 10⁶ steps over 10⁵', value: long / short, most: 15 }, ...banded];
}

/** What the heap gains during the work, with what the collector takes back. */
function allocated(work: () => unknown): number {
  const profiler = new GCProfiler();
  profiler.start();
  const before = getHeapStatistics().used_heap_size;
  work();
  const gained = getHeapStatistics().used_heap_size - before;
  return profiler
    .stop()
    .statistics.reduce(
      (bytes, { beforeGC, afterGC }) =>
        bytes + beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize,
      gained,
    );
}

/** The engine boxes a double, in 16 bytes, wherever it passes one to a call that it has not inlined. Ten boxes pass, but no array would. */
const allocation = (): Figure[] =>
  ['dormand-prince-5-4', 'radau-iia-3', 'gear-bdf', 'gear-adams', 'stormer-verlet'].map((id) => {
    const run = runner(id, typed('pendulum'));
    const options = { tol: 1e-6, maxStep: 1e-3, maxPoints: 1 };
    const { steps } = run(options).stats;
    // Until the compiler has settled, every intermediate result is boxed.
    cost(() => run(options));
    const bytes = allocated(() => run(options));
    return { name: `${id}: bytes a step`, value: bytes / steps, most: 16 * 10 };
  });

function memory(): Figure[] {
  runner('rk4', typed('pendulum'))({ steps: 1e7 });
  return [
    {
      name: '10⁷ steps: MB of the whole process',
      value: process.resourceUsage().maxRSS / 1024,
      most: 200,
    },
  ];
}

const CORRECTED = { h: 0.1, start: 'exact' } as const;
const ABSOLUTE = { rtol: 0, atol: 1e-4, perUnitStep: true, norm: 'euclidean' } as const;

/** The published experiments with further multistep methods, each at its coarsest setting. */
const EXPERIMENTS: [solver: string, problem: string, options: SolveOptions][] = [
  ['adams-bashforth-4', 'cds-linear', { ...CORRECTED, correction: 'scalar' }],
  ['adams-bashforth-4', 'cds-nonlinear', { ...CORRECTED, correction: 'gradient-projection' }],
  ['adams-bashforth-4', 'insulator', { h: 0.01, correction: 'inverse' }],
  ['ilmm-3', 'ilmm-cosine', CORRECTED],
  ['nordsieck-1965', 'nordsieck-oscillator', { tol: 1e-4, maxStep: 1 }],
  ['nordsieck-1965', 'nordsieck-legendre', { tol: 1e-3, maxStep: 1 / 8 }],
  ['nordsieck-1965', 'nordsieck-pulse', { tol: 2 ** -30, maxStep: 2 ** -8 }],
  ['nordsieck-1965', 'nordsieck-spike', { tol: 2 ** -32, maxStep: 2 ** -8 }],
  ['nordsieck-1965', 'nordsieck-power', { tol: 2 ** -25, maxStep: 1 / 16 }],
  ['nordsieck-1965', 'nordsieck-bessel', { tol: 2 ** -23, maxStep: 1 }],
  ['gi-kregel', 'arevalo-soderlind-p1', { steps: 40, grid: 'u(1 + u)', tEnd: 2, start: 'exact' }],
  ['gi-ab3', 'arevalo-soderlind-p1', ABSOLUTE],
  ['gi-bdf5', 'van-der-pol-1200', { rtol: 1e-8, atol: 1e-11, norm: 'euclidean' }],
];

const multistep = (): Figure[] =>
  EXPERIMENTS.map(([id, problem, options]) => {
    const run = runner(id, typed(problem));
    const { failure, stats } = run(options);
    const value = failure ? NaN : cost(() => run(options));
    return { name: `${id} on ${problem}: ms`, value, most: 100, note: `${stats.steps} steps` };
  });

const TOPICS: Record<string, () => Figure[]> = {
  scipy,
  odex,
  scaling,
  allocation,
  memory,
  multistep,
};
console.log(JSON.stringify(TOPICS[process.argv[2]]()));
