import * as v from 'valibot';
import { LIMITS } from '../limits.ts';
import { isRecord, named, parameters, prose, readShape, text } from '../methods/schema.ts';
import { Refusal } from '../refusal.ts';

/** An initial value problem as it is typed and stored: every formula keeps its source text. */
export type Problem = v.InferOutput<typeof PROBLEM>;

export const isImplicit = ({ mass, left }: Problem) => mass !== undefined || left !== undefined;

export const TOO_MANY_EQUATIONS = `a problem may have at most ${LIMITS.equations} equations`;

const list = v.pipe(
  v.array(text, 'must be a list'),
  v.minLength(1, 'is empty'),
  v.maxLength(LIMITS.equations, TOO_MANY_EQUATIONS),
);
const pair = v.pipe(v.array(text, 'must be a list'), v.length(2, 'must have two entries'));
const formulas = named(text, 'must give a formula for each name');

const PROBLEM = v.object(
  {
    id: v.optional(text),
    name: v.optional(text),
    source: prose,
    note: prose,
    /** The matrix M of M y′ = f, where f is `equations`. It may be singular. */
    mass: v.optional(v.array(list, 'must be a list of rows')),
    /**
     * The left sides of implicit equations, whose right sides are `equations`. Both may use any
     * derivative. The variables are then the unknowns, and the derivatives that have initial values.
     */
    left: v.optional(list),
    variables: list,
    parameters,
    /** Names for formulas that the others use. */
    definitions: v.optional(formulas),
    /** The derivative of each variable; the second derivative if `secondOrder`. */
    equations: list,
    /** For splitting methods: the first part of each equation. The second is what remains. */
    split: v.optional(list),
    /** An initial value of a DAE may be empty, and is then computed. */
    initial: list,
    interval: pair,
    secondOrder: v.optional(v.boolean('must be true or false')),
    initialVelocity: v.optional(list),
    exact: v.optional(list),
    /** For inverse methods: each variable in terms of t and y′, for which dy may stand. */
    inverse: v.optional(list),
    /** For Nordsieck's scheme: no eigenvalue of ∂f/∂y is larger in modulus. */
    spectralBound: v.optional(text),
    /** Quantities that the flow keeps constant, by name. */
    invariants: v.optional(
      v.union(
        [
          v.pipe(
            v.array(text),
            v.transform((all) => Object.fromEntries(all.map((f) => [f, f]))),
          ),
          formulas,
        ],
        'must be a list of formulas',
      ),
    ),
    /** The method of lines: formulas hold at each point, and may use x, dx, u_left and u_right. */
    grid: v.optional(
      v.object(
        {
          points: text,
          domain: pair,
          /** The values at both ends, for each variable. Without them the grid is periodic. */
          boundary: v.optional(v.array(pair)),
          /** Chebyshev points include both ends. Formulas then use u_x, not dx and neighbours. */
          spacing: v.optional(v.literal('chebyshev', 'must be "chebyshev", or left out')),
        },
        'is missing',
      ),
    ),
  },
  'is missing',
);

/** Checks the shape of a problem from JSON, and ignores unknown fields. */
export function readProblem(data: unknown): Problem {
  if (!isRecord(data)) {
    throw new Refusal('a problem must be an object with variables, equations and initial values');
  }
  const problem: Problem = readShape(PROBLEM, data);
  const { variables, equations, initial, exact, secondOrder, initialVelocity = [], grid } = problem;
  const { mass, left } = problem;
  const clash = (['left', 'secondOrder', 'split', 'grid'] as const).find(
    (field) => problem[field] && (mass || (left && field !== 'left')),
  );
  if (clash) throw new Refusal(`cannot be combined with ${mass ? 'mass' : 'left'}`, clash);
  if (isImplicit(problem) && (mass ?? left)?.length !== equations.length) {
    throw new Refusal(
      `needs one entry for each of the ${equations.length} equations`,
      mass ? 'mass' : 'left',
    );
  }
  const lists = {
    ...Object.fromEntries((mass ?? []).map((row, i) => [`mass row ${i + 1}`, row])),
    equations: isImplicit(problem) ? undefined : equations,
    initial,
    exact,
    split: problem.split,
    inverse: problem.inverse,
    initialVelocity: secondOrder ? initialVelocity : undefined,
    boundary: grid?.boundary,
  };
  for (const [field, entries] of Object.entries(lists)) {
    if (entries && entries.length !== variables.length) {
      const counts = `${entries.length}, but the number of variables is ${variables.length}`;
      throw new Refusal(`the number of entries is ${counts}`, field);
    }
  }
  return problem;
}

export interface Changes {
  parameters?: Record<string, string | number>;
  /** By the name of the variable, with a prime for a velocity. */
  initial?: Record<string, string | number>;
  interval?: (string | number)[];
}

/** The same problem with other parameter values, initial values or interval. */
export function changeProblem(problem: Problem, changes: Changes): Problem {
  const { variables, secondOrder } = problem;
  const parameters = { ...problem.parameters };
  for (const [name, value] of Object.entries(changes.parameters ?? {})) {
    if (!Object.hasOwn(parameters, name)) throw new Refusal(`there is no parameter "${name}"`);
    parameters[name] = { ...parameters[name], value: String(value) };
  }
  const given = new Map(Object.entries(changes.initial ?? {}));
  for (const name of given.keys()) {
    if (!variables.includes(secondOrder ? name.replace(/'$/, '') : name)) {
      throw new Refusal(`there is no variable "${name}"`);
    }
  }
  const replace = (values: string[], prime: string) =>
    values.map((value, i) => String(given.get(variables[i] + prime) ?? value));
  return {
    ...problem,
    parameters,
    initial: replace(problem.initial, ''),
    initialVelocity: problem.initialVelocity && replace(problem.initialVelocity, "'"),
    interval: changes.interval?.map(String) ?? problem.interval,
  };
}
