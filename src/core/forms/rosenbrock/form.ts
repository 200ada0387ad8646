import type { Arithmetic } from '../../algebra/field.ts';
import { mapMatrix, type Matrix } from '../../algebra/matrix.ts';
import { lowerTableau, type Lowered } from '../../order/lowered.ts';
import { STAGES, type Form, type Place } from '../form.ts';

/**
 * (M − hγ_ii J) k_i = h f(y + Σ α_ij k_j) + hJ Σ γ_ij k_j, with sums over j < i, and y + Σ b_i k_i.
 * In the half-explicit form, J holds the rows of the constraints only.
 */
export interface Rosenbrock<T, Name = 'rosenbrock' | 'rosenbrock-half-explicit'> {
  form: Name;
  alpha: Matrix<T>;
  gamma: Matrix<T>;
  b: T[];
  bHat?: T[];
}

export const isHalfExplicit = ({ form }: Rosenbrock<unknown>): boolean => form !== 'rosenbrock';

/** B = α + Γ */
export const betaMatrix = <T>(F: Arithmetic<T>, { alpha, gamma }: Rosenbrock<T>): Matrix<T> =>
  mapMatrix(alpha, (x, i, j) => F.add(x, gamma[i][j]));

/** The A of the Runge–Kutta method that takes the same steps on y′ = Jy. */
export const linearMatrix = <T>(F: Arithmetic<T>, method: Rosenbrock<T>): Matrix<T> =>
  isHalfExplicit(method) ? method.alpha : betaMatrix(F, method);

export const lowerRosenbrock = <T>(F: Arithmetic<T>, method: Rosenbrock<T>): Lowered<T> =>
  lowerTableau(F, { A: linearMatrix(F, method), b: method.b });

/** Whether the coefficient stands where a Rosenbrock stage would use itself or a later one. */
export const isAboveTriangle = ({ field, indices: [i, j] }: Place): boolean =>
  field === 'alpha' ? j >= i : j > i;

const common: Omit<Form<Rosenbrock<unknown>>, 'coefficients'> = {
  fields: {
    alpha: { shape: [STAGES, STAGES] },
    gamma: { shape: [STAGES, STAGES], repeats: 'diagonal' },
    b: { shape: [STAGES] },
    bHat: { shape: [STAGES], optional: true },
  },
  carries: 'solution',
  lower: lowerRosenbrock,
  lowersLinearly: true,
  stepping: (method) => ({
    linearlyImplicit: { ...method, jacobianRows: isHalfExplicit(method) ? 'constraints' : 'all' },
  }),
  mustVanish: (place) =>
    isAboveTriangle(place) ? 'a Rosenbrock stage uses only the stages before it' : undefined,
};

export const rosenbrock: Form<Rosenbrock<unknown, 'rosenbrock'>> = common;
export const halfExplicitRosenbrock: Form<Rosenbrock<unknown, 'rosenbrock-half-explicit'>> = common;
