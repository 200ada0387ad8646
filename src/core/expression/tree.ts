/** The functions that an expression may call, each of one argument. */
export const FUNCTIONS = [
  'sqrt',
  'cbrt',
  'exp',
  'log',
  'sin',
  'cos',
  'tan',
  'asin',
  'acos',
  'atan',
  'sinh',
  'cosh',
  'tanh',
  'abs',
  'sign',
  'floor',
] as const;

export type FunctionName = (typeof FUNCTIONS)[number];

export type Operator = '+' | '-' | '*' | '/' | '^';

/** A checked expression. A number keeps its text, and so every digit that was typed. */
export type Expression =
  | { kind: 'number'; text: string }
  | { kind: 'name'; name: string }
  | { kind: 'negate'; operand: Expression }
  | { kind: 'binary'; operator: Operator; left: Expression; right: Expression }
  | { kind: 'call'; name: FunctionName; operand: Expression };

/** Names that have a value unless the caller gives them another. */
export const CONSTANTS: readonly string[] = ['pi', 'e'];

/** The expression and all its parts, from left to right. */
export function parts(expression: Expression): Expression[] {
  if (expression.kind === 'binary') {
    return [expression, ...parts(expression.left), ...parts(expression.right)];
  }
  return 'operand' in expression ? [expression, ...parts(expression.operand)] : [expression];
}

export function freeNames(expression: Expression): string[] {
  const names = parts(expression).flatMap((part) => (part.kind === 'name' ? [part.name] : []));
  return [...new Set(names)].filter((name) => !CONSTANTS.includes(name));
}
