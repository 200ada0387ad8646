import { readProblem, type Problem } from '../problems/problem.ts';
import { readEquations, refusalOf } from '../problems/typed/read.ts';
import { at, Refusal } from '../refusal.ts';
import { parseJson } from './json.ts';

/** JSON opens with a bracket or a comment of its own kind, but [x, y]' = … is an equation. */
const JSON_START = /^\s*(\{|\[(?![^\n{"]*=)|\/[/*]|$)/;

/** Equations as they are written on paper. The first fault is refused, with its line. */
export function readTypedProblem(text: string): Problem {
  const { problem, errors, warnings } = readEquations(text.replace(/\r\n?/g, '\n'));
  if (errors.length > 0) throw refusalOf(errors[0]);
  if (warnings.length === 0) return problem;
  return { ...problem, warnings: warnings.map((warning) => refusalOf(warning).message) };
}

/** Typed equations, one problem in JSON, or a list of them. */
export function readProblemFile(text: string): Problem | Problem[] {
  if (!JSON_START.test(text)) return readTypedProblem(text);
  const data = parseJson(text);
  if (!Array.isArray(data)) return readProblem(data);
  if (data.length === 0) throw new Refusal('the list holds no problem');
  return data.map((entry, i) => at(`problem ${i + 1}`, () => readProblem(entry)));
}
