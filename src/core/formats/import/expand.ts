import { parts, type Expression } from '../../expression/tree.ts';
import { LIMITS } from '../../limits.ts';
import { texts } from '../../methods/text-arithmetic.ts';
import { Refusal } from '../../refusal.ts';
import { expressionSource } from '../source.ts';
import { times } from './pool.ts';

/** Coefficients as text, by monomial: its variables in order, each as often as its power; /h is h⁻¹. */
export type Terms = Map<string, string>;

export const factorsOf = (monomial: string): string[] => monomial.split(' ').filter(Boolean);

const MOST_TERMS = 4 * LIMITS.stages;

function collect(terms: [string, string][]): Terms {
  const sum: Terms = new Map();
  for (const [monomial, x] of terms) {
    const total = texts.add(sum.get(monomial) ?? '0', x);
    const isLarge =
      factorsOf(monomial).length > LIMITS.stages || total.length > LIMITS.expressionLength;
    if (isLarge || sum.size > MOST_TERMS) throw new Refusal('this is too large to multiply out');
    sum.set(monomial, total);
  }
  return sum;
}

const product = (p: Terms, q: Terms) =>
  collect(
    [...p].flatMap(([m, x]) =>
      [...q].map(([n, y]): [string, string] => [
        factorsOf(`${m} ${n}`).sort().join(' '),
        times(x, y),
      ]),
    ),
  );

/** Multiplies out a polynomial in some of its names. The other parts keep their text. */
export function expand(
  expression: Expression,
  isVariable: (name: string) => boolean,
  definition?: (name: string) => Terms | undefined,
): Terms {
  const isConstant = (part: Expression) =>
    !parts(part).some((x) => x.kind === 'name' && isVariable(x.name));
  const each = (terms: Terms, f: (x: string) => string): Terms =>
    new Map([...terms].map(([m, x]) => [m, f(x)]));

  function visit(part: Expression): Terms {
    if (isConstant(part)) return new Map([['', expressionSource(part)]]);
    if (part.kind === 'name') return definition?.(part.name) ?? new Map([[part.name, '1']]);
    if (part.kind === 'negate') return each(visit(part.operand), texts.neg);
    if (part.kind !== 'binary') throw new Refusal('a function may be applied only to a number');
    const { operator, left, right } = part;
    if (operator === '*') return product(visit(left), visit(right));
    if (operator === '+') return collect([...visit(left), ...visit(right)]);
    if (operator === '-') return collect([...visit(left), ...each(visit(right), texts.neg)]);
    if (operator === '/' && !isConstant(right)) {
      const [[monomial, x], another] = visit(right);
      if (another) throw new Refusal('a divisor must be a single term');
      const inverse = factorsOf(monomial).map((name) => `/${name}`);
      return product(
        each(visit(left), (y) => texts.div(y, x)),
        new Map([[inverse.join(' '), '1']]),
      );
    }
    if (!isConstant(right)) throw new Refusal('an exponent must be a number');
    const number = expressionSource(right);
    if (operator === '/') return each(visit(left), (x) => texts.div(x, number));
    if (!/^\d\d?$/.test(number))
      throw new Refusal('an exponent must be a whole number from 0 to 64');
    const base = visit(left);
    return Array.from({ length: Number(number) }).reduce<Terms>(
      (power) => product(power, base),
      new Map([['', '1']]),
    );
  }
  return new Map([...visit(expression)].filter(([, x]) => !texts.isZero(x)));
}
