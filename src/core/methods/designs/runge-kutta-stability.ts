import { dampedNewton } from '../../algebra/damped-newton.ts';
import { precise as F } from '../../algebra/elementary.ts';
import { range } from '../../algebra/field.ts';
import { addMultiple, solve, transpose } from '../../algebra/matrix.ts';
import { decimalText } from '../../algebra/rational.ts';
import type { Scope } from '../../expression/exact.ts';
import { Refusal } from '../../refusal.ts';
import { stabilityPolynomial } from '../lower.ts';
import { CHOICE_DECIMALS } from './choices.ts';
import { dimsimOf, readDimsim, type DimsimSettings } from './dimsim.ts';
import { shortened } from './nodes.ts';

const MOST = { iterations: 40, trials: 13 };
const SOLVED = 1e-85;
/** Differences over 2⁻¹⁶⁰ give derivatives to about 48 digits. */
const INCREMENT_BITS = 160n;

const size = (x: bigint[]) => Math.hypot(...x.map(F.toNumber));

/**
 * A nearby DIMSIM, with the same c and the same diagonal of A, whose M(z) has one nonzero eigenvalue.
 * The terms z^j w^(s−i) of Φ must vanish for 2 ≤ i ≤ s and i − 1 ≤ j ≤ s: as many as v and the rest of A.
 */
export function withRungeKuttaStability(
  settings: DimsimSettings,
  scope: Scope,
  progress: (done: number) => void = () => {},
): DimsimSettings {
  const read = readDimsim(settings, scope);
  const [c, free, ...A] = [read.c, read.free, ...read.A].map((row) => row.map(F.fromRational));
  const s = c.length;
  const unpack = <T>(x: T[], rows: T[][]) => ({
    A: rows.map((row, i) => [...x.slice((i * (i - 1)) / 2, (i * (i + 1)) / 2), row[i]]),
    v: x.slice((s * (s - 1)) / 2),
  });
  const at = (x: bigint[]) => {
    const trial = unpack(x, A);
    const phi = stabilityPolynomial(F, dimsimOf(F, c, trial.A, trial.v));
    return { x, r: range(s - 1).flatMap((k) => range(k + 2).map((m) => phi[k][s - m] ?? F.zero)) };
  };
  const start = at([...A.flatMap((row) => row.slice(0, -1)), ...free]);
  const found = dampedNewton(start, MOST, ({ x, r }, count) => {
    if (size(r) <= SOLVED) return undefined;
    progress(count / MOST.iterations);
    const columns = x.map((own, j) =>
      at(x.with(j, own + (F.one >> INCREMENT_BITS))).r.map((y, i) => (y - r[i]) << INCREMENT_BITS),
    );
    const step = solve(F, transpose(columns), r).x;
    return (k) => {
      const trial = at(addMultiple(F, x, -(F.one >> BigInt(k)), step));
      return size(trial.r) < size(r) ? trial : undefined;
    };
  });
  if (!(size(found.r) <= SOLVED)) {
    throw new Refusal(
      'Newton’s method found no Runge–Kutta stability near this method. Move A or v and try again.',
    );
  }
  const texts = found.x.map((x) => shortened(decimalText(F.toRational(x), CHOICE_DECIMALS)));
  return { c: settings.c, ...unpack(texts, settings.A) };
}
