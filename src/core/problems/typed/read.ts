import { CONSTANTS } from '../../expression/tree.ts';
import { attempt, Refusal } from '../../refusal.ts';
import { namesIn, parseFormula, primed } from '../formula.ts';
import { checkProblem } from '../model.ts';
import type { Problem } from '../problem.ts';
import { namesOf } from '../scope.ts';
import { adviceFor, runTogether, slipsIn, warnOfSlips, warnOfUnused } from './advice.ts';
import { assemble, type Located } from './assemble.ts';
import { readImplicit } from './implicit.ts';
import { imaginaryUnit, realParts } from './passes/complex.ts';
import { swapTime } from './passes/independent.ts';
import { words, type LineError, type Piece, type Report } from './pieces.ts';
import { plainForm, statementsOf } from './plain.ts';
import { formulasOf, readStatement, type Statement } from './statement.ts';

export type { LineError };

export interface Equations {
  text: string;
  /** The problem can be run only if there are no errors. */
  problem: Problem;
  statements: Located[];
  errors: LineError[];
  /** What may have been meant otherwise, or is not used. */
  warnings: LineError[];
}

function checkNames(formula: string, names: ReadonlySet<string>, time: string): void {
  const known = (name: string) => names.has(name);
  const unknown = namesIn(parseFormula(formula, names)).find((name) => !known(name));
  if (unknown === undefined) return;
  if (unknown.endsWith("'")) throw new Refusal(`${unknown} cannot stand on the right side`);
  throw new Refusal(`unknown name "${unknown}": ${adviceFor(unknown, names, time)}`);
}

/** The places by which the model's refusals name a statement. */
function placesOf(statement: Statement, implicit: Statement[]): string[] {
  switch (statement.kind) {
    case 'implicit':
      return [`equation ${implicit.indexOf(statement) + 1}`];
    case 'equation':
      return [0, statement.order - 1].map((k) => `equation for ${primed(statement.name, k)}`);
    case 'initial':
      return [`initial value of ${primed(statement.name, statement.order)}`];
    case 'value':
      return ['parameter', 'definition of', 'exact solution for'].map(
        (x) => `${x} ${statement.name}`,
      );
    case 'exact':
      return [`exact solution for ${statement.name}`];
    case 'invariant':
      return [`invariant ${statement.name}`];
    case 'split':
      return [`split of ${statement.name}`];
    case 'inverse':
      return ['inverse', `inverse for ${statement.name}`];
    case 'spectral':
      return ['spectralBound', 'spectral bound'];
    case 'boundary':
      return [`boundary value of ${statement.name}`];
    case 'grid':
      return ['grid points', 'grid domain'];
    case 'interval':
      return ['interval'];
  }
}

/** The line of the innermost place that a refusal names. */
function locate({ message }: Refusal, statements: Located[]): LineError {
  const parts = message.split(': ');
  const implicit = statements.filter(({ kind }) => kind === 'implicit');
  const lines = parts.map(
    (part) => statements.find((s) => placesOf(s, implicit).includes(part))?.line,
  );
  const last = lines.findLastIndex((line) => line !== undefined);
  return { line: lines[last], message: parts.slice(last + 1).join(': ') };
}

