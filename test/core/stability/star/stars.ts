import { decimalText } from '../../../../src/core/algebra/rational.ts';
import { findMethod } from '../../../../src/core/methods/catalogue.ts';
import { mapCoefficients, type Method } from '../../../../src/core/methods/method.ts';
import { starSurface } from '../../../../src/core/methods/star.ts';
import { exactValues } from '../../../../src/core/methods/values.ts';
import { sectors } from '../../../../src/core/stability/star/centre.ts';
import type { Surface } from '../../../../src/core/stability/star/surface.ts';

export function methodOf(id: string): Method {
  const method = findMethod(id);
  if (!method) throw new Error(`no method ${id}`);
  return method;
}

export const surface = (id: string): Surface => starSurface(methodOf(id));

export const rounded = (id: string, decimals: number): Method =>
  mapCoefficients(exactValues(methodOf(id)), ({ value }) => decimalText(value, decimals));

/** The sectors of the star that point right of, along and left of the imaginary axis. */
export const census = ({ centre }: Surface): number[] =>
  ['right', 'axis', 'left'].map(
    (where) => (centre ? sectors(centre) : []).filter((s) => s.inStar && s.side === where).length,
  );

/** Two stages with the double pole 1/γ, of order 2 at least. */
export const doublePole = (gamma: string): Method => ({
  form: 'multiderivative',
  parameters: { gamma: { value: gamma } },
  p: ['1', '1 - 2*gamma', '1/2 - 2*gamma + gamma^2'],
  q: ['1', '-2*gamma', 'gamma^2'],
});
