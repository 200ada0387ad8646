import { closedForm } from '../../algebra/closed-form.ts';
import { decimalText, fromNumber, rationals as Q, type Rational } from '../../algebra/rational.ts';

/** A function of a parameter's text. It is NaN where the method is not defined. */
export type Residual = (value: string) => number;

/** x to 72 decimals: so many count as irrational, and are all that the report trusts. */
export const longText = (x: Rational): string => decimalText(x, 72);

const MOST_STEPS = 30;
const HIGHEST_MULTIPLICITY = 12;

/**
 * The zero or pole of f between `low` and `high`, as a closed form or else in 72 decimals. Newton's
 * step u = f/f′ is about (x − x*)/m, so the change of u gives the multiplicity m, negative at a
 * pole. The step mu is Schröder's method for a multiple root.
 */
export function zeroNear(
  f: Residual,
  start: number,
  low: number,
  high: number,
): string | undefined {
  let x = fromNumber(start);
  let last: { u: number; step: number } | undefined;
  const isSpecial = (text?: string) => text !== undefined && !f(text);
  for (let k = 0; k < MOST_STEPS; k++) {
    const value = f(longText(x));
    if (!value) return [closedForm(x, 1e-15), longText(x)].find(isSpecial);
    const delta = Math.max(1e-11 * Math.abs(last?.step ?? high - low), 1e-48);
    const u = (delta * value) / (f(longText(Q.add(x, fromNumber(delta)))) - value);
    const m = last ? Math.round(last.step / (last.u - u)) || 1 : 1;
    const step = Math.abs(m) <= HIGHEST_MULTIPLICITY ? m * u : u;
    if (!Number.isFinite(step)) return undefined;
    x = Q.sub(x, fromNumber(step));
    if (Math.abs(Q.toNumber(x) - start) > 2 * (high - low)) return undefined;
    const short =
      Math.abs(step) < 1e-12 ? closedForm(x, Math.max(Math.abs(step), 1e-30)) : undefined;
    if (isSpecial(short)) return short;
    last = { u, step };
  }
  return undefined;
}

/** Whether |f| dips at the middle one of three values, on a parabola that comes well down towards 0. */
export function isDip(before: number, here: number, after: number): boolean {
  const drop = (after - before) ** 2 / (8 * (before - 2 * here + after));
  const isDeep = drop / here > 0.3 || Math.abs(here) < 0.1 * Math.abs(after);
  return here * before > here * here && here * after >= here * here && isDeep;
}

/** Where to look for zeros of a sampled function: at each change of sign, and each dip of |f|. */
export function zeroCandidates(xs: number[], ys: number[]): number[] {
  return xs.flatMap((x, i) => {
    const [before, here, after] = [ys[i - 1], ys[i], ys[i + 1]];
    if (here * after < 0) return [x + ((xs[i + 1] - x) * here) / (here - after)];
    // Two close zeros lie on either side of a dip.
    return isDip(before, here, after) ? [(x + xs[i - 1]) / 2, (x + xs[i + 1]) / 2] : [];
  });
}
