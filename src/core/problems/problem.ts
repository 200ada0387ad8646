import * as v from 'valibot';
import { LIMITS } from '../limits.ts';
import type { Parameter } from '../methods/method.ts';
import { isRecord, named, parameters, prose, readShape, text } from '../methods/schema.ts';
import { Refusal } from '../refusal.ts';

/**
 * The method of lines. The equations, initial values and exact solution then hold at each point,
 * and may use x, dx and a variable's neighbours, as in u_left and u_right.
 */
interface Grid {
  points: string;
  domain: string[];
  /** The values at both ends, for each variable. Without them the grid is periodic. */
  boundary?: string[][];
  /**
   * Chebyshev points include both ends. Formulas then use a variable's derivative, as in u_x, in
   * place of dx and its neighbours, and a boundary value may depend on the variables at its end.
   */
  spacing?: 'chebyshev';
}

/**
 * An initial value problem as it is typed and stored: every formula keeps its source text. The type
 * is written out, and not taken from the schema, so that the library's types need no other package.
 */
export interface Problem {
  id?: string;
  name?: string;
  source?: string;
  note?: string;
  variables: string[];
  parameters?: Record<string, Parameter>;
  /** Names for formulas that the others use. */
  definitions?: Record<string, string>;
  /** The derivative of each variable; the second derivative if `secondOrder`. */
  equations: string[];
  /** The matrix M of M y′ = f, where f is `equations`. It may be singular. */
  mass?: string[][];
  /**
   * The left sides of implicit equations, whose right sides are `equations`. Both may use any
   * derivative. The variables are then the unknowns, and those derivatives that have initial values.
   */
  left?: string[];
  /** For splitting methods: the first part of each equation. The second is what remains. */
  split?: string[];
  /** An initial value of a differential-algebraic problem may be empty, and is then computed. */
  initial: string[];
  interval: string[];
  secondOrder?: boolean;
  initialVelocity?: string[];
  exact?: string[];
  /** For inverse methods: each variable in terms of t and the derivatives, where dy stands for y′. */
  inverse?: string[];
  /** For Nordsieck's scheme: no eigenvalue of ∂f/∂y is larger in modulus. */
  spectralBound?: string;
  /** Quantities that the flow keeps constant, by name. */
  invariants?: Record<string, string>;
  grid?: Grid;
  /** The name that the reader sees for the independent variable. Formulas always call it t. */
  independent?: string;
  /** Of a typed problem: what may have been meant otherwise, or is not used. Each names its line. */
  warnings?: string[];
}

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
    mass: v.optional(v.array(list, 'must be a list of rows')),
    left: v.optional(list),
    independent: v.fallback(
      v.optional(v.pipe(v.string(), v.regex(/^\p{L}[\p{L}\d_]*$/u))),
      undefined,
    ),
    variables: list,
    parameters,
    definitions: v.optional(formulas),
    equations: list,
    split: v.optional(list),
    initial: list,
    interval: pair,
    secondOrder: v.optional(v.boolean('must be true or false')),
    initialVelocity: v.optional(list),
    exact: v.optional(list),
    inverse: v.optional(list),
    spectralBound: v.optional(text),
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
    grid: v.optional(
      v.object(
        {
          points: text,
          domain: pair,
          boundary: v.optional(v.array(pair)),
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
