import { reduce, withDummies } from '../core/dae/reduction/reduce.ts';
import { findMethod } from '../core/methods/catalogue.ts';
import { findProblem } from '../core/problems/catalogue.ts';
import { isImplicit } from '../core/problems/problem.ts';
import { compileProblem, type OdeSystem } from '../core/problems/system.ts';
import { at, attempt, Refusal } from '../core/refusal.ts';
import { steppingOf } from '../core/solvers/lowered/prepare.ts';
import { checkOptions, CHOICES, type SolveOptions } from '../core/solvers/options.ts';
import { findSolver } from '../core/solvers/schemes/table.ts';
import { solve, type Run } from '../core/solvers/solve.ts';
import { methodArgument, problemArgument } from './files.ts';
import { flagOf, RUN_FLAGS } from './solve-flags.ts';
import { notesOf, runData, runTable, runText, type Point, type Result } from './solve-output.ts';
import { notes, readArguments } from './terminal.ts';

/** A table is held in memory until the run has succeeded. */
const MOST_NUMBERS = 1e7;

const numberIn = (text: string) => Number(text.trim() || NaN);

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
  const { steps, h, controller, correction } = flags;
  const tol = flags.tol ?? flags.rtol ?? flags.atol;
  if ([steps, h, tol].filter((x) => x !== undefined).length !== 1) {
    throw new Refusal(
      'give either --steps N or --tol T (--h H may replace the first, --rtol R and --atol A the second)',
      'solve',
    );
  }
  for (const key of ['estimator', 'controller']) {
    if (tol === undefined && flags[key] !== undefined) throw new Refusal('needs --tol', `--${key}`);
  }
  const options: SolveOptions = Object.fromEntries(
    RUN_FLAGS.map(({ name, key, kind }) => {
      const isText = flags[key] === undefined || kind === 'choice' || kind === 'formula';
      return [name, isText ? flags[key] : numberIn(flags[key] ?? '')];
    }),
  );
  if (controller?.includes(',')) {
    const gains = controller.split(',').map(numberIn);
    Object.assign(options, { controller: 'filter', gains });
  }
  if (correction !== undefined) Object.assign(options, await readCorrection(correction));
  const fault = attempt(() => checkOptions(options));
  if (fault instanceof Refusal) throw new Refusal(fault.reason, fault.place && flagOf(fault.place));
  return options;
}

/** The times of `--at` in the order in which the run passes them. */
function timesOf(asked: number[], { t0, tEnd }: OdeSystem): number[] {
  const outside = asked.find((t) => t < Math.min(t0, tEnd) || t > Math.max(t0, tEnd));
  if (outside !== undefined) {
    throw new Refusal(`${outside} lies outside the interval from ${t0} to ${tEnd}`, '--at');
  }
  return asked.toSorted((a, b) => (tEnd < t0 ? b - a : a - b));
}

/** The solution at the times of `--at`, in the order in which they were typed. */
function pointsAt(asked: number[], { samples, t: end }: Run): Point[] {
  return asked.map((t) => {
    const i = samples?.t.indexOf(t) ?? -1;
    if (samples && i >= 0) return { t, y: samples.y.map((values) => values[i]) };
    throw new Refusal(`${t} lies beyond the last whole step, which ends at ${end}`, '--at');
  });
}

export async function run(args: string[]): Promise<void> {
  const { values, positionals } = readArguments({
    args,
    options: {
      ...Object.fromEntries(RUN_FLAGS.map(({ key }) => [key, { type: 'string' } as const])),
      at: { type: 'string' },
      table: { type: 'boolean' },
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
  if (values.table && values.json) throw new Refusal('give either --table or --json', 'solve');
  const asked = values.at?.split(',').map(numberIn);
  if (asked && !asked.every(Number.isFinite)) {
    throw new Refusal('must be numbers with commas between them, as in 0.5,1,2', '--at');
  }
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
    const doubts = problem.warnings ?? [];
    notes.push(...doubts.map((doubt) => `${where}: warning: ${doubt}`));
    return [methods].flat().map((method, i) => {
      const pair = `${place(methodName, methods, i)} on ${where}`;
      return at(pair, (): Result => {
        const solver = reduced ? withDummies(method, reduced) : method;
        const times = asked && timesOf(asked, system);
        const steps: Point[] = [];
        const keep = (t: number, y: Float64Array) => {
          if (steps.push({ t, y: [...y] }) * (y.length + 1) <= MOST_NUMBERS) return;
          throw new Refusal('the limit is 10⁷ numbers: choose some times with --at', '--table');
        };
        const observe = values.table && !asked ? keep : undefined;
        const run = solve(solver, system, { ...options, times, maxPoints: 1 }, { observe });
        if (run.failure) throw new Refusal(run.failure.message);
        const warnings = run.warnings.map(({ message }) => message);
        notes.push(...notesOf(run).map((note) => `${pair}: ${note}`));
        notes.push(...warnings.map((warning) => `${pair}: warning: ${warning}`));
        return {
          run,
          names: [problem.independent ?? 't', ...system.names],
          warnings: [...doubts, ...warnings],
          at: asked && pointsAt(asked, run),
          steps,
        };
      });
    });
  });
  if (values.json) {
    const data = results.map(runData);
    const isList = Array.isArray(methods) || Array.isArray(problems);
    console.log(JSON.stringify(isList ? data : data[0], null, 2));
  } else console.log(results.map(values.table ? runTable : runText).join('\n\n'));
}
