import { closedForm } from '../../algebra/closed-form.ts';
import type { Complex } from '../../algebra/complex.ts';
import { fractionText, rationals as Q } from '../../algebra/rational.ts';
import { constantOf } from '../values.ts';
import type { Root } from './roots.ts';

/** x as a simple fraction within `tolerance` of it, or else as a short decimal. */
function shortText(x: number, tolerance: number): string {
  const d = [1, 2, 3, 4].find(
    (d) => Math.abs(x - Math.round(x * d) / d) <= tolerance / Math.sqrt(d),
  );
  if (d === undefined) return String(Number(x.toFixed(tolerance < 0.005 ? 4 : 2)));
  return d === 1 ? String(Math.round(x)) : `${Math.round(x * d)}/${d}`;
}

/** The exact root for a point: on the unit circle if that is within `toCircle`, and short. */
export function rootNear(
  { re, im }: Complex,
  isPair: boolean,
  tolerance: number,
  toCircle = tolerance,
): Root {
  if (!isPair) return shortText(re, tolerance);
  const radius = Math.hypot(re, im);
  if (Math.abs(radius - 1) > toCircle)
    return [shortText(re, tolerance), shortText(Math.abs(im), tolerance)];
  const cosine = shortText(re / radius, tolerance * Math.abs(im));
  const { value } = constantOf(cosine);
  const sine = `sqrt(${fractionText(Q.sub(Q.one, Q.mul(value, value)))})`;
  const short = closedForm(constantOf(sine).value, 1e-50);
  return [cosine, short && short.length <= sine.length ? short : sine];
}
