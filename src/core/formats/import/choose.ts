import { doubles } from '../../algebra/doubles.ts';
import { sum } from '../../algebra/field.ts';
import { isMultistep } from '../../forms/multistep/form.ts';
import { isRungeKutta } from '../../forms/runge-kutta/form.ts';
import { embeddedWeights, type Method } from '../../methods/method.ts';
import { computeOrder } from '../../methods/order.ts';
import { valuesIn } from '../../methods/values.ts';
import { attempt, Refusal } from '../../refusal.ts';
import type { Header } from '../header.ts';
import { build } from './build.ts';
import type { Collected } from './candidate.ts';
import { claimArrays } from './claims/table.ts';
import { shortList } from './text.ts';

export interface Interpretation {
  method: Method;
  /** How this reading differs from the others; empty if there are none. */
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
  /** Why the first reading was preferred. */
  assumption?: string;
  /** The assumption, and then what holds for every reading. */
  notes: string[];
  /** The readings are the methods of a list. */
  isList?: boolean;
}

/** The slack allows for coefficients that are printed to three decimals. */
const addsUpTo = (terms: number[], total: number) =>
  Math.abs(sum(doubles, terms) - total) <= 2e-3 * Math.max(1, ...terms.map(Math.abs));

/** The conditions for order 1, and c = A1, in doubles: enough to tell readings apart. */
function conditionsOf(method: Method): boolean[] {
  const values = valuesIn(doubles, method);
  if (isMultistep(values)) {
    const moments = values.alpha.map((x, j) => j * x);
    return [addsUpTo(values.alpha, 0) && addsUpTo(moments, sum(doubles, values.beta))];
  }
  const weights = 'b' in values ? [values.b, embeddedWeights(values) ?? [1]] : [];
  const { A = [], c } = isRungeKutta(values) ? values : {};
  const hasRowSums = !c || A.every((row, i) => addsUpTo(row, c[i]));
  return [hasRowSums, ...weights.map((row) => addsUpTo(row, 1))];
}

/** The order, and where that ties, the embedded order. */
function rankOf(method: Method): number {
  const { order, embeddedOrder = 0 } = computeOrder(method).orderSection(method.W?.[0].length);
  return 1000 * order + embeddedOrder;
}

function highest<T>(items: T[], score: (item: T) => number): T[] {
  const scores = items.length > 1 ? items.map(score) : [0];
  return items.filter((_, k) => scores[k] === Math.max(...scores));
}

/** Builds every reading of what was collected, and lets the mathematics choose where it can. */
export function chooseReading(collected: Collected, header: Header, sliders: boolean): Imported {
  const context = { header, sliders, constants: collected.constants ?? new Map() };
  const results = collected.candidates
    .flatMap((source) => claimArrays(source, header.form))
    .map((candidate) =>
      attempt(() => {
        const { method, notes } = build(candidate, context);
        const conditions = conditionsOf(method);
        const consistent = conditions.every(Boolean);
        const choice = candidate.choices.join(', and ');
        return { candidate, method, notes, choice, conditions, consistent };
      }),
    );
  const built = results.flatMap((result) =>
    result instanceof Refusal || (result.candidate.onlyIfConsistent && !result.consistent)
      ? []
      : result,
  );
  const keys = built.map(({ method }) => JSON.stringify(method));
  const distinct = built.filter((_, k) => keys.indexOf(keys[k]) === k);
  if (distinct.length === 0)
    throw results.find((result) => result instanceof Refusal) ?? new Refusal('no method was found');

  // A slip in b or A does not put in doubt whether the second weights add up to 1 or to 0.
  const fitting = highest(distinct, ({ conditions, consistent }) =>
    consistent ? 2 : Number(collected.candidates.length === 1 && conditions.at(2) === true),
  );
  const ordered = fitting[0].consistent ? highest(fitting, (x) => rankOf(x.method)) : fitting;
  const best = highest(ordered, ({ candidate }) => Number(!candidate.unusual));
  const [first] = best;
  const reason =
    best.length < ordered.length
      ? 'that is the usual meaning, and no other gives a higher order'
      : best.length < fitting.length
        ? 'every other reading has a lower order'
        : `no other reading is ${first.consistent ? 'consistent' : 'as near to consistent'}`;
  const ambiguous = best.length > 1;
  const assumed =
    !ambiguous && first.choice ? [`It is assumed that ${first.choice}: ${reason}.`] : [];
  return {
    kind: collected.kind,
    readings: [...new Set([...best, ...distinct])].map(({ method, choice, consistent }) => ({
      method,
      choice,
      consistent,
    })),
    ambiguous,
    assumption: assumed.at(0),
    notes: [
      ...assumed,
      ...(collected.notes ?? []),
      ...(first.candidate.notes ?? []),
      ...first.notes,
    ],
  };
}

/** The methods of a text as a list. One that cannot be read is named in a note. */
export function listOf(results: [title: string, Imported | Refusal][]): Imported {
  const failures: string[] = [];
  const titles = new Map<string, string[]>();
  const read = results.flatMap(([title, result]) => {
    if (result instanceof Refusal || result.ambiguous) {
      const cause = result instanceof Refusal ? result.message : 'it has several readings';
      failures.push(`Not read: ${title} (${cause}).`);
      return [];
    }
    for (const note of result.notes) titles.set(note, [...(titles.get(note) ?? []), title]);
    return { ...result.readings[0], choice: title, kind: result.kind };
  });
  const [[, first]] = results;
  if (read.length === 0) {
    if (first instanceof Refusal) throw first;
    throw new Refusal('these methods each have several readings: paste one at a time');
  }
  const notes = [...failures, ...[...titles].map(([note, own]) => `${shortList(own, 3)}: ${note}`)];
  return { kind: read[0].kind, readings: read, ambiguous: results.length > 1, notes, isList: true };
}
