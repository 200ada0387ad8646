import type { ReactNode } from 'react';
import type { FormName } from '../../../core/forms/registry.ts';
import { setField } from '../../../core/methods/edit.ts';
import { entriesOf, type Method } from '../../../core/methods/method.ts';
import type { Layout } from '../layout.ts';

/** A checkbox of the Form menu, with the method that a click gives. */
export interface Switch {
  label: string;
  on: boolean;
  toggled(): Method;
}

/** A switch that adds an optional field, with these first entries, or takes it away. */
export function fieldSwitch(
  method: Method,
  label: string,
  field: string,
  start: () => string[] | string[][],
): Switch {
  const on = entriesOf(method, field) !== undefined;
  return { label, on, toggled: () => setField(method, field, on ? undefined : start()) };
}

/** How the page shows and words the form N. The editor knows nothing else about forms. */
export interface FormView<N extends FormName = FormName> {
  /** What "New" gives. */
  blank: Method<N> & { id: string; name: string };
  layout(method: Method<N>): Layout;
  switches?(method: Method<N>): Switch[];
  /** The method in which this field can be typed, where the layout shows a field that is absent. */
  withField?(method: Method<N>, field: string): Method;
  /** How to read the order conditions. `hasWeights` says that they equate weights to numbers. */
  conditionKey?(listing: { isDae: boolean; hasWeights: boolean }): ReactNode;
  /** The symbol for the left side of a tree's condition. */
  weightSymbol?: string;
  /** Whether it is known as an approximation of e^z, which is A-acceptable and has no stages. */
  isApproximation?: true;
  /** The options with which the workbench's views open, by view, where the usual ones do not suit. */
  opening?: Record<string, Record<string, unknown>>;
}
