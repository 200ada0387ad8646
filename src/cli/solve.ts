import { reduce, withDummies } from '../core/dae/reduction/reduce.ts';
import { findMethod } from '../core/methods/catalogue.ts';
import { findProblem } from '../core/problems/catalogue.ts';
import { isImplicit } from '../core/problems/problem.ts';
import { compileProblem } from '../core/problems/system.ts';
import { at, Refusal } from '../core/refusal.ts';
import { checkOptions, type SolveOptions } from '../core/solvers/options.ts';
import { findSolver } from '../core/solvers/schemes/table.ts';
import { solve, type Run } from '../core/solvers/solve.ts';
import { methodArgument, problemArgument } from './files.ts';
import { readTechnique } from './technique.ts';
import { notes, printable, readArguments } from './terminal.ts';

function readOptions(values: {
  steps?: string;
  tol?: string;
  'cheap-stages'?: string;
  iteration?: string;
}): SolveOptions {
  const { steps, tol, iteration, 'cheap-stages': cheapStages } = values;
  if ((steps === undefined) === (tol === undefined)) {
    throw new Refusal('give either --steps N or --tol T', 'solve');
  }
  const size = tol === undefined ? { steps: Number(steps) } : { tol: Number(tol) };
  const options = { ...size, cheapStages, iteration } as SolveOptions;
  try {
    checkOptions(options);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new Refusal(error.reason, `--${error.place?.replace('cheapStages', 'cheap-stages')}`);
  }
  return options;
}

function runText({ t, y, stats }: Run, names: string[]): string {
  const rows = [['t', t], ...names.map((name, k) => [name, y[k]]), [], ...Object.entries(stats)];
  const width = Math.max(...rows.map(([name = '']) => String(name).length));
  return rows
    .map(([name = '', value = '']) => printable(`${String(name).padEnd(width)}  ${value}`).trim())
    .join('\n');
}

export async function run(args: string[]): Promise<void> {
  const { values, positionals } = readArguments({
    args,
    options: {
      steps: { type: 'string' },
      tol: { type: 'string' },
      'cheap-stages': { type: 'string' },
      iteration: { type: 'string' },
      json: { type: 'boolean' },
      reduce: { type: 'boolean' },
      reading: { type: 'string' },
      grid: { type: 'string' },
      estimator: { type: 'string' },
      controller: { type: 'string' },
      correction: { type: 'string' },
      dominant: { type: 'string' },
    },
    allowPositionals: true,
  });
  if (positionals.length !== 2) {
    throw new Refusal('needs a method and a problem, as in: solve rk4 logistic --steps 100');
  }
  const options = { ...readOptions(values), ...(await readTechnique(values)) };
  const [methodName, problemName] = positionals;
  if (findProblem(methodName) && findMethod(problemName) && !findProblem(problemName))
    throw new Refusal(`the method comes first, as in: solve ${problemName} ${methodName}`);
  const methods = findSolver(methodName)?.id ?? (await methodArgument(methodName, values.reading));
  const problems = await problemArgument(problemName);
  if (Array.isArray(methods) && Array.isArray(problems) && methods.length > 1) {
    throw new Refusal('only one of the two files may hold a list', 'solve');
  }
  const place = (name: string, input: unknown, i: number) =>
    Array.isArray(input) ? `${name}, entry ${i + 1}` : name;
  const results = [problems].flat().flatMap((problem, j) => {
    const where = place(problemName, problems, j);
    const reduced =
      values.reduce && isImplicit(problem) ? at(where, () => reduce(problem)) : undefined;
    const system = reduced?.system ?? at(where, () => compileProblem(problem));
    for (const { name, from, to } of system.dae?.changes ?? []) {
      if (from === undefined) continue;
      notes.push(`${where}: to be consistent, ${name} starts at ${to}, not ${from}`);
    }
    return [methods].flat().map((method, i) =>
      at(`${place(methodName, methods, i)} on ${where}`, () => {
        const solver = reduced ? withDummies(method, reduced) : method;
        const result = solve(solver, system, { ...options, maxPoints: 1 });
        if (result.failure) throw new Refusal(result.failure.message);
        return { result, names: system.names };
      }),
    );
  });
  const data = results.map(({ result: { t, y, stats } }) => ({ t, y: [...y], stats }));
  const isList = Array.isArray(methods) || Array.isArray(problems);
  console.log(
    values.json
      ? JSON.stringify(isList ? data : data[0], null, 2)
      : results.map(({ result, names }) => runText(result, names)).join('\n\n'),
  );
}
