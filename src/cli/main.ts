#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { version } from '../../package.json';
import { Refusal } from '../core/refusal.ts';
import { RUN_FLAGS_HELP } from './solve-flags.ts';
import { exitOnOutputFailure, notes, printable } from './terminal.ts';

const HELP = `Orderstar: a notebook for the numerical analysis of ODEs.

Usage:
  orderstar [serve] [DIR] [--port N] [--no-open]
      Serve the notebook on this computer, and open it in a browser. With DIR, the
      course is the Markdown lessons in that folder; a reload shows your edits.

  orderstar check DIR
      Check the lessons in a folder, and print each fault with its file and line.

  orderstar build [DIR] --out SITE
      Write a static site, with the lessons in DIR if given, for any web server.

  orderstar analyze METHOD [--json] [--exact | --tolerance T] [--reading N]
      Report the order and stability of a method. METHOD is a catalogue id, such as
      rk4, bdf-3 or gauss-5, or a file: a tableau as text, CSV, Markdown or LaTeX, code
      in MATLAB, NumPy, Julia, R, Fortran or C, formulas as printed, YAML, or JSON with
      one method or a list.
      --json       print the report as JSON
      --exact      take long decimals exactly as typed, not as rounded
      --tolerance  take conditions that hold to T, such as 1e-6, as holding
      --reading    choose among the readings of an ambiguous file

  orderstar solve METHOD PROBLEM (--steps N | --h H | --tol T) [FLAG...] [--json] [--reading N]
      Solve a problem to the end of its interval. METHOD may also be a built-in solver,
      such as gear-bdf or stormer-verlet. PROBLEM is a catalogue id, such as robertson,
      a JSON file, or a text file of equations.
${RUN_FLAGS_HELP}
      --reduce          reduce the index of a DAE by dummy derivatives; any method then runs
      --json            print t, y, the counts of work and the scheme as JSON

  orderstar --help
  orderstar --version`;

const COMMANDS = new Map<string, () => Promise<{ run(args: string[]): Promise<void> }>>([
  ['serve', () => import('./serve.ts')],
  ['check', () => import('./check.ts')],
  ['build', () => import('./build.ts')],
  ['analyze', () => import('./analyze.ts')],
  ['solve', () => import('./solve.ts')],
]);

async function main(args: string[]): Promise<void> {
  const has = (...flags: string[]) => flags.some((flag) => args.includes(flag));
  if (args[0] === 'help' || has('--help', '-h')) return console.log(HELP);
  if (has('--version', '-v')) return console.log(version);
  const [first = '-'] = args;
  const serves = !COMMANDS.has(first) && (/^-|[\\/]/.test(first) || existsSync(first));
  const [name, ...rest] = serves ? ['serve', ...args] : args;
  const load = COMMANDS.get(name);
  if (!load) {
    const names = [...COMMANDS.keys()].join(', ');
    throw new Refusal(`there is no command "${name}"; the commands are ${names}`);
  }
  await (await load()).run(rest);
  // A failed write is reported a moment later, and must be the only line on standard error.
  await setImmediate();
  for (const note of notes) console.error(`orderstar: ${printable(note)}`);
}

exitOnOutputFailure();
main(process.argv.slice(2)).catch((error: unknown) => {
  const message = error instanceof Refusal ? error.message : `internal error: ${String(error)}`;
  console.error(`orderstar: ${printable(message)}`);
  process.exitCode = 1;
});
