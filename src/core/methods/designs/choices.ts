import * as v from 'valibot';
import { precise } from '../../algebra/elementary.ts';
import type { Field } from '../../algebra/field.ts';
import { rationals, type Rational } from '../../algebra/rational.ts';
import type { Scope } from '../../expression/exact.ts';
import type { GeneralLinear } from '../../forms/general-linear/form.ts';
import { at, Refusal } from '../../refusal.ts';
import { inDecimals, inFractions } from '../families/text.ts';
import type { Method } from '../method.ts';
import { text } from '../schema.ts';
import { constantOf } from '../values.ts';

/** A choice keeps more decimals than the coefficients' sixty: constructions magnify errors. */
export const CHOICE_DECIMALS = 75;

export const listOf = (most: number) =>
  v.pipe(v.array(text, 'must be a list'), v.maxLength(most, `may have at most ${most} entries`));

type Construction = <T>(F: Field<T>, into: (x: Rational) => T) => GeneralLinear<T>;

/** Reads the numbers of a design, and then builds from them: in fractions if all were exact. */
export function choices(scope: Scope) {
  let exact = true;
  const number = (place: string, entry: string) => {
    const constant = at(place, () => constantOf(entry, scope));
    exact &&= constant.exact && !/\d{20}/.test(entry);
    return constant.value;
  };
  const list = (place: string, entries: string[]) =>
    entries.map((entry, i) => number(`${place}${i + 1}`, entry));
  return {
    number,
    list,
    nodes(entries: string[], fewest: number) {
      if (entries.length < fewest) {
        throw new Refusal(`needs at least ${fewest > 1 ? `${fewest} entries` : 'one entry'}`, 'c');
      }
      const c = list('c ', entries);
      const points = c.map(rationals.toNumber);
      if (points.some((x, i) => points.slice(0, i).some((y) => Math.abs(x - y) < 1e-9))) {
        throw new Refusal('must be distinct', 'c');
      }
      return c;
    },
    build: (construct: Construction): Method =>
      exact
        ? inFractions(construct(rationals, (x) => x))
        : inDecimals(precise, construct(precise, precise.fromRational)),
  };
}
