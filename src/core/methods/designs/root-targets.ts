import { closedForm } from '../../algebra/closed-form.ts';
import type { Complex } from '../../algebra/complex.ts';
import { fractionText, rationals as Q } from '../../algebra/rational.ts';
import { constantOf } from '../values.ts';
import type { Root } from './roots.ts';

/** x as a simple fraction within `reach` of it, or else to two decimals. */
function shortText(x: number, reach: number): string {
  const d = [1, 2, 3, 4].find((d) => Math.abs(x - Math.round(x * d) / d) <= reach / Math.sqrt(d));
  if (d === undefined) return String(Number(x.toFixed(reach < 0.005 ? 4 : 2)));
  return d === 1 ? String(Math.round(x)) : `${Math.round(x * d)}/${d}`;
}

/** The exact root for a point: on the unit circle if that is within `toCircle`, and short. */
export function rootNear(
  { re, im }: Complex,
  isPair: boolean,
  reach: number,
  toCircle = reach,
): Root {
  if (!isPair) return shortText(re, reach);
  const radius = Math.hypot(re, im);
  if (Math.abs(radius - 1) > toCircle)
    return [shortText(re, reach), shortText(Math.abs(im), reach)];
  const cosine = shortText(re / radius, reach * Math.abs(im));
  const { value } = constantOf(cosine);
  const sine = `sqrt(${fractionText(Q.sub(Q.one, Q.mul(value, value)))})`;
  const short = closedForm(constantOf(sine).value, 1e-50);
  return [cosine, short && short.length <= sine.length ? short : sine];
}
