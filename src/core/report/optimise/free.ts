import { designed, freeSetting } from '../../methods/designs/designs.ts';
import type { Method } from '../../methods/method.ts';
import { numberOf } from '../../methods/values.ts';

/** The numbers that a search may move: the parameters, or else those that a design leaves free. */
export interface FreeNumbers {
  values: number[];
  /** The size of a bold first step in each. */
  steps: number[];
  at(values: number[]): Method;
}

export function freeNumbers(method: Method): FreeNumbers {
  const parameters = Object.entries(method.parameters ?? {});
  const { design } = method;
  const setting = design && freeSetting(design);
  if (parameters.length === 0 && setting) {
    const values = (design[setting] as string[]).map((entry) => numberOf(entry));
    return {
      values,
      steps: values.map(() => 1),
      at: (xs) => designed({ ...method, design: { ...design, [setting]: xs.map(String) } }),
    };
  }
  return {
    values: parameters.map(([, { value }]) => numberOf(value)),
    steps: parameters.map(([, { min = 0, max = min + 1 }]) => (max - min) / 4),
    at(xs) {
      // The search is not held to the sliders, whose ends give way.
      const moved = parameters.map(([name, { min = 0, max = min + 1 }], i) => {
        const ends = {
          min: xs[i] < min ? Math.floor(xs[i]) : min,
          max: xs[i] > max ? Math.ceil(xs[i]) : max,
        };
        return [name, { value: String(xs[i]), ...ends }] as const;
      });
      const next = { ...method, parameters: Object.fromEntries(moved) };
      return design ? designed({ ...next, design }) : next;
    },
  };
}
