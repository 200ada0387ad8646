import { parseExpression } from '../../expression/parse.ts';
import type { Place } from '../../forms/form.ts';
import { formOf } from '../../forms/registry.ts';
import { isRungeKutta } from '../../forms/runge-kutta/form.ts';
import {
  fieldsOf,
  isVector,
  listCoefficients,
  placeName,
  type Method,
  type Parameter,
} from '../../methods/method.ts';
import { computeOrder } from '../../methods/order.ts';
import { readMethod } from '../../methods/schema.ts';
import { coefficientErrors } from '../../methods/values.ts';
import { at, attempt, Refusal } from '../../refusal.ts';
import { counted } from '../../wording.ts';
import type { Header } from '../header.ts';
import { expressionSource } from '../source.ts';
import { abscissae } from './abscissae.ts';
import type { Candidate } from './candidate.ts';
import { dateRefusal, entryReader, isDate, isLetter, isSymbol } from './entries.ts';
import { quoted, refusalAt, type Excerpt } from './text.ts';

/** The value that a parameter starts from when the text gives it none. */
const START = '1/2';

/** As in 1/2√3, which some mean for 1/(2√3). */
const LOOSE_FACTOR = /\/\d+[a-z]{2}/i;

/** a21, b3 and alpha0, as books write them. */
function bookName(candidate: Candidate, { field, indices }: Place): string {
  const [, numbers] = placeName(candidate.form ?? 'runge-kutta', { field, indices }).split(' ');
  return (
    (field === 'A' ? 'a' : field) + (numbers.length === 3 ? numbers.replace(',', '') : numbers)
  );
}

function checkTableau({ blocks }: Candidate): void {
  const A = blocks.get('A') ?? [];
  const rows = counted(A.length, 'row');
  for (const field of ['b', 'bHat', 'c']) {
    const row = blocks.get(field)?.flat() ?? [];
    if (row.length > 0 && row.length !== A.length) {
      throw refusalAt(
        row[0],
        `${field} has ${counted(row.length, 'entry', 'entries')} but A has ${rows}`,
      );
    }
  }
  const long = A.find(({ length }) => length > A.length);
  if (long)
    throw refusalAt(
      long[0],
      `row ${A.indexOf(long) + 1} of A has ${long.length} entries but A has ${rows}`,
    );
}

export interface Context {
  header: Header;
  constants: Map<string, Excerpt>;
  /** Whether a Greek letter without a value becomes a parameter, or is refused. */
  sliders: boolean;
}

/** The method of a candidate, with a value for every coefficient; or a refusal at the line at fault. */
export function build(
  candidate: Candidate,
  { header, constants, sliders }: Context,
): { method: Method; notes: string[] } {
  const { form = 'runge-kutta', blocks } = candidate;
  if (isRungeKutta({ form })) checkTableau(candidate);
  const { read, free } = entryReader(constants, header.parameters);
  const notes: string[] = [];
  const loose = [...blocks.values()].flat(2).find(({ text }) => LOOSE_FACTOR.test(text));
  if (loose) {
    notes.push(
      `In ${quoted(loose.text)}, only the number after / divides. For more, use brackets.`,
    );
  }
  const data: Record<string, unknown> = {};
  for (const field of fieldsOf(form)) {
    const block = blocks.get(field);
    if (!block || (field === 'c' && header.rowSums)) continue;
    const text = (entry: Excerpt, indices: number[]) => {
      if (!header.form && !entry.text.includes('/') && isDate(entry.text)) throw dateRefusal(entry);
      const result = attempt(() => read(entry));
      if (!(result instanceof Refusal)) return result;
      throw refusalAt(
        entry,
        `${bookName(candidate, { field, indices })} is ${quoted(entry.text)}: ${result.message}`,
      );
    };
    data[field] = isVector(field, form)
      ? block.flat().map((entry, j) => text(entry, [j]))
      : block.map((row, i) => row.map((entry, j) => text(entry, [i, j])));
  }
  const parameters = [...header.parameters].flatMap(
    ([written, { name, ...ends }]): [string, Parameter][] => {
      const definition = constants.get(written);
      if (!definition) return [];
      const value = at(`parameter ${name}`, () =>
        expressionSource(parseExpression(definition.text)),
      );
      return [
        [
          name,
          { value, ...Object.fromEntries(Object.entries(ends).filter(([, x]) => x !== undefined)) },
        ],
      ];
    },
  );
  for (const [name, entry] of free) {
    if (!isSymbol(name) && !isLetter(name))
      throw refusalAt(
        entry,
        `${quoted(entry.text)} is not a number${name === entry.text ? '' : `: ${quoted(name)} has no value`}`,
      );
    if (!sliders)
      throw refusalAt(entry, `"${name}" has no value: add a line such as "${name} = 1/2"`);
    parameters.push([name, { value: START }]);
    notes.push(`${name} has no value, so it becomes a parameter, and starts at ${START}.`);
  }
  const lacksNodes = 'V' in data && !('c' in data);
  if (lacksNodes) data.c = blocks.get('A')?.map(() => '0');
  const shaped = attempt(() =>
    readMethod({
      ...header.prose,
      form,
      ...(parameters.length > 0 && { parameters: Object.fromEntries(parameters) }),
      ...data,
    }),
  );
  if (shaped instanceof Refusal) {
    const [first] = (
      blocks.get(shaped.place?.split(',')[0] ?? '') ?? [...blocks.values()].flat()
    ).flat();
    throw first ? refusalAt(first, shaped.message) : shaped;
  }
  const [error] = coefficientErrors(shaped);
  if (error) {
    const place = listCoefficients(shaped).find(
      (x) => placeName(form, x.place) === error.place,
    )?.place;
    if (!place) throw error;
    const [i, j] = place.indices;
    const block = blocks.get(place.field) ?? [];
    const cause = error.reason === 'division by zero' ? ' divides by zero' : `: ${error.reason}`;
    throw refusalAt(
      j === undefined ? block.flat()[i] : block[i][j],
      bookName(candidate, place) + cause,
    );
  }
  if (
    !header.form &&
    'V' in shaped &&
    !lacksNodes &&
    !formOf(shaped).secondOrder &&
    !('G' in shaped || 'Abar' in shaped)
  ) {
    // Consistency for y″ = f needs a Jordan block at 1, which no convergent method for y′ = f has.
    const nystrom: Method = { ...shaped, form: 'nystrom' };
    if (computeOrder(nystrom).order > 0) {
      notes.push(
        'V has a Jordan block at 1, so this is read as a Nyström method, for y″ = f(t, y).',
      );
      return { method: nystrom, notes };
    }
  }
  if (!lacksNodes || !('V' in shaped)) return { method: shaped, notes };
  notes.push(
    'c is not given: it was found from the conditions for order 1, with the first value at the step point.',
  );
  return { method: { ...shaped, c: abscissae(shaped) }, notes };
}
