import { doubles } from '../../algebra/doubles.ts';
import { range, sum } from '../../algebra/field.ts';
import {
  firstConvergent,
  fractionText,
  fromNumber,
  rationals,
  type Rational,
} from '../../algebra/rational.ts';
import type { GeneralLinear } from '../../forms/general-linear/form.ts';
import type { Method } from '../../methods/method.ts';
import { texts } from '../../methods/text-arithmetic.ts';
import { valuesIn } from '../../methods/values.ts';
import { Refusal } from '../../refusal.ts';

const TOLERANCE = 1e-9;

/** A solution of equations [coefficients, right side] in n unknowns; those left free are 0. */
function anySolution(equations: number[][], n: number): number[] {
  let rest = equations;
  let solved: [column: number, row: number[]][] = [];
  for (const j of range(n)) {
    const pivot = rest.reduce((best, row) => (Math.abs(row[j]) > Math.abs(best[j]) ? row : best));
    if (Math.abs(pivot[j]) < 1e-6) continue;
    const unit = pivot.map((x) => x / pivot[j]);
    const reduced = (row: number[]) => row.map((x, k) => x - row[j] * unit[k]);
    rest = rest.map(reduced);
    solved = [
      ...solved.map(([column, row]): [number, number[]] => [column, reduced(row)]),
      [j, unit],
    ];
  }
  if (!rest.every((row) => Math.abs(row[n]) < 1e-4)) {
    throw new Refusal('c is missing, and cannot be found since the method is not consistent');
  }
  return range(n).map((j) => solved.find(([column]) => column === j)?.[1][n] ?? 0);
}

/** A short fraction if the number is one; any other would pass for exact. */
function simplest(x: number): string {
  if (Math.abs(x) < TOLERANCE) return '0';
  const error = (y: Rational) => Math.abs(rationals.toNumber(y) - x);
  const near = firstConvergent(fromNumber(x), (y) => error(y) < TOLERANCE);
  return near.d <= 1000n || error(near) < 1e-14 ? fractionText(near) : x.toFixed(14);
}

/** c = A1 + Uv, where Vu = u, Uu = 1 and B1 + Vv = u + v. v is 0 where u is first not. */
export function abscissae(method: Method & Pick<GeneralLinear<string>, 'A' | 'U'>): string[] {
  const { U, B, V } = valuesIn(doubles, method) as GeneralLinear<number>;
  const r = V.length;
  const shifted = V.map((row, i) => row.map((x, j) => x - Number(i === j)));
  const u = anySolution([...shifted.map((row) => [...row, 0]), ...U.map((row) => [...row, 1])], r);
  const first = u.findIndex((x) => Math.abs(x) > TOLERANCE);
  const anchor = range(r + 1).map((j) => Number(j === first));
  const v = anySolution(
    [anchor, ...shifted.map((row, i) => [...row, u[i] - sum(doubles, B[i])])],
    r,
  ).map(simplest);
  return method.A.map((row, i) =>
    sum(texts, [...row, ...v.flatMap((x, j) => (x === '0' ? [] : texts.mul(method.U[i][j], x)))]),
  );
}
