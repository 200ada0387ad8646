import { range } from '../algebra/field.ts';
import { FUNCTIONS } from '../expression/tree.ts';
import type { Place, Size } from '../forms/form.ts';
import { formOf } from '../forms/registry.ts';
import { LIMITS } from '../limits.ts';
import { Refusal } from '../refusal.ts';
import { entriesOf, listCoefficients, sizeOf, type Method, type Parameter } from './method.ts';
import { parameterNames } from './values.ts';

type Block = (string | string[])[];

/** What is new has the weight 0, so a method that grows stays the same method. */
export function resize(method: Method, size: Size, wanted: number): Method {
  const { unit, growsAtStart, least = 1 } = size;
  if (wanted > LIMITS.stages) {
    throw new Refusal(`a method may have at most ${LIMITS.stages} ${unit}s`);
  }
  if (wanted < least) throw new Refusal(`a method needs at least ${least} ${unit}`);
  const change = wanted - (sizeOf(method, size) ?? wanted);
  const fit = <T>(list: T[], filler: T) =>
    range(list.length + change).map((i) => list[growsAtStart ? i - change : i] ?? filler);
  const blocks = Object.entries(formOf(method).fields).flatMap(([field, { shape, repeats }]) => {
    const block: Block | undefined = entriesOf(method, field);
    if (!block) return [];
    const rows = block.map((row) => (shape[1] === size ? fit([...row], '0') : row));
    if (shape[0] !== size) return [[field, rows]];
    const last = block.length - 1;
    const zeros = typeof rows[0] === 'string' ? '0' : rows[0].map(() => '0');
    const fitted = fit(rows, repeats === 'row' ? rows[last] : zeros).map((row, i) =>
      repeats === 'diagonal' && i > last ? [...row].with(i, block[last][last]) : row,
    );
    return [[field, fitted]];
  });
  return withParameters({ ...method, ...Object.fromEntries(blocks), W: undefined });
}

/** Adds an optional block, such as bHat or G, or with `undefined` takes it away. */
export function setField(method: Method, field: string, entries: Block | undefined): Method {
  const others = Object.entries(method).filter(([key]) => key !== field);
  const fields = entries ? [...others, [field, entries]] : others;
  return withParameters(Object.fromEntries(fields) as Method);
}

/**
 * `established` are the parameters from before this coefficient was touched. Only they may stand
 * before a bracket, so that foo(2), typed letter by letter, is still an unknown function.
 */
export function setCoefficient(
  method: Method,
  { field, indices }: Place,
  text: string,
  established = method.parameters,
): Method {
  // The other rows stay the same objects, so that what is known of them can be kept.
  const [i, j] = indices;
  const block = entriesOf(method, field)?.map((row, k) =>
    k !== i ? row : typeof row === 'string' ? text : row.with(j, text),
  );
  // A given W describes the values of the method as it was.
  return withParameters(
    { ...method, ...(block && { [field]: block }), W: undefined } as Method,
    established ?? {},
  );
}

const NEW_PARAMETER: Parameter = { value: '0.5', min: 0, max: 1 };

const isHalfTypedFunction = (name: string) =>
  name.length > 1 && FUNCTIONS.some((known) => known.startsWith(name));

/** One parameter for each free name, and none for a name that has gone. */
function withParameters(method: Method, established = method.parameters ?? {}): Method {
  const { parameters = {}, ...bare } = method;
  const settings = new Map([...Object.entries(established), ...Object.entries(parameters)]);
  const texts = listCoefficients(method).map(({ entry }) => entry);
  // An entry that cannot be read just now still holds on to its parameters.
  const words = new Set(
    texts
      .filter((text) => /[^-\d./]/.test(text))
      .join(' ')
      .match(/[\p{L}_][\p{L}\d_]*/gu),
  );
  const names = [
    ...Object.keys(established).filter((name) => words.has(name)),
    ...parameterNames({ ...bare, parameters: established }).filter((n) => !isHalfTypedFunction(n)),
  ];
  if (names.length === 0) return bare;
  const entries = names.map((name) => [name, settings.get(name) ?? NEW_PARAMETER]);
  return { ...bare, parameters: Object.fromEntries(entries) };
}

export const setParameter = (method: Method, name: string, parameter: Parameter): Method => ({
  ...method,
  parameters: { ...method.parameters, [name]: parameter },
});
