import { formOf } from '../../core/forms/registry.ts';
import { isRungeKutta } from '../../core/forms/runge-kutta/form.ts';
import type { Method } from '../../core/methods/method.ts';
import { isImplicit, type Problem } from '../../core/problems/problem.ts';

interface Need<Subject> {
  /** It completes the sentence "This view needs …". */
  what: string;
  /** An example of the line that makes a typed problem one of this kind. */
  line?: string;
  holds(subject: Subject): boolean;
}

export const PROBLEM_NEEDS = {
  dae: {
    what: 'a DAE',
    line: '0 = x^2 + y^2 - 1',
    holds: isImplicit,
  },
  grid: { what: 'a problem on a grid', holds: ({ grid }) => grid !== undefined },
  noGrid: { what: 'a problem without a grid', holds: ({ grid }) => grid === undefined },
  invariant: {
    what: 'a conserved quantity',
    line: 'invariant x^2 + y^2',
    holds: ({ invariants = {} }) => Object.keys(invariants).length > 0,
  },
  system: {
    what: 'two or more equations',
    holds: ({ variables, secondOrder, grid }) => variables.length > 1 || !!secondOrder || !!grid,
  },
} satisfies Record<string, Need<Problem>>;

/** `explicit` comes from the report, and is undefined until that arrives. */
type MethodFacts = { method: Method; explicit?: boolean };

export const METHOD_NEEDS = {
  implicit: { what: 'an implicit method', holds: ({ explicit }) => !explicit },
  implicitRungeKutta: {
    what: 'an implicit Runge–Kutta method',
    holds: ({ method, explicit }) => isRungeKutta(method) && !explicit,
  },
  correctable: {
    what: 'an explicit multistep method',
    // An inverse method has no lowered form, and serves as the correction.
    holds: ({ method, explicit = true }) =>
      formOf(method).carries === 'past values' && (explicit || !formOf(method).lower),
  },
  parameter: {
    what: 'a method with a parameter',
    holds: ({ method }) => Object.keys(method.parameters ?? {}).length > 0,
  },
} satisfies Record<string, Need<MethodFacts>>;

export type ProblemNeed = keyof typeof PROBLEM_NEEDS;
export type MethodNeed = keyof typeof METHOD_NEEDS;
