import type { Parameter } from '../../methods/method.ts';
import { attempt, Refusal } from '../../refusal.ts';
import { sidesOf } from '../implicit/residuals.ts';
import { isImplicit, type Problem } from '../problem.ts';
import { plainValue } from './assemble.ts';
import { swapTime } from './passes/independent.ts';
import { items } from './pieces.ts';
import { readEquations } from './read.ts';
import { readStatement } from './statement.ts';
import { languageOf } from './code/lines.ts';
import { isLatex } from './passes/latex.ts';

const parameterLine = (name: string, { value, min, max }: Parameter) =>
  `${name} = ${value}${min === undefined || max === undefined ? '' : ` in [${min}, ${max}]`}`;

/** Spaces round the signs between terms, but not in 1e-6. */
const spaced = (formula: string) =>
  formula.replace(/(?<=[\p{L}\d)'])(?<!\b\d+\.?\d*e)([+-])(?=\S)/gu, ' $1 ');

/** Without outer brackets, the product k (1 + y) would be read as the left side of an initial value. */
function asLeftSide(formula: string): string {
  const statement = attempt(() => readStatement(`${formula} = 0`));
  return statement instanceof Refusal || statement.kind !== 'initial' ? formula : `(${formula})`;
}

/** The text that `readEquations` reads as this problem. */
export function writeEquations(problem: Problem): string {
  const { variables, equations, initial, initialVelocity, interval, exact, grid } = problem;
  const [t0, tEnd] = interval;
  const named = (record: Record<string, string> = {}) => Object.entries(record);
  const text = [
    ...(isImplicit(problem)
      ? sidesOf(problem).map(([left, right]) => `${asLeftSide(spaced(left))} = ${spaced(right)}`)
      : variables.flatMap((y, i) =>
          // Of the equations for y, y′ and y″ that stand for y‴ = f, only the last is written.
          equations[i] === `${y}'` && variables[i + 1] === `${y}'`
            ? []
            : `${y}${problem.secondOrder ? "''" : "'"} = ${spaced(equations[i])}`,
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
  return swapTime(text, problem.independent ?? 't');
}

/** The text with the statement `name = …` replaced, if it has one of its own. */
function replaceValue(text: string, name: string, parameter: Parameter): string | undefined {
  let offset = 0;
  for (const content of text.split('\n')) {
    let from = 0;
    for (const piece of items(content.split(/[#%]/)[0], ',;')) {
      from = content.indexOf(piece, from) + piece.length;
      const statement = attempt(() => readStatement(piece.normalize('NFKC')));
      if (statement instanceof Refusal || statement.kind !== 'value') continue;
      if (statement.name !== name.normalize('NFKC') || /=/.test(statement.formula)) continue;
      const [min, max] = statement.ends?.map(plainValue) ?? [];
      const ends = { min: parameter.min ?? min, max: parameter.max ?? max };
      const line = parameterLine(name, { value: parameter.value, ...ends });
      return text.slice(0, offset + from - piece.length) + line + text.slice(offset + from);
    }
    offset += content.length + 1;
  }
  return undefined;
}

/**
 * The same text with another value, or other ends, for one parameter. Where the value stands in
 * code, in LaTeX or in a complex number, the whole problem is written out in the plain form.
 */
export function setParameter(text: string, name: string, parameter: Parameter): string {
  const inPlace =
    languageOf(text) || isLatex(text) ? undefined : replaceValue(text, name, parameter);
  if (inPlace !== undefined) return inPlace;
  const { problem, errors } = readEquations(text);
  const written = errors.length === 0 && replaceValue(writeEquations(problem), name, parameter);
  if (!written) throw new Refusal(`there is no parameter "${name}"`);
  return written;
}