/** y(t) is y, and not y times t. */
function withoutArguments(statements: Located[]): Located[] {
  const names = new Set(
    statements.flatMap((statement) => ('name' in statement ? statement.name : [])),
  );
  const strip = (formula: string) =>
    formula.replace(/(\p{L}[\p{L}\d_]*)('*)\(\s*t\s*\)/gu, (all, name: string, primes: string) =>
      names.has(name) || primes ? `${name}${primes} ` : all,
    );
  return statements
    .map((s) => ('formula' in s ? { ...s, formula: strip(s.formula).trim() } : s))
    .map((s) => ('left' in s ? { ...s, left: strip(s.left).trim() } : s));
}

/** A list of errors and one of warnings, with the means to add to them. */
function newReport() {
  const [errors, warnings]: LineError[][] = [[], []];
  const report: Report = {
    complain: (line, message) => errors.push({ line, message }),
    warn: (line, message) => warnings.push({ line, message }),
  };
  /** The result of `work` in a list, which is empty if it is refused. */
  const guarded = <T>(line: number | undefined, work: () => T): T[] => {
    const result = attempt(work);
    if (!(result instanceof Refusal)) return [result];
    const [, own] = /^line (\d+)$/.exec(result.place ?? '') ?? [];
    report.complain(own ? Number(own) : line, own ? result.reason : result.message);
    return [];
  };
  return { errors, warnings, report, guarded };
}

type Reading = Omit<Equations, 'text'>;

/** The problem that statements pose, with this independent variable, over the reals or not. */
function interpret(all: Piece[], time: string, isComplex: boolean): Reading {
  const { errors, warnings, report, guarded } = newReport();
  const [plain = []] = guarded(undefined, () => {
    const real = plainForm(all, time, report);
    const unit = isComplex && imaginaryUnit(real);
    return unit ? realParts(real, unit, report) : real;
  });
  const typed = withoutArguments(
    plain.flatMap(({ text, line }) => guarded(line, () => ({ ...readStatement(text), line }))),
  );
  // The passes know the independent variable only as t.
  for (const note of [...errors, ...warnings]) note.message = swapTime(note.message, time);
  // A line that cannot be read makes others look wrong, so it alone is reported.
  const isLegible = errors.length === 0;
  const { statements, variables } = readImplicit(typed) ?? { statements: typed };
  const complain: Report['complain'] = (line, message) =>
    isLegible && report.complain(line, swapTime(message, time));
  const problem = assemble(statements, complain, variables);
  if (time !== 't') problem.independent = time;
  const names = new Set([...namesOf(problem), ...CONSTANTS]);
  for (const statement of isLegible ? statements : []) {
    // An inverse uses the names of derivatives, which the model checks.
    if (statement.kind === 'inverse') continue;
    guarded(statement.line, () => formulasOf(statement).forEach((f) => checkNames(f, names, time)));
  }
  const refusal = errors.length === 0 && attempt(() => checkProblem(problem));
  if (refusal instanceof Refusal) {
    const { line, message } = locate(refusal, statements);
    complain(line, message);
  }
  if (errors.length === 0) {
    if (variables) warnOfSlips(typed, report.warn);
    warnOfUnused(statements, problem.variables, (line, message) =>
      report.warn(line, swapTime(message, time)),
    );
  }
  const slips = isLegible && errors.length > 0 ? slipsIn(typed, time) : [];
  return { problem, statements, errors: slips.length > 0 ? slips : errors, warnings };
}

/** Tries the plain reading first. Only if that fails is a free x the independent variable, or i imaginary. */
function firstReading(all: Piece[], independent?: string): Reading {
  const plain = interpret(all, independent ?? 't', false);
  if (plain.errors.length === 0) return plain;
  const products = runTogether(all);
  if (products.length > 0) return { ...plain, errors: products, warnings: [] };
  const names = new Set(all.flatMap(({ text }) => words(text)));
  const hasX = !independent && names.has('x') && !names.has('t') && !names.has('grid');
  if (hasX) {
    const inX = interpret(all, 'x', imaginaryUnit(all) !== undefined);
    const { line } = all.find(({ text }) => words(text).includes('x')) ?? {};
    const message =
      'x has no value, so it is read as the independent variable. To confirm that, add an interval such as x in [0, 1]. For a constant, give it a value';
    if (inX.errors.length === 0) return { ...inX, warnings: [{ line, message }, ...inX.warnings] };
  }
  if (!imaginaryUnit(all)) return plain;
  const complex = interpret(all, independent ?? 't', true);
  const isMeant = complex.errors.length === 0 || all.some(({ text }) => /\d[ij]\b/.test(text));
  return isMeant ? complex : plain;
}

/** In the order of their lines, and each once: the components of a vector share a line. */
const inOrder = (all: LineError[]) =>
  [...new Map(all.map((note) => [`${note.line} ${note.message}`, note])).values()].sort(
    (a, b) => (a.line ?? 0) - (b.line ?? 0),
  );

/** Reads a problem as it is written on paper. It never refuses: faults are listed by line. */
export function readEquations(text: string): Equations {
  const { errors, warnings, report, guarded } = newReport();
  const [found] = guarded(undefined, () => statementsOf(text, report));
  const reading =
    errors.length > 0 ? interpret([], 't', false) : firstReading(found.all, found.independent);
  return {
    ...reading,
    text,
    errors: inOrder(errors.length > 0 ? errors : reading.errors),
    warnings: inOrder([...warnings, ...reading.warnings]),
  };
}

export const refusalOf = ({ line, message }: LineError) =>
  new Refusal(message, line === undefined ? undefined : `line ${line}`);
