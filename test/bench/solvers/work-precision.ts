// Bundled as the package is. Prints error against work for the adaptive stiff solvers.
import { requireMethod } from '../../../src/core/methods/catalogue.ts';
import { requireProblem } from '../../../src/core/problems/catalogue.ts';
import { compileProblem } from '../../../src/core/problems/system.ts';
import { findSolver } from '../../../src/core/solvers/schemes/table.ts';
import { solve } from '../../../src/core/solvers/solve.ts';
import { convergence } from '../../../src/core/studies/convergence.ts';

// On demand, as the catalogue loads it: a bundle cannot have it both ways.
const { SPECIALIST_METHODS } = await import('../../../src/core/methods/specialist-methods.ts');

const SOLVERS = [
  'radau-iia-3',
  'gear-bdf',
  'irks',
  'parallel-dimsim',
  'dimsim-type2-p5',
  'mebdf-4',
];
const PROBLEMS = ['kaps', 'hires', 'robertson-1e6', 'oregonator-123', 'van-der-pol-stiff-2'];
const tolerances = [1e-4, 1e-6, 1e-8];

const line = (name: string, cells: unknown[]) =>
  console.log(name.padEnd(20) + cells.map((cell) => String(cell).padStart(12)).join(''));

for (const problem of PROBLEMS) {
  const system = compileProblem(requireProblem(problem));
  line(`\n${problem}`.padEnd(21), ['tol', 'error', 'steps', 'f', 'f, modelled', 'LU', 'CPU ms']);
  for (const id of SOLVERS) {
    const solver = findSolver(id)?.id ?? requireMethod(id, SPECIALIST_METHODS);
    for (const { tol, error, stats, failure } of convergence(solver, system, { tolerances })
      .points) {
      const before = process.cpuUsage();
      solve(solver, system, { tol, maxPoints: 1 });
      const ms = (process.cpuUsage(before).user / 1000).toFixed(1);
      const { steps, evaluations, modelledCriticalPath = '', factorizations } = stats;
      const outcome = failure?.cause ?? error.toExponential(1);
      line(id, [
        tol?.toExponential(),
        outcome,
        steps,
        evaluations,
        modelledCriticalPath,
        factorizations,
        ms,
      ]);
      if (failure) process.exitCode = 1;
    }
  }
}
