import { Graph } from '../../expression/graph.ts';
import { CONSTANTS } from '../../expression/tree.ts';
import type { Parameter } from '../../methods/method.ts';
import { attempt, Refusal } from '../../refusal.ts';
import { buildFormula, namesIn, parseFormula, primed } from '../formula.ts';
import type { Problem } from '../problem.ts';
import type { Complain } from './pieces.ts';
import type { Statement } from './statement.ts';

export type Located<S = Statement> = S & { line: number };

const DEFAULT_LENGTH = 10;

/** The value of a formula that uses no name but pi and e. */
export function plainValue(text: string): number | undefined {
  const formula = attempt(() => parseFormula(text, new Set(CONSTANTS)));
  if (formula instanceof Refusal || namesIn(formula).some((name) => !CONSTANTS.includes(name))) {
    return undefined;
  }
  const G = new Graph();
  return buildFormula(G, formula, (name) => G.constant(name === 'pi' ? Math.PI : Math.E)).value;
}

export const differ = (a: string, b: string) =>
  a !== b && (plainValue(a) ?? a.replaceAll(' ', '')) !== (plainValue(b) ?? b.replaceAll(' ', ''));

/** The statements of one kind by name. A repeated one is an error. */
function collect<K extends Statement['kind']>(all: Located[], kind: K, complain: Complain) {
  const found = new Map<string, Located<Statement & { kind: K }>>();
  for (const statement of all) {
    if (statement.kind !== kind) continue;
    const order = statement.kind === 'initial' ? statement.order : 0;
    const key = 'name' in statement ? primed(statement.name, order) : kind;
    const first = found.get(key);
    const advice =
      statement.kind !== 'initial' || first?.kind !== 'initial'
        ? ''
        : 'time' in first && differ(statement.time, String(first.time))
          ? '. Values at two times make a boundary value problem: give all of them at the start'
          : `. For the derivative, write ${key}'`;
    if (first) complain(statement.line, `this is already given in line ${first.line}${advice}`);
    else found.set(key, statement as Located<Statement & { kind: K }>);
  }
  return found;
}

/**
 * The problem that the statements pose. It is complete only if there was no complaint.
 * `variables` are those of implicit equations, if there are any.
 */
export function assemble(all: Located[], complain: Complain, variables: string[] = []): Problem {
  const implicit = all.filter((statement) => statement.kind === 'implicit');
  const equations = [...collect(all, 'equation', complain).values()];
  const initial = collect(all, 'initial', complain);
  const values = collect(all, 'value', complain);
  const exact = collect(all, 'exact', complain);
  const boundary = collect(all, 'boundary', complain);
  const split = collect(all, 'split', complain);
  const inverse = collect(all, 'inverse', complain);
  const [spectral] = collect(all, 'spectral', complain).values();
  const [interval] = collect(all, 'interval', complain).values();
  const [grid] = collect(all, 'grid', complain).values();
  const invariants = [...collect(all, 'invariant', complain).values()];
  if (equations.length + implicit.length === 0)
    complain(undefined, "type an equation, such as y' = -y");

  const secondOrder = equations.length > 0 && equations.every(({ order }) => order === 2);
  // y‴ = f becomes three equations, for y, y′ and y″.
  const states = equations.flatMap(({ name, order, formula, line }) =>
    Array.from({ length: order }, (_, k) => ({
      name: primed(name, k),
      formula: k + 1 < order ? primed(name, k + 1) : formula,
      line,
    })),
  );
  for (const { name } of equations) {
    const solution = values.get(name);
    if (solution && !exact.has(name)) exact.set(name, { ...solution, kind: 'exact' });
    else if (solution) complain(solution.line, `${name} already has an exact solution`);
    values.delete(name);
  }

  const needed = new Set([...states.map(({ name }) => name), ...variables]);
  const [first] = initial.values();
  const t0 = interval?.ends[0] ?? first?.time ?? '0';
  for (const [name, { line, time }] of initial) {
    if (!needed.has(name)) {
      const own = equations.find((y) => primed(y.name, y.order) === name);
      const advice = own
        ? `. If line ${own.line} is an equation for ${name}', add a prime there`
        : '';
      complain(line, `no equation needs an initial value of ${name}${advice}`);
    } else if (differ(time, t0)) complain(line, `initial values belong at the start, t = ${t0}`);
  }
  for (const { name, line } of states) {
    if (!initial.has(name)) complain(line, `the initial value is missing: add ${name}(${t0}) = …`);
  }
  for (const { line } of implicit.length > 0 ? [...split.values(), ...(grid ? [grid] : [])] : []) {
    complain(line, "this needs equations that are solved for their derivatives, as in y' = …");
  }
  const owners: { name: string; line?: number }[] = [
    ...equations,
    ...variables.filter((name) => !name.endsWith("'")).map((name) => ({ name })),
  ];
  const perVariable = { 'exact solution': exact, boundary, split, inverse };
  for (const [what, given] of Object.entries(perVariable)) {
    for (const { name, line } of given.values()) {
      if (!owners.some((other) => other.name === name)) complain(line, `${name} has no equation`);
    }
    for (const { name, line } of given.size > 0 ? owners : []) {
      if (!given.has(name)) complain(line, `the ${what} of ${name} is missing: give all or none`);
    }
  }
  for (const { line } of grid ? [] : boundary.values()) complain(line, 'a boundary needs a grid');

  const explicit = secondOrder ? equations : states;
  const unknowns = [...explicit, ...variables.map((name) => ({ name }))];
  const starts = (prime: string) =>
    unknowns.map(({ name }) => initial.get(name + prime)?.formula ?? '');
  const formulas = (given: typeof exact | typeof split | typeof inverse) =>
    unknowns.map(({ name }) => given.get(name)?.formula ?? '');
  const [parameters, definitions] = [new Map<string, Parameter>(), new Map<string, string>()];
  for (const { name, formula, ends, line } of values.values()) {
    const [min, max] = ends?.map(plainValue) ?? [];
    if (ends && !(min !== undefined && max !== undefined && min < max)) {
      complain(line, 'the ends of a slider must be numbers, the smaller one first');
    }
    if (ends) parameters.set(name, { value: formula, min, max });
    else if (plainValue(formula) === undefined) definitions.set(name, formula);
    else parameters.set(name, { value: formula });
  }
  return {
    variables: unknowns.map(({ name }) => name),
    parameters: Object.fromEntries(parameters),
    definitions: Object.fromEntries(definitions),
    equations: [...explicit, ...implicit].map(({ formula }) => formula),
    ...(implicit.length > 0 && { left: implicit.map(({ left }) => left) }),
    initial: starts(''),
    ...(secondOrder && { secondOrder, initialVelocity: starts("'") }),
    interval: interval?.ends ?? [t0, laterBy(t0, DEFAULT_LENGTH)],
    ...(exact.size > 0 && { exact: formulas(exact) }),
    ...(split.size > 0 && { split: formulas(split) }),
    ...(inverse.size > 0 && { inverse: formulas(inverse) }),
    ...(spectral && { spectralBound: spectral.formula }),
    invariants: Object.fromEntries(invariants.map(({ name, formula }) => [name, formula])),
    ...(grid && {
      grid: {
        points: grid.formula,
        domain: grid.ends,
        ...(grid.chebyshev && { spacing: 'chebyshev' as const }),
        ...(boundary.size > 0 && {
          boundary: unknowns.map(({ name }) => boundary.get(name)?.ends ?? []),
        }),
      },
    }),
  };
}

const laterBy = (t0: string, length: number) =>
  Number.isFinite(Number(t0)) ? String(Number(t0) + length) : `${t0} + ${length}`;
