import { doubles } from '../algebra/doubles.ts';
import type { Field } from '../algebra/field.ts';
import { rationals } from '../algebra/rational.ts';
import { evaluateExactly, type Constant, type Scope } from '../expression/exact.ts';
import { parseExpression } from '../expression/parse.ts';
import { freeNames, type Expression } from '../expression/tree.ts';
import { at, attempt, Refusal } from '../refusal.ts';
import { lower, type Lowered } from './lower.ts';
import { isRosenbrock, listCoefficients, mapCoefficients, placeName } from './method.ts';
import type { Coefficients, Method, Place } from './method.ts';

/** Coefficients beyond this size would overflow the doubles that draw and step. */
const LARGEST = 1e100;

/** A parameter of sixty decimals stands for an irrational number, such as the root of a cubic. */
const IRRATIONAL = /\.\d{60}/;

/** The value of an expression that may use the names in `scope`. */
export const constantOf = (text: string, scope: Scope = new Map()): Constant =>
  evaluateExactly(parseExpression(text, [...scope.keys()]), scope);

/** The nearest double to that value. */
export const numberOf = (text: string, scope?: Scope): number =>
  rationals.toNumber(constantOf(text, scope).value);

export function parameterScope({ parameters = {} }: Pick<Method, 'parameters'>): Scope {
  return new Map(
    Object.entries(parameters).map(([name, { value }]) => {
      const constant = at(`parameter ${name}`, () => constantOf(value));
      return [name, IRRATIONAL.test(value) ? { ...constant, exact: false } : constant];
    }),
  );
}

const isPlainNumber = (text: string) => /^[-\d./]+$/.test(text);

/** An edit, a slider or a parameter map leaves nearly all the expressions as they were. */
const parsed = new Map<string, Expression>();
const KEPT_EXPRESSIONS = 2000;

export function parseCoefficient(method: Method, text: string): Expression {
  const names = Object.keys(method.parameters ?? {});
  if (names.length === 0 && isPlainNumber(text)) return parseExpression(text);
  const key = JSON.stringify([text, names]);
  const expression = parsed.get(key) ?? parseExpression(text, names);
  if (parsed.size >= KEPT_EXPRESSIONS) parsed.clear();
  parsed.set(key, expression);
  return expression;
}

/** The coefficient that the lowering divides by. */
function isDivisor(method: Method, { field, indices: [j] }: Place): boolean {
  if (method.form === 'multistep') return field === 'alpha' && j === method.alpha.length - 1;
  if (method.form === 'inverse-multistep') return field === 'beta' && j === method.beta.length - 1;
  return field === 'q' && j === 0;
}

/** Where a Rosenbrock stage would use itself or a later one. */
export const isAboveTriangle = ({ field, indices: [i, j] }: Place): boolean =>
  field === 'alpha' ? j >= i : j > i;

/** An edit changes one entry among thousands, so the values that depend on no parameter are kept. */
const fixedValues = new Map<string, Constant>();
const KEPT_VALUES = 20_000;

function evaluate(method: Method, scope: Scope, text: string): Constant {
  const isFixed = scope.size === 0 || isPlainNumber(text);
  const known = isFixed && fixedValues.get(text);
  if (known) return known;
  const constant = evaluateExactly(parseCoefficient(method, text), scope);
  if (fixedValues.size >= KEPT_VALUES) fixedValues.clear();
  if (isFixed) fixedValues.set(text, constant);
  return constant;
}

function valueOf(method: Method, scope: Scope, text: string, place: Place): Constant {
  // Half of a large tableau is zeros.
  if (text === '0' && !isDivisor(method, place)) return evaluate(method, scope, text);
  return at(placeName(method.form, place), () => {
    const constant = evaluate(method, scope, text);
    const size = Math.abs(rationals.toNumber(constant.value));
    if (size > LARGEST) throw new Refusal('too large: a coefficient may be at most 1e100');
    if (size < 1 / LARGEST && isDivisor(method, place)) {
      throw new Refusal('must not be 0: it multiplies the new value');
    }
    if (size > 0 && isRosenbrock(method) && isAboveTriangle(place)) {
      throw new Refusal('must be 0: a Rosenbrock stage uses only the stages before it');
    }
    if (
      size > 0 &&
      method.form === 'inverse-multistep' &&
      place.field === 'alpha' &&
      place.indices[0] === method.alpha.length - 1
    ) {
      throw new Refusal('must be 0: an inverse method finds the new slope without the new value');
    }
    return constant;
  });
}

/** The value of every coefficient as typed; refuses at the first that has none. */
export function exactValues(method: Method): Coefficients<Constant> {
  const scope = parameterScope(method);
  return mapCoefficients(method, (text, place) => valueOf(method, scope, text, place));
}

export const valuesIn = <T>(F: Field<T>, method: Method): Coefficients<T> =>
  mapCoefficients(exactValues(method), ({ value }) => F.fromRational(value));

/** What the steppers run. */
export const loweredDoubles = (method: Method): Lowered<number> =>
  lower(doubles, valuesIn(doubles, method));

/** One refusal for each coefficient that has no value, with `place` as in `placeName`. */
export function coefficientErrors(method: Method): Refusal[] {
  const scope = attempt(() => parameterScope(method));
  if (scope instanceof Refusal) return [scope];
  return listCoefficients(method)
    .map(({ entry, place }) => attempt(() => valueOf(method, scope, entry, place)))
    .filter((result) => result instanceof Refusal);
}

/** The free names in the coefficients that can be read, in order of appearance. */
export function parameterNames(method: Method): string[] {
  const names = listCoefficients(method).flatMap(({ entry }) => {
    if (isPlainNumber(entry)) return [];
    const expression = attempt(() => parseCoefficient(method, entry));
    return expression instanceof Refusal ? [] : freeNames(expression);
  });
  return [...new Set(names)];
}
