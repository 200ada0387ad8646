import QuickLRU from 'quick-lru';
import { doubles } from '../algebra/doubles.ts';
import type { Field } from '../algebra/field.ts';
import { rationals } from '../algebra/rational.ts';
import { evaluateExactly, type Constant, type Scope } from '../expression/exact.ts';
import { parseExpression } from '../expression/parse.ts';
import { freeNames, type Expression } from '../expression/tree.ts';
import type { Place } from '../forms/form.ts';
import { formOf, type Coefficients } from '../forms/registry.ts';
import type { Lowered } from '../order/lowered.ts';
import { at, attempt, Refusal } from '../refusal.ts';
import { lower } from './lower.ts';
import { listCoefficients, mapCoefficients, placeName, type Method } from './method.ts';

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
const parsed = new QuickLRU<string, Expression>({ maxSize: 2000 });

export function parseCoefficient(method: Method, text: string): Expression {
  const names = Object.keys(method.parameters ?? {});
  if (names.length === 0 && isPlainNumber(text)) return parseExpression(text);
  const key = JSON.stringify([text, names]);
  const expression = parsed.get(key) ?? parseExpression(text, names);
  parsed.set(key, expression);
  return expression;
}

function isDivisor(method: Method, { field, indices: [j] }: Place): boolean {
  const divisor = formOf(method).divisor?.(method);
  return divisor?.field === field && divisor.indices[0] === j;
}

/** An edit changes one entry among thousands, so the values that depend on no parameter are kept. */
const fixedValues = new QuickLRU<string, Constant>({ maxSize: 10_000 });

function evaluate(method: Method, scope: Scope, text: string): Constant {
  const isFixed = scope.size === 0 || isPlainNumber(text);
  const known = isFixed && fixedValues.get(text);
  if (known) return known;
  const constant = evaluateExactly(parseCoefficient(method, text), scope);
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
    const why = size > 0 && formOf(method).mustVanish?.(place, method);
    if (why) throw new Refusal(`must be 0: ${why}`);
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
