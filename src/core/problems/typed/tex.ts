import { expressionTex, nameTex } from '../../expression/tex.ts';
import type { Expression } from '../../expression/tree.ts';
import { parseFormula, primed, typedName } from '../formula.ts';
import { namesOf } from '../scope.ts';
import type { Equations } from './read.ts';
import type { Statement } from './statement.ts';

const DIGITS = 9;
const RELATIONS = { '<': '<', '<=': '\\le', '>': '>', '>=': '\\ge' };

function renamed(part: Expression, time: string): Expression {
  if (part.kind === 'name')
    return { ...part, name: part.name === 't' ? time : typedName(part.name) };
  if (part.kind === 'binary')
    return { ...part, left: renamed(part.left, time), right: renamed(part.right, time) };
  return 'operand' in part ? { ...part, operand: renamed(part.operand, time) } : part;
}

function formulaTex(text: string, names: ReadonlySet<string>, time: string): string {
  const { expression, choices } = parseFormula(text, names);
  const chosen = new Map<string, string>();
  const tex = (part: Expression) =>
    [...chosen].reduce(
      (result, [name, choice]) => result.replaceAll(nameTex(name), () => choice),
      expressionTex(renamed(part, time), DIGITS),
    );
  for (const [name, choice] of choices) {
    if ('definition' in choice) {
      const operands = choice.values.map(tex).join(', ');
      chosen.set(name, `\\operatorname{${choice.name}}\\mathopen{}\\left(${operands}\\right)`);
      continue;
    }
    const { relation, sides, values } = choice;
    const [left, right] = sides.map(tex);
    if (relation === 'min' || relation === 'max') {
      chosen.set(name, `\\${relation}\\left(${left}, ${right}\\right)`);
    } else {
      const [yes, no] = values.map(tex);
      const cases = `${yes} & ${left} ${RELATIONS[relation]} ${right} \\\\ ${no} & \\text{otherwise}`;
      chosen.set(name, `\\left\\{\\begin{array}{ll}${cases}\\end{array}\\right\\}`);
    }
  }
  return tex(expression);
}

/** A problem without errors as TeX, formula by formula. Parameters are left to their sliders. */
export function equationsTex({ problem, statements }: Equations) {
  const names = new Set(namesOf(problem));
  const time = problem.independent ?? 't';
  const tex = (text: string) => formulaTex(text, names, time);
  const range = (ends: string[]) => `\\left[${ends.map(tex).join(', ')}\\right]`;
  const of = <K extends Statement['kind']>(kind: K) =>
    statements.filter(
      (statement): statement is typeof statement & { kind: K } => statement.kind === kind,
    );
  const { variables, exact = [], grid, definitions = {}, invariants = {} } = problem;
  return {
    /** The two sides of each equation. */
    equations: [
      ...of('equation').map(({ name, order, formula }) => [
        nameTex(primed(name, order)),
        tex(formula),
      ]),
      ...of('implicit').map(({ left, formula }) => [tex(left), tex(formula)]),
    ],
    definitions: Object.entries(definitions).map(([name, f]) => `${nameTex(name)} = ${tex(f)}`),
    conditions: [
      ...of('initial').map(
        ({ name, order, time, formula }) =>
          `${nameTex(primed(name, order))}(${tex(time)}) = ${tex(formula)}`,
      ),
      `${nameTex(time)} \\in ${range(problem.interval)}`,
    ],
    grid: grid && [
      `${tex(grid.points)} \\text{${grid.spacing ? ' Chebyshev' : ''} points in } ${range(grid.domain)}`,
      ...(grid.boundary?.flatMap((ends, i) =>
        ends.flatMap((end, side) =>
          end === variables[i]
            ? []
            : `${nameTex(variables[i])}|_{x = ${tex(grid.domain[side])}} = ${tex(end)}`,
        ),
      ) ?? (grid.spacing ? [] : ['\\text{periodic}'])),
    ],
    exact: exact.flatMap((f, i) =>
      f ? `${nameTex(variables[i])}(${nameTex(time)}) = ${tex(f)}` : [],
    ),
    invariants: Object.values(invariants).map((formula) => `\\displaystyle ${tex(formula)}`),
  };
}
