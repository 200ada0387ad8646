import { range } from '../algebra/field.ts';
import { FUNCTIONS } from '../expression/tree.ts';
import { LIMITS } from '../limits.ts';
import { Refusal } from '../refusal.ts';
import { listCoefficients } from './method.ts';
import type { FormName, Method, Parameter, Place } from './method.ts';
import { parameterNames } from './values.ts';

/** A size of a method that can be changed. */
export interface Dimension {
  /** What is counted, in the singular. */
  unit: string;
  /** For each field that grows with it, the axes that do: 0 for rows or entries, 1 for columns. */
  axes: Record<string, number[]>;
  /** Entries run from 0 to the size, not from 1. */
  fromZero?: true;
  /** A multistep method grows into the past, so that its newest value stays in place. */
  atStart?: true;
  /** Fields whose new rows repeat the last: a general linear stage of zeros is not preconsistent. */
  repeated?: string[];
  /** A matrix whose new diagonal entries repeat the last. */
  diagonal?: string;
  least?: number;
}

const PARTITIONED: Dimension[] = [
  {
    unit: 'stage',
    axes: { A: [0, 1], Abar: [0, 1], c: [0], U: [0], B: [1], Bbar: [1], D: [0] },
    repeated: ['A', 'Abar', 'c', 'U'],
  },
  { unit: 'value', axes: { V: [0, 1], U: [1], B: [0], Bbar: [0], G: [0, 1] } },
];

const ROSENBROCK: Dimension[] = [
  { unit: 'stage', axes: { alpha: [0, 1], gamma: [0, 1], b: [0], bHat: [0] }, diagonal: 'gamma' },
];

export const DIMENSIONS: Record<FormName, Dimension[]> = {
  'runge-kutta': [{ unit: 'stage', axes: { A: [0, 1], b: [0], c: [0], bHat: [0] } }],
  multistep: [
    { unit: 'step', axes: { alpha: [0], beta: [0], gamma: [0] }, fromZero: true, atStart: true },
  ],
  'inverse-multistep': [
    { unit: 'step', axes: { alpha: [0], beta: [0] }, fromZero: true, atStart: true },
  ],
  'general-linear': PARTITIONED,
  'second-derivative': PARTITIONED,
  nystrom: PARTITIONED,
  rosenbrock: ROSENBROCK,
  'rosenbrock-half-explicit': ROSENBROCK,
  multiderivative: [
    { unit: 'old derivative', axes: { p: [0] }, fromZero: true, least: 0 },
    { unit: 'new derivative', axes: { q: [0] }, fromZero: true, least: 0 },
  ],
};

type Block = (string | string[])[];

const blockOf = (method: Method, field: string) =>
  (method as unknown as Record<string, Block | undefined>)[field];

export function sizeOf(method: Method, { axes, fromZero }: Dimension): number {
  return (blockOf(method, Object.keys(axes)[0])?.length ?? 0) - Number(fromZero ?? 0);
}

/** What is new has the weight 0, so a method that grows stays the same method. */
export function resize(method: Method, dimension: Dimension, size: number): Method {
  const { unit, axes, atStart, repeated, diagonal, least = 1 } = dimension;
  if (size > LIMITS.stages) {
    throw new Refusal(`a method may have at most ${LIMITS.stages} ${unit}s`);
  }
  if (size < least) throw new Refusal(`a method needs at least ${least} ${unit}`);
  const change = size - sizeOf(method, dimension);
  const fit = <T>(list: T[], filler: T) =>
    range(list.length + change).map((i) => list[atStart ? i - change : i] ?? filler);
  const blocks = Object.entries(axes).flatMap(([field, along]) => {
    const block = blockOf(method, field);
    if (!block) return [];
    const rows = block.map((row) => (along.includes(1) ? fit([...row], '0') : row));
    const zeros = typeof rows[0] === 'string' ? '0' : rows[0].map(() => '0');
    const filler = repeated?.includes(field) ? rows[rows.length - 1] : zeros;
    const fitted = along.includes(0) ? fit(rows, filler) : rows;
    if (field !== diagonal) return [[field, fitted]];
    const last = block.length - 1;
    return [
      [field, fitted.map((row, i) => (i > last ? [...row].with(i, block[last][last]) : row))],
    ];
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
  const block = blockOf(method, field)?.map((row, k) =>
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
