import { variableIndex } from '../../core/studies/field.ts';
import { localErrors, type Device } from '../../core/studies/local-errors.ts';
import { firstMethod } from './first-method.ts';
import type { RunInput } from './prepared.ts';

/** The local error in one variable, and its estimates. On a grid, that at the middle point. */
export function run(input: RunInput & { component?: string }) {
  const { method, system, h } = firstMethod(input);
  const { mesh } = system;
  const names = mesh?.fields.map(({ name }) => name) ?? system.names;
  const k = variableIndex(names, input.component ?? names[0], 'components');
  const i = mesh ? mesh.fields[k].indices[mesh.x.length >> 1] : k;
  const { steps } = localErrors(method, system, { h });
  const devices = Object.keys(steps[0].estimates) as Device[];
  return {
    name: system.names[i],
    t: steps.map(({ t }) => t),
    errors: steps.map(({ error }) => error[i]),
    estimates: devices.map((device) => ({
      device,
      y: steps.map(({ estimates }) => estimates[device]?.[i] ?? NaN),
    })),
  };
}
