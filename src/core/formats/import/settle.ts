import { doubles } from '../../algebra/doubles.ts';
import { sum } from '../../algebra/field.ts';
import { isMultistep } from '../../forms/multistep/form.ts';
import { isRungeKutta } from '../../forms/runge-kutta/form.ts';
import type { Method } from '../../methods/method.ts';
import { computeOrder } from '../../methods/order.ts';
import { valuesIn } from '../../methods/values.ts';
import { attempt, Refusal } from '../../refusal.ts';
import type { Header } from '../header.ts';
import { build } from './build.ts';
import type { Found } from './draft.ts';
import { variantsOf } from './variants.ts';

export interface Interpretation {
  method: Method;
  /** How it differs from the others; empty if there are none. */
  choice: string;
  consistent: boolean;
}

export interface Imported {
  /** What the text was taken for, as in "a table". */
  kind: string;
  /** The best first. */
  readings: Interpretation[];
  /** The mathematics prefers none of the readings, and the user must choose. */
  ambiguous: boolean;
  notes: string[];
  /** The readings are the methods of a list. */
  isList?: boolean;
}

/** Loose enough for coefficients that are printed to three decimals. */
const addsUpTo = (terms: number[], total: number) =>
  Math.abs(sum(doubles, terms) - total) <= 2e-3 * Math.max(1, ...terms.map(Math.abs));

/** The conditions for order 1, and c = A1, in doubles: enough to tell readings apart. */
function isConsistent(method: Method): boolean {
  const values = valuesIn(doubles, method);
  if (isRungeKutta(values)) {
    const { A, b, bHat = b, c } = values;
    return addsUpTo(b, 1) && addsUpTo(bHat, 1) && (!c || A.every((row, i) => addsUpTo(row, c[i])));
  }
  if (!isMultistep(values)) return true;
  const { alpha, beta } = values;
  return (
    addsUpTo(alpha, 0) &&
    addsUpTo(
      alpha.map((x, j) => j * x),
      sum(doubles, beta),
    )
  );
}

/** A slip in b or A does not put in doubt whether the second weights add up to 1 or to 0. */
function hasLikelyWeights(method: Method): boolean {
  const values = valuesIn(doubles, method);
  return isRungeKutta(values) && !!values.bHat && addsUpTo(values.bHat, 1);
}

/** The order, and where that ties, the embedded order. */
function rankOf(method: Method): number {
  const { order, embeddedOrder = 0 } = computeOrder(method).orderSection(method.W?.[0].length);
  return 1000 * order + embeddedOrder;
}

/** Builds every reading of what was found, and lets the mathematics choose where it can. */
export function settle(found: Found, header: Header, sliders: boolean): Imported {
  const context = { header, sliders, constants: found.constants ?? new Map() };
  const results = found.drafts
    .flatMap((draft) => variantsOf(draft, header.form))
    .map((draft) =>
      attempt(() => {
        const { method, notes } = build(draft, context);
        return {
          draft,
          method,
          notes,
          choice: draft.choices.join(', and '),
          consistent: isConsistent(method),
        };
      }),
    );
  const built = results.flatMap((result) =>
    result instanceof Refusal || (result.draft.onlyIfConsistent && !result.consistent)
      ? []
      : result,
  );
  const keys = built.map(({ method }) => JSON.stringify(method));
  const distinct = built.filter((_, k) => keys.indexOf(keys[k]) === k);
  if (distinct.length === 0)
    throw results.find((result) => result instanceof Refusal) ?? new Refusal('no method was found');

  let reason = 'no other reading is consistent';
  const usual = distinct.filter(({ draft }) => !draft.unusual);
  let best = usual.filter(({ consistent }) => consistent);
  if (best.length > 1) {
    const orders = best.map(({ method }) => rankOf(method));
    best = best.filter((_, k) => orders[k] === Math.max(...orders));
    reason = 'every other reading has a lower order';
  } else if (best.length === 0) {
    const likely =
      found.drafts.length === 1 ? usual.filter(({ method }) => hasLikelyWeights(method)) : [];
    best = likely.length === 1 ? likely : usual;
    reason = likely.length === 1 ? 'only so do they add up to 1' : 'no other reading is possible';
  } else if (distinct.some(({ draft, consistent }) => draft.unusual && consistent)) {
    reason =
      'it adds up to 0. With the opposite sign, the error estimate would be of the same size';
  }
  const ranked = [...best, ...distinct.filter((reading) => !best.includes(reading))];
  const [first] = ranked;
  const ambiguous = best.length > 1;
  const verdict =
    !ambiguous && first.choice ? [`It is assumed that ${first.choice}: ${reason}.`] : [];
  return {
    kind: found.kind,
    readings: ranked.map(({ method, choice, consistent }) => ({ method, choice, consistent })),
    ambiguous,
    notes: [...verdict, ...(found.notes ?? []), ...first.notes],
  };
}
