import { range } from '../../algebra/field.ts';
import { CONSTANTS } from '../../expression/tree.ts';
import { attempt, Refusal } from '../../refusal.ts';
import { namesIn, parseFormula, primed, unprimed, wordsIn } from '../formula.ts';
import type { Located } from './assemble.ts';
import type { Statement } from './statement.ts';

/** Statements read as a DAE: every equation is `implicit`, and the variables are listed. */
interface ImplicitReading {
  statements: Located[];
  variables: string[];
}

const leftOf = (s: Statement) =>
  s.kind === 'implicit'
    ? s.left
    : s.kind === 'equation'
      ? primed(s.name, s.order)
      : s.kind === 'value'
        ? s.name
        : undefined;

/**
 * The statements as a differential-algebraic system, if they are one. Every name without a value
 * is then an unknown, and `u = R i` is an equation as soon as an unknown enters it.
 */
export function readImplicit(all: Located[]): ImplicitReading | undefined {
  if (all.some(({ kind }) => kind === 'grid') && !all.some(({ kind }) => kind === 'implicit')) {
    return undefined;
  }
  const named = (kind: Statement['kind']) =>
    all.flatMap((s) => (s.kind === kind && 'name' in s ? s.name : []));
  const lines = all.flatMap((statement) => {
    const left = leftOf(statement);
    return left !== undefined && 'formula' in statement
      ? { statement, left, right: statement.formula }
      : [];
  });
  const factors = new Set(lines.flatMap(({ left, right }) => wordsIn(`${left} = ${right}`)));
  const usedIn = (text: string) => {
    const formula = attempt(() => parseFormula(text, factors));
    return (formula instanceof Refusal ? wordsIn(text) : namesIn(formula)).map(unprimed);
  };
  const uses = lines.map(({ left, right }) => [...usedIn(left), ...usedIn(right)]);
  const orders = new Map<string, number>();
  for (const { name, order } of uses.flat()) {
    if (name !== 't') orders.set(name, Math.max(order, orders.get(name) ?? 0));
  }

  const [values, started, solved] = [named('value'), named('initial'), named('exact')];
  const isFree = (name: string) => !values.includes(name) && !CONSTANTS.includes(name);
  const unknown = new Set(
    [...orders].flatMap(([x, order]) => (order > 0 || isFree(x) || started.includes(x) ? x : [])),
  );
  // Beside exact solutions, a name that has none only abbreviates its formula.
  const mayVary = (name: string) => solved.length === 0 || solved.includes(name);
  const isEquation = lines.map(
    ({ statement: s }, i) => s.kind !== 'value' || lines.findIndex((x) => x.left === s.name) < i,
  );
  for (let size = -1; size < unknown.size;) {
    size = unknown.size;
    lines.forEach(({ statement: s }, i) => {
      if (s.kind !== 'value' || isEquation[i]) return;
      const varies = mayVary(s.name) && uses[i].some(({ name }) => unknown.has(name));
      if (!varies && !unknown.has(s.name)) return;
      isEquation[i] = true;
      unknown.add(s.name);
    });
  }
  const equations = new Map<Located, (typeof lines)[number]>(
    lines.filter((_, i) => isEquation[i]).map((x) => [x.statement, x]),
  );

  if (!all.some(({ kind }) => kind === 'implicit')) {
    const own = new Map(all.flatMap((s) => (s.kind === 'equation' ? [[s.name, s.order]] : [])));
    const isOde =
      [...unknown].every((x) => own.has(x) || (values.includes(x) && !orders.get(x))) &&
      lines.every(({ right }) =>
        usedIn(right).every(({ name, order }) => order < (own.get(name) ?? 1)),
      );
    // With y(0) = 1, the line y = exp(-t) states a solution, and an unknown name is an oversight.
    const isSolved = [...own.keys()].every((x) => values.includes(x) && started.includes(x));
    if (isOde || isSolved || equations.size !== unknown.size) return undefined;
  }

  const given = new Set(all.flatMap((s) => (s.kind === 'initial' ? primed(s.name, s.order) : [])));
  // A full list of initial values sets the order. Else the algebraic variables come last.
  const isListed = [...unknown].every((name) => started.includes(name));
  const sequence = isListed
    ? started
    : [
        ...named('equation'),
        ...[...orders.keys()].filter((name) => orders.get(name)),
        ...orders.keys(),
      ];
  return {
    statements: all.map((s): Located => {
      const sides = equations.get(s);
      return sides ? { kind: 'implicit', left: sides.left, formula: sides.right, line: s.line } : s;
    }),
    variables: [...new Set(sequence)]
      .filter((name) => unknown.has(name))
      .flatMap((name) => {
        const order = orders.get(name) ?? 0;
        // A value of the highest derivative picks one of the roots of an implicit equation.
        const count = order === 0 || given.has(primed(name, order)) ? order + 1 : order;
        return range(count).map((k) => primed(name, k));
      }),
  };
}
