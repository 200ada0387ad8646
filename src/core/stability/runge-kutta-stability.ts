import { precise as F } from '../algebra/elementary.ts';
import { range } from '../algebra/field.ts';
import { addMultiple, solve, transpose } from '../algebra/matrix.ts';
import { decimalText } from '../algebra/rational.ts';
import type { Scope } from '../expression/exact.ts';
import { CHOICE_DECIMALS } from '../methods/designs/choices.ts';
import { dimsimOf, readDimsim, type DimsimSettings } from '../methods/designs/dimsim.ts';
import { shortened } from '../methods/designs/nodes.ts';
import { Refusal } from '../refusal.ts';
import { stabilityPolynomial } from './polynomial.ts';

const MOST_ITERATIONS = 40;
const MOST_HALVINGS = 12;
const SOLVED = 1e-85;
/** Differences over 2⁻¹⁶⁰ give derivatives to about 48 digits. */
const INCREMENT_BITS = 160n;

const size = (x: bigint[]) => Math.hypot(...x.map(F.toNumber));

/** Newton's method, with each step halved until the residual falls. */
function newton(
  residual: (x: bigint[]) => bigint[],
  start: bigint[],
  progress: (done: number) => void,
) {
  let [x, r] = [start, residual(start)];
  for (let k = 0; k < MOST_ITERATIONS && size(r) > SOLVED; k++) {
    progress(k / MOST_ITERATIONS);
    const columns = range(x.length).map((j) =>
      residual(x.with(j, x[j] + (F.one >> INCREMENT_BITS))).map(
        (y, i) => (y - r[i]) << INCREMENT_BITS,
      ),
    );
    const step = solve(F, transpose(columns), r).x;
    const before = size(r);
    const from = x;
    for (let halvings = 0n; size(r) >= before; halvings++) {
      if (halvings > MOST_HALVINGS) return undefined;
      x = addMultiple(F, from, -(F.one >> halvings), step);
      r = residual(x);
    }
  }
  return size(r) <= SOLVED ? x : undefined;
}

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
  const residual = (x: bigint[]) => {
    const trial = unpack(x, A);
    const phi = stabilityPolynomial(F, dimsimOf(F, c, trial.A, trial.v));
    return range(s - 1).flatMap((k) => range(k + 2).map((m) => phi[k][s - m] ?? F.zero));
  };
  const found = newton(residual, [...A.flatMap((row) => row.slice(0, -1)), ...free], progress);
  if (!found) {
    throw new Refusal(
      'Newton’s method found no Runge–Kutta stability near this method. Move A or v and try again.',
    );
  }
  const texts = found.map((x) => shortened(decimalText(F.toRational(x), CHOICE_DECIMALS)));
  return { c: settings.c, ...unpack(texts, settings.A) };
}
