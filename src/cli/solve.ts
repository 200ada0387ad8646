import { reduce, withDummies } from '../core/dae/reduction/reduce.ts';
import { findMethod } from '../core/methods/catalogue.ts';
import { findProblem } from '../core/problems/catalogue.ts';
import { isImplicit } from '../core/problems/problem.ts';
import { compileProblem } from '../core/problems/system.ts';
import { at, attempt, Refusal } from '../core/refusal.ts';
import { steppingOf } from '../core/solvers/lowered/prepare.ts';
import { checkOptions, CHOICES, type SolveOptions } from '../core/solvers/options.ts';
import { findSolver } from '../core/solvers/schemes/table.ts';
import { solve, type Run } from '../core/solvers/solve.ts';
import { partsOf } from '../core/solvers/technique.ts';
import { methodArgument, problemArgument } from './files.ts';
import { flagOf, RUN_FLAGS } from './solve-flags.ts';
import { notes, printable, readArguments } from './terminal.ts';

/** The name of a correction, or else the inverse method to correct with. */
async function readCorrection(text: string): Promise<SolveOptions> {
  const correction = CHOICES.correction.find((name) => name === text);
  if (correction) return { correction };
  const inverse = await methodArgument(text).catch((error: unknown) => {
    // A file's own fault says more than the list of names.
    if (error instanceof Refusal && !/[./\\]/.test(text)) return undefined;
    throw error;
  });
  if (inverse && !Array.isArray(inverse) && steppingOf(inverse).inverse) {
    return { correction: undefined, inverse };
  }
  const names = CHOICES.correction.join(', ');
  throw new Refusal(`must be an inverse multistep method or one of ${names}`, '--correction');
}

async function readOptions(flags: Record<string, string | undefined>): Promise<SolveOptions> {
  const { steps, tol, controller, correction } = flags;
  if ((steps === undefined) === (tol === undefined)) {
    throw new Refusal('give either --steps N or --tol T', 'solve');
  }
  for (const key of ['estimator', 'controller']) {
    if (tol === undefined && flags[key] !== undefined) throw new Refusal('needs --tol', `--${key}`);
  }
  const options: SolveOptions = Object.fromEntries(
    RUN_FLAGS.map(({ name, key, kind }) => {
      const isText = flags[key] === undefined || kind === 'choice' || kind === 'formula';
      return [name, isText ? flags[key] : Number(flags[key])];
    }),
  );
  if (controller?.includes(',')) {
    const gains = controller.split(',').map((x) => Number(x || NaN));
    Object.assign(options, { controller: 'filter', gains });
  }
  if (correction !== undefined) Object.assign(options, await readCorrection(correction));
  const fault = attempt(() => checkOptions(options));
  if (fault instanceof Refusal) throw new Refusal(fault.reason, flagOf(fault.place));
  return options;
}

const notesOf = ({ technique }: Run) =>
  technique?.notes.map(({ option, text }) => `${flagOf(option)} ${text}`) ?? [];

function runData(run: Run) {
  const { scheme, estimator, controller, iteration } = run.technique ?? {};
  const { t, y, stats } = run;
  return { t, y: [...y], stats, scheme, estimator, controller, iteration, notes: notesOf(run) };
}

function runText({ t, y, stats, technique }: Run, names: string[]): string {
  const rows = [['t', t], ...names.map((name, k) => [name, y[k]]), [], ...Object.entries(stats)];
  if (technique) rows.push([], ['scheme', technique.schemeName], ...partsOf(technique));
  const width = Math.max(...rows.map(([name = '']) => String(name).length));
  return rows
    .map(([name = '', value = '']) => printable(`${String(name).padEnd(width)}  ${value}`).trim())
    .join('\n');
}

export async function run(args: string[]): Promise<void> {
  const { values, positionals } = readArguments({
    args,
    options: {
      ...Object.fromEntries(RUN_FLAGS.map(({ key }) => [key, { type: 'string' } as const])),
      json: { type: 'boolean' },
      reduce: { type: 'boolean' },
      reading: { type: 'string' },
    },
    allowPositionals: true,
  });
  if (positionals.length !== 2) {
    throw new Refusal('needs a method and a problem, as in: solve rk4 logistic --steps 100');
  }
  const options = await readOptions(values as Record<string, string>);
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
    return [methods].flat().map((method, i) => {
      const pair = `${place(methodName, methods, i)} on ${where}`;
      return at(pair, () => {
        const solver = reduced ? withDummies(method, reduced) : method;
        const result = solve(solver, system, { ...options, maxPoints: 1 });
        if (result.failure) throw new Refusal(result.failure.message);
        notes.push(...notesOf(result).map((note) => `${pair}: ${note}`));
        return { result, names: system.names };
      });
    });
  });
  const data = results.map(({ result }) => runData(result));
  const isList = Array.isArray(methods) || Array.isArray(problems);
  console.log(
    values.json
      ? JSON.stringify(isList ? data : data[0], null, 2)
      : results.map(({ result, names }) => runText(result, names)).join('\n\n'),
  );
}
