import { designed, type Blueprint } from '../../methods/designs/designs.ts';
import type { Method } from '../../methods/method.ts';

/** One free parameter, and the range that is searched. */
export interface Axis {
  name: string;
  min: number;
  max: number;
}

/** A method with one or two of its parameters left free. */
export interface Family {
  method: Method | Blueprint;
  axes: Axis[];
}

export function memberAt({ method, axes }: Family, values: string[]): Method {
  const given = Object.fromEntries(
    axes.map(({ name }, i) => [name, { value: values[i], exact: true as const }]),
  );
  const moved = { ...method, parameters: { ...method.parameters, ...given } };
  return 'form' in moved ? moved : designed(moved);
}

/** The family of a method: the same one, wherever on the axes the method now stands. */
export function familyOf(method: Method, axes: Axis[]): Family {
  const others = Object.entries(method.parameters ?? {}).map(([name, { value }]) => [
    name,
    { value: axes.some((axis) => axis.name === name) ? '0' : value },
  ]);
  const parameters = Object.fromEntries(others);
  const { design } = method;
  return { method: design ? { design, parameters } : { ...method, name: '', parameters }, axes };
}
