import type { Parameter } from '../../methods/method.ts';
import { attempt, Refusal } from '../../refusal.ts';
import { sidesOf } from '../implicit/residuals.ts';
import { isImplicit, type Problem } from '../problem.ts';
import { plainValue } from './assemble.ts';
import { pieces, readStatement } from './statement.ts';

const parameterLine = (name: string, { value, min, max }: Parameter) =>
  `${name} = ${value}${min === undefined || max === undefined ? '' : ` in [${min}, ${max}]`}`;

/** Spaces round the signs between terms, but not in 1e-6. */
const spaced = (formula: string) =>
  formula.replace(/(?<=[\p{L}\d)'])(?<!\b\d+\.?\d*e)([+-])(?=\S)/gu, ' $1 ');

/** The text that `readEquations` reads as this problem. */
export function writeEquations(problem: Problem): string {
  const { variables, equations, initial, initialVelocity, interval, exact, grid } = problem;
  const [t0, tEnd] = interval;
  const named = (record: Record<string, string> = {}) => Object.entries(record);
  return [
    ...(isImplicit(problem)
      ? sidesOf(problem).map((sides) => sides.map(spaced).join(' = '))
      : variables.map(
          (y, i) => `${y}${problem.secondOrder ? "''" : "'"} = ${spaced(equations[i])}`,
        )),
    ...named(problem.definitions).map(([name, formula]) => `${name} = ${spaced(formula)}`),
    ...variables.flatMap((y, i) => [
      ...(initial[i] ? [`${y}(${t0}) = ${spaced(initial[i])}`] : []),
      ...(initialVelocity ? [`${y}'(${t0}) = ${spaced(initialVelocity[i])}`] : []),
    ]),
    `t in [${t0}, ${tEnd}]`,
    ...(grid
      ? [
          `grid ${grid.points}${grid.spacing ? ' Chebyshev' : ''} points on [${grid.domain.join(', ')}]`,
        ]
      : []),
    ...(grid?.boundary ?? []).map((ends, i) => `boundary ${variables[i]} = [${ends.join(', ')}]`),
    ...Object.entries(problem.parameters ?? {}).map(([name, value]) => parameterLine(name, value)),
    ...(problem.split ?? []).map((formula, i) => `split ${variables[i]}' = ${spaced(formula)}`),
    ...(exact ?? []).flatMap((formula, i) =>
      formula ? `exact ${variables[i]} = ${spaced(formula)}` : [],
    ),
    ...(problem.inverse ?? []).map((formula, i) => `inverse ${variables[i]} = ${spaced(formula)}`),
    ...(problem.spectralBound ? [`spectral bound = ${spaced(problem.spectralBound)}`] : []),
    ...named(problem.invariants).map(
      ([name, formula]) => `invariant ${name === formula ? '' : `${name} = `}${spaced(formula)}`,
    ),
  ].join('\n');
}

/** The same text with another value, or other ends, for one parameter. */
export function setParameter(text: string, name: string, parameter: Parameter): string {
  for (const piece of pieces(text)) {
    const statement = attempt(() => readStatement(piece.text));
    if (statement instanceof Refusal || statement.kind !== 'value' || statement.name !== name)
      continue;
    const [min, max] = statement.ends?.map(plainValue) ?? [];
    const ends = { min: parameter.min ?? min, max: parameter.max ?? max };
    const line = parameterLine(name, { value: parameter.value, ...ends });
    return text.slice(0, piece.offset) + line + text.slice(piece.offset + piece.text.length);
  }
  throw new Refusal(`there is no parameter "${name}"`);
}
