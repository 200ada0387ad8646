import { mapMatrix, type Matrix } from '../algebra/matrix.ts';
import type { Place, Size } from '../forms/form.ts';
import { formOf, FORMS, type Coefficients, type FormName } from '../forms/registry.ts';

/** The weights of the embedded method, in a form that may have one. */
export const embeddedWeights = <T>(method: Coefficients<T>): T[] | undefined =>
  'bHat' in method ? method.bHat : undefined;

/** A free name in the coefficients. Its value is exact; `min` and `max` are its slider's ends. */
export interface Parameter {
  value: string;
  min?: number;
  max?: number;
  /** Set by a search, whose trial values are long but not rounded. It is never stored. */
  exact?: true;
}

/** The choices from which coefficients follow. Its designer, in designs/, reads the other fields. */
export interface Design {
  kind: string;
  [setting: string]: unknown;
}

/** A method as it is typed and stored: every coefficient keeps its source text. */
export type Method<N extends FormName = FormName> = Coefficients<string, N> & {
  id?: string;
  name?: string;
  source?: string;
  note?: string;
  parameters?: Record<string, Parameter>;
  design?: Design;
  /** Take long decimals and fractions exactly as typed, not as rounded. */
  exact?: boolean;
  /** Take conditions that hold to this, such as `1e-6`, as holding. It overrides `exact`. */
  tolerance?: string;
  /** General linear methods. W is always found; a given one says how many terms the values carry. */
  W?: Matrix<string>;
};

type Entries<T> = T[] | Matrix<T>;

/** A vector or matrix of a method, by the name of its field. */
export const entriesOf = <T>(method: Coefficients<T>, field: string): Entries<T> | undefined =>
  (method as unknown as Record<string, Entries<T> | undefined>)[field];

/** Every field that a method of this form may hold: its coefficients, and W where there is a V. */
export const fieldsOf = (form: FormName): string[] =>
  Object.keys(FORMS[form].fields).flatMap((field) => (field === 'V' ? [field, 'W'] : field));

export const isVector = (field: string, form: FormName): boolean =>
  formOf({ form }).fields[field]?.shape.length === 1;

/** The sizes that a method of this form has, such as its stages and its values. */
export const sizesOf = (method: { form: FormName }): Size[] => [
  ...new Set(Object.values(formOf(method).fields).flatMap(({ shape }) => shape)),
];

/** The field that sets a size: the square matrix of that size if there is one, or else the first. */
export function leadingField(method: { form: FormName }, size: Size): string | undefined {
  const fields = Object.entries(formOf(method).fields).filter(([, { shape }]) => shape[0] === size);
  return (fields.find(([, { shape }]) => shape[1] === size) ?? fields.at(0))?.[0];
}

/** How many stages, steps or the like a method has, if its form has that size. */
export function sizeOf(method: Coefficients<unknown>, size: Size): number | undefined {
  const entries = entriesOf(method, leadingField(method, size) ?? '');
  return entries && entries.length - Number(size.fromZero ?? 0);
}

/** `A 2,1`, `b 3`, `alpha 0`: the name of a coefficient in messages and in the editor. */
export function placeName(form: FormName, { field, indices }: Place): string {
  const first = formOf({ form }).fields[field]?.shape[0].fromZero ? 0 : 1;
  return `${field} ${indices.map((i) => i + first).join(',')}`;
}

/** The same form with f applied to every coefficient. Other fields are dropped. */
export function mapCoefficients<T, U>(
  coefficients: Coefficients<T>,
  f: (entry: T, place: Place) => U,
): Coefficients<U> {
  const mapped: Record<string, unknown> = { form: coefficients.form };
  for (const [field, { shape }] of Object.entries(formOf(coefficients).fields)) {
    const entries = entriesOf(coefficients, field);
    if (!entries) continue;
    mapped[field] =
      shape.length === 1
        ? (entries as T[]).map((entry, i) => f(entry, { field, indices: [i] }))
        : mapMatrix(entries as Matrix<T>, (entry, i, j) => f(entry, { field, indices: [i, j] }));
  }
  return mapped as unknown as Coefficients<U>;
}

export function listCoefficients<T>(coefficients: Coefficients<T>): { entry: T; place: Place }[] {
  const list: { entry: T; place: Place }[] = [];
  mapCoefficients(coefficients, (entry, place) => list.push({ entry, place }));
  return list;
}
