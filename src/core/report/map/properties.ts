import { formOf } from '../../forms/registry.ts';
import { isRungeKutta } from '../../forms/runge-kutta/form.ts';
import type { Method } from '../../methods/method.ts';

export const MAP_PROPERTIES = ['zeroStable', 'aStable', 'lStable', 'algebraicallyStable'] as const;

export type MapProperty = (typeof MAP_PROPERTIES)[number];

/** The properties that are in question for this form of method. */
export function propertiesOf(method: Method): MapProperty[] {
  const { lower, carries } = formOf(method);
  if (!lower) return [];
  const isOneStep = carries === 'solution';
  const hasNorm = isRungeKutta(method) || 'G' in method;
  return MAP_PROPERTIES.filter((property) =>
    property === 'zeroStable' ? !isOneStep : property !== 'algebraicallyStable' || hasNorm,
  );
}
