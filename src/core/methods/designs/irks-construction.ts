import { range, sum, taylorTerm, type Field } from '../../algebra/field.ts';
import {
  addMultiple,
  apply,
  dot,
  identity,
  mapMatrix,
  matrix,
  multiply,
  transpose,
  type Matrix,
} from '../../algebra/matrix.ts';
import { divide } from '../../algebra/polynomial.ts';
import type { GeneralLinear } from '../../forms/general-linear/form.ts';
import { Refusal } from '../../refusal.ts';
import { minusShifted, taylorMatrix, taylorShift } from './taylor.ts';

/** In fixed point, what is left of a zero after rounding is far smaller than this. */
const NEGLIGIBLE = 1e-60;

function divisor<T>(F: Field<T>, x: T): T {
  if (Math.abs(F.toNumber(x)) > NEGLIGIBLE) return x;
  throw new Refusal('these choices determine no IRKS method: change c, λ, β or the ordering');
}

/** L⁻¹X for a lower triangular L. */
function forward<T>(F: Field<T>, L: Matrix<T>, X: Matrix<T>): Matrix<T> {
  const rows: Matrix<T> = [];
  L.forEach((row, i) => {
    const pivot = divisor(F, row[i]);
    const rest = rows.reduce((x, known, j) => addMultiple(F, x, F.neg(row[j]), known), X[i]);
    rows.push(rest.map((x) => F.div(x, pivot)));
  });
  return rows;
}

/** The reflection in the other diagonal: it reverses products and keeps triangles where they are. */
const flip = <T>(X: Matrix<T>) => mapMatrix(X, (_, i, j) => X[X.length - 1 - j][X.length - 1 - i]);

/** MR and XR, for the unit upper triangular R that makes MR lower triangular. */
function sweep<T>(F: Field<T>, M: Matrix<T>, X: Matrix<T>): Matrix<T>[] {
  const n = M.length;
  const columns = transpose([...M, ...X]);
  for (let j = 0; j < n; j++) {
    for (let k = j + 1; k < n; k++) {
      const factor = F.div(columns[k][j], divisor(F, columns[j][j]));
      columns[k] = addMultiple(F, columns[k], F.neg(factor), columns[j]);
    }
  }
  const rows = transpose(columns);
  return [rows.slice(0, n), rows.slice(n)].map((Y) =>
    mapMatrix(Y, (x, i, j) => (j > i ? F.zero : x)),
  );
}

interface IrksChoices<T> {
  c: T[];
  lambda: T;
  beta: T[];
  /** The values 1 to p, counted from 0, in the order that makes their block of V strictly upper triangular. */
  ordering: number[];
  /** The error constant is used if λ = 0; otherwise R(∞) = 0 takes its place. */
  errorConstant: T;
}

/**
 * Inherent Runge–Kutta stability (Butcher and Wright): B = ΨB̃ and A = B̃⁻¹(λI + J)B̃, where Ψ takes the
 * doubly companion matrix to its Jordan form λI + J. The conditions on the lower triangular B̃ give the
 * lower triangle of a product ΩB̃Γ, all but its corner, which one condition on R(z) then fixes.
 */
export function irksOf<T>(
  F: Field<T>,
  { c, lambda, beta, ordering, errorConstant }: IrksChoices<T>,
): GeneralLinear<T> {
  const [s, p] = [c.length, c.length - 1];
  const [C, E, I] = [taylorMatrix(F, c), taylorShift(F, s), identity(F, s)];
  const ascending = [...beta.toReversed(), F.one];
  // Row i of Ψ: the Taylor coefficients at λ, the highest first, of x^(p−i) + β₁x^(p−i−1) + …
  const Psi = range(s).map((i) => {
    const row = range(s).map(() => F.zero);
    let rest = ascending.slice(i);
    for (let j = p; j >= i; j--) {
      const { quotient, remainder } = divide(F, rest, [F.neg(lambda), F.one]);
      [rest, row[j]] = [quotient, remainder[0] ?? F.zero];
    }
    return row;
  });
  const indices = [0, ...ordering];
  const Omega = indices.map((i) => Psi[i]);
  const Gamma = apply(F, C, ascending).map((x, i) => [x, ...ordering.map((k) => C[i][k - 1])]);
  const wanted = indices.map((i) =>
    indices.map((k) => {
      if (k > 0 || i === 0) return k ? E[i][k] : F.zero;
      const later = range(p - i).map((m) => F.mul(ascending[i + m], E[0][m + 1]));
      return F.add(E[i - 1][p], sum(F, later));
    }),
  );
  const [right, half] = sweep(F, Gamma, wanted);
  const [left, Z] = sweep(F, flip(Omega), flip(half)).map(flip);
  const between = (X: Matrix<T>) => flip(forward(F, flip(right), flip(forward(F, left, X))));
  const [base, corner] = [Z, matrix(s, s, (i, j) => (i + j ? F.zero : F.one))].map(between);

  const jordan = matrix(s, s, (i, j) => (i === j ? lambda : i === j + 1 ? F.one : F.zero));
  const isExplicit = F.isZero(lambda);
  // trace(N B̃ CΨ) is s for N = (λI + J)⁻¹, or 1/s! less the error constant for N = Jᵖ.
  const N = isExplicit
    ? matrix(s, s, (i, j) => (i - j === p ? F.one : F.zero))
    : forward(F, jordan, I);
  const target = isExplicit ? F.sub(taylorTerm(F, F.one, s), errorConstant) : F.fromInteger(s);
  const weights = transpose(multiply(F, multiply(F, C, Psi), N)).flat();
  const trace = (X: Matrix<T>) => dot(F, weights, X.flat());
  const t = F.div(F.sub(target, trace(base)), divisor(F, trace(corner)));
  const tilde = base.map((row, i) => addMultiple(F, row, t, corner[i]));

  const nilpotent = forward(F, tilde, [I[0].map(() => F.zero), ...tilde.slice(0, p)]);
  const A = nilpotent.map((row, i) => row.with(i, lambda));
  const B = multiply(F, Psi, tilde);
  const [U, V] = [minusShifted(F, C, multiply(F, A, C)), minusShifted(F, E, multiply(F, B, C))];
  return { form: 'general-linear', c, A, U, B, V };
}
