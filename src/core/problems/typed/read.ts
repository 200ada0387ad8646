import { CONSTANTS } from '../../expression/tree.ts';
import { LIMITS } from '../../limits.ts';
import { attempt, Refusal } from '../../refusal.ts';
import { namesIn, parseFormula, primed } from '../formula.ts';
import { checkProblem } from '../model.ts';
import { TOO_MANY_EQUATIONS, type Problem } from '../problem.ts';
import { namesOf } from '../scope.ts';
import { assemble, type Complain, type Located } from './assemble.ts';
import { readImplicit } from './implicit.ts';
import { pieces, readStatement, type Statement } from './statement.ts';

export interface LineError {
  /** The line, from 1, if the fault is in a single one. */
  line?: number;
  message: string;
}

export interface Equations {
  text: string;
  /** The problem can be run only if there are no errors. */
  problem: Problem;
  statements: Located[];
  errors: LineError[];
  /** What may have been meant otherwise, or is not used. */
  warnings: LineError[];
}

/** Room for the equations, their initial values and their exact solutions. */
const MOST_STATEMENTS = 4 * LIMITS.equations;

const formulasOf = (statement: Statement): string[] => [
  ...('formula' in statement ? [statement.formula] : []),
  ...('left' in statement ? [statement.left] : []),
  ...('time' in statement ? [statement.time] : []),
  ...('ends' in statement ? (statement.ends ?? []) : []),
];

function checkNames(formula: string, names: ReadonlySet<string>): void {
  const known = (name: string) => names.has(name);
  const unknown = namesIn(parseFormula(formula, names)).find((name) => !known(name));
  if (unknown === undefined) return;
  if (unknown.endsWith("'")) throw new Refusal(`${unknown} cannot stand on the right side`);
  const advice = [...unknown].every(known)
    ? `a product needs a space, as in ${[...unknown].join(' ')}`
    : `give it a value, as in ${unknown} = 1`;
  throw new Refusal(`unknown name "${unknown}": ${advice}`);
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

/** Reads a problem as it is written on paper. It never refuses: faults are listed by line. */
export function readEquations(text: string): Equations {
  const errors: LineError[] = [];
  const complain: Complain = (line, message) => errors.push({ line, message });
  const guarded = <T>(line: number, work: () => T): T[] => {
    const result = attempt(work);
    if (!(result instanceof Refusal)) return [result];
    complain(line, result.message);
    return [];
  };

  const all = pieces(text);
  if (all.length > MOST_STATEMENTS) complain(undefined, TOO_MANY_EQUATIONS);
  const typed = withoutArguments(
    (errors.length > 0 ? [] : all).flatMap(({ text, line }) =>
      guarded(line, () => ({ ...readStatement(text), line })),
    ),
  );
  // A line that cannot be read makes others look wrong, so it alone is reported.
  const isLegible = errors.length === 0;
  const { statements, variables } = readImplicit(typed) ?? { statements: typed };
  const problem = assemble(statements, isLegible ? complain : () => {}, variables);
  const names = new Set([...namesOf(problem), ...CONSTANTS]);
  for (const statement of isLegible ? statements : []) {
    // An inverse uses the names of derivatives, which the model checks.
    if (statement.kind === 'inverse') continue;
    guarded(statement.line, () => formulasOf(statement).forEach((f) => checkNames(f, names)));
  }
  const refusal = errors.length === 0 && attempt(() => checkProblem(problem));
  if (refusal instanceof Refusal) errors.push(locate(refusal, statements));
  return {
    text,
    problem,
    statements,
    warnings: [],
    errors: errors.sort((a, b) => (a.line ?? 0) - (b.line ?? 0)),
  };
}

export const refusalOf = ({ line, message }: LineError) =>
  new Refusal(message, line === undefined ? undefined : `line ${line}`);
