import { isOneStepForm, type Method } from '../../methods/method.ts';

export const MAP_PROPERTIES = ['zeroStable', 'aStable', 'lStable', 'algebraicallyStable'] as const;

export type MapProperty = (typeof MAP_PROPERTIES)[number];

/** Those that are in question for this form of method. */
export function propertiesOf(method: Method): MapProperty[] {
  if (method.form === 'inverse-multistep') return [];
  const isOneStep = isOneStepForm(method.form);
  const hasNorm = method.form === 'runge-kutta' || 'G' in method;
  return MAP_PROPERTIES.filter((property) =>
    property === 'zeroStable' ? !isOneStep : property !== 'algebraicallyStable' || hasNorm,
  );
}
