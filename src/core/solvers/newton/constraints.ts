import { Echelon, less, type SparseRow } from '../../algebra/echelon.ts';
import { range } from '../../algebra/field.ts';
import type { BandMatrix } from '../../algebra/lu.ts';
import { addScaled, copy, largest, slices } from '../../algebra/vectors.ts';
import type { OdeSystem } from '../../problems/system.ts';
import { attempt, Refusal } from '../../refusal.ts';
import type { Context } from '../contract.ts';
import { Jacobian } from './jacobian.ts';
import { NewtonMatrix } from './newton-matrix.ts';
import { Newton } from './newton.ts';

/** Removes from J and f_t, in place, all that belongs to the differential equations. */
export type ConstraintPart = (J: BandMatrix, dfdt: Float64Array) => void;

/** For each row of M that depends on others: the multiples of those that, added to it, leave 0. */
function constraints(M: BandMatrix): Map<number, SparseRow> {
  const columns = (i: number) => range(M.last(i) - M.first(i) + 1).map((k) => M.first(i) + k);
  const rows = range(M.size).map(
    (i) => new Map(columns(i).map((j) => [j, M.entries[M.row(i) + j]])),
  );
  const echelon = new Echelon(rows.map((row) => new Map([...row].filter(([, x]) => x !== 0))));
  const combinations = echelon.reduce<SparseRow>(
    rows.map((_, i) => new Map([[i, 1]])),
    (a, m, b) =>
      new Map([...a, ...[...b].map(([j, x]) => [j, less(a.get(j) ?? 0, m, x)] as const)]),
  );
  return new Map(
    echelon.zeroRows.map((i) => [i, new Map([...combinations[i]].filter(([j]) => j !== i))]),
  );
}

/** Elimination in M brings the system to the form y′ = f(y, z), 0 = g(y, z), up to a change of variables. */
export function constraintPart({ mass, bandwidth, dimension }: OdeSystem): ConstraintPart {
  const kept = mass ? constraints(mass) : new Map<number, SparseRow>();
  if (bandwidth && [...kept.values()].some(({ size }) => size > 0)) {
    throw new Refusal(
      'in a large banded system, a half-explicit method needs each constraint written as 0 = …',
    );
  }
  const differential = range(dimension).filter((i) => !kept.has(i));
  return (J, dfdt) => {
    for (const [i, others] of kept) {
      for (const [k, multiple] of others) {
        dfdt[i] += multiple * dfdt[k];
        for (let j = 0; j < dimension; j++)
          J.entries[J.row(i) + j] += multiple * J.entries[J.row(k) + j];
      }
    }
    for (const i of differential) {
      J.entries.fill(0, J.row(i) + J.first(i), J.row(i) + J.last(i) + 1);
      dfdt[i] = 0;
    }
  };
}

/** Solves the constraints by Newton's method, keeping My. If that fails, y stays and the result is false. */
export function projector(context: Context): (t: number, y: Float64Array) => boolean {
  const { system } = context;
  const kept = attempt(() => constraintPart(system));
  if (kept instanceof Refusal) return () => false;
  const [start, delta] = slices(2, system.dimension);
  const jacobian = new Jacobian(system);
  const matrix = new NewtonMatrix([[[1]]], context);
  const newton = new Newton({ options: { steps: 1, iteration: 'newton' } });
  return (t, y) => {
    copy(y, start);
    const cause = newton.solve({
      delta,
      guess: () => copy(start, y),
      residual: () => system.f(t, y, delta),
      linearise() {
        jacobian.update(t, y);
        kept(jacobian.powers[0], delta);
      },
      solve: () => matrix.solve(1, [jacobian], delta),
      update() {
        addScaled(y, 1, delta);
        return largest(delta) / (largest(y) + Number.MIN_VALUE);
      },
    });
    if (cause) copy(start, y);
    return !cause;
  };
}
