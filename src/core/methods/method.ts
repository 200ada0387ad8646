import { mapMatrix, type Matrix } from '../algebra/matrix.ts';

export interface RungeKutta<T> {
  form: 'runge-kutta';
  A: Matrix<T>;
  b: T[];
  /** The row sums of A where absent. */
  c?: T[];
  bHat?: T[];
}

/** Σ α_j y_(n+j) = h Σ β_j f_(n+j) + h² Σ γ_j y″_(n+j), ascending in j. */
export interface Multistep<T> {
  form: 'multistep';
  alpha: T[];
  beta: T[];
  gamma?: T[];
}

/** The same formula with α_k = 0, solved for f_(n+k); y_(n+k) is then the value with that slope. */
export interface InverseMultistep<T> {
  form: 'inverse-multistep';
  alpha: T[];
  beta: T[];
}

/** The matrix [A U; B V] and the abscissae, for s stages and r values. */
export interface Partitioned<T> {
  c: T[];
  A: Matrix<T>;
  U: Matrix<T>;
  B: Matrix<T>;
  V: Matrix<T>;
}

export interface GeneralLinear<T> extends Partitioned<T> {
  form: 'general-linear';
  /** For algebraic stability: the matrix of the norm, and the diagonal of the stage weights. */
  G?: Matrix<T>;
  D?: T[];
}

/** Y = hAF + h²ĀG + U y^[n−1] and y^[n] = hBF + h²B̄G + V y^[n−1], where G is y″ at the stages. */
interface SecondDerivative<T> extends Partitioned<T> {
  form: 'second-derivative';
  Abar: Matrix<T>;
  Bbar: Matrix<T>;
}

/** For y″ = f(t, y): Y = h²AF + U y^[n−1] and y^[n] = h²BF + V y^[n−1]. */
export interface Nystrom<T> extends Partitioned<T> {
  form: 'nystrom';
}

/** Σ q_j h^j y^(j)_(n+1) = Σ p_j h^j y^(j)_n: the one-step method with R = P/Q. */
export interface Multiderivative<T> {
  form: 'multiderivative';
  p: T[];
  q: T[];
}

/** (M − hγ_ii J) k_i = h f(y + Σ α_ij k_j) + hJ Σ γ_ij k_j, with sums over j < i, and y + Σ b_i k_i. */
interface LinearlyImplicit<Form, T> {
  form: Form;
  alpha: Matrix<T>;
  gamma: Matrix<T>;
  b: T[];
  bHat?: T[];
}

/** In the half-explicit form, J holds the rows of the constraints only. */
export type Rosenbrock<T> =
  LinearlyImplicit<'rosenbrock', T> | LinearlyImplicit<'rosenbrock-half-explicit', T>;

export type Coefficients<T> =
  | Rosenbrock<T>
  | RungeKutta<T>
  | Multistep<T>
  | InverseMultistep<T>
  | GeneralLinear<T>
  | SecondDerivative<T>
  | Nystrom<T>
  | Multiderivative<T>;

/** Whether the method is given as [A U; B V], so that its values are its own choice. */
export const isPartitioned = <T>(
  method: Coefficients<T>,
): method is Extract<Coefficients<T>, Partitioned<T>> => 'V' in method;

/** Whether the method is the pair of polynomials ρ and σ, read forwards or backwards. */
export const hasRhoSigma = <T>(
  method: Coefficients<T>,
): method is Multistep<T> | InverseMultistep<T> =>
  method.form === 'multistep' || method.form === 'inverse-multistep';

export type FormName = Coefficients<unknown>['form'];

export const isRosenbrockForm = (form?: FormName): form is Rosenbrock<unknown>['form'] =>
  form === 'rosenbrock' || form === 'rosenbrock-half-explicit';

export const isRosenbrock = <T>(method: Coefficients<T>): method is Rosenbrock<T> =>
  isRosenbrockForm(method.form);

/** Whether a step carries y alone, whatever the coefficients. */
export const isOneStepForm = (form: FormName): boolean =>
  form === 'runge-kutta' || form === 'multiderivative' || isRosenbrockForm(form);

/** The weights of the embedded method, in a form that may have one. */
export const embeddedWeights = <T>(method: Coefficients<T>): T[] | undefined =>
  'bHat' in method ? method.bHat : undefined;

/** A free name in the coefficients. Its value is exact; `min` and `max` are its slider's ends. */
export interface Parameter {
  value: string;
  min?: number;
  max?: number;
}

/** The choices from which coefficients follow. Its designer, in designs/, reads the other fields. */
export interface Design {
  kind: string;
  [setting: string]: unknown;
}

/** A method as it is typed and stored: every coefficient keeps its source text. */
export type Method = Coefficients<string> & {
  id?: string;
  name?: string;
  source?: string;
  note?: string;
  parameters?: Record<string, Parameter>;
  design?: Design;
  /** Take long decimals and fractions exactly as typed, not as rounded. */
  exact?: boolean;
  /** General linear methods. W is always found; a given one says how many terms the values carry. */
  W?: Matrix<string>;
};

/** Where a coefficient stands: `indices` count from 0. */
export interface Place {
  field: string;
  indices: number[];
}

/** The coefficient fields of each form, and the number of the first entry in a name. */
const FIELDS: Record<FormName, { names: string[]; first: number }> = {
  'runge-kutta': { names: ['A', 'b', 'c', 'bHat'], first: 1 },
  multistep: { names: ['alpha', 'beta', 'gamma'], first: 0 },
  'general-linear': { names: ['c', 'A', 'U', 'B', 'V', 'G', 'D'], first: 1 },
  'second-derivative': { names: ['c', 'A', 'Abar', 'U', 'B', 'Bbar', 'V'], first: 1 },
  nystrom: { names: ['c', 'A', 'U', 'B', 'V'], first: 1 },
  rosenbrock: { names: ['alpha', 'gamma', 'b', 'bHat'], first: 1 },
  'rosenbrock-half-explicit': { names: ['alpha', 'gamma', 'b', 'bHat'], first: 1 },
  multiderivative: { names: ['p', 'q'], first: 0 },
  'inverse-multistep': { names: ['alpha', 'beta'], first: 0 },
};

/** Matrices have capital letters, but for a Rosenbrock method's. Of D only the diagonal is given. */
export const isVector = (field: string, form?: FormName): boolean =>
  (isRosenbrockForm(form) ? /^b/ : /^[a-zD]/).test(field);

export const FORM_NAMES = Object.keys(FIELDS) as FormName[];

/** Every block that a method of this form may hold: its coefficients, and W where there is a V. */
export const fieldsOf = (form: FormName): string[] =>
  FIELDS[form].names.flatMap((field) => (field === 'V' ? [field, 'W'] : field));

/** `A 2,1`, `b 3`, `alpha 0`: the name of a coefficient in messages and in the editor. */
export function placeName(form: FormName, { field, indices }: Place): string {
  return `${field} ${indices.map((i) => i + FIELDS[form].first).join(',')}`;
}

/** The same form with f applied to every coefficient. Other fields are dropped. */
export function mapCoefficients<T, U>(
  coefficients: Coefficients<T>,
  f: (entry: T, place: Place) => U,
): Coefficients<U> {
  const mapped: Record<string, unknown> = { form: coefficients.form };
  const blocks = coefficients as unknown as Record<string, T[] | Matrix<T> | undefined>;
  for (const field of FIELDS[coefficients.form].names) {
    const block = blocks[field];
    if (!block) continue;
    mapped[field] = isVector(field, coefficients.form)
      ? (block as T[]).map((entry, i) => f(entry, { field, indices: [i] }))
      : mapMatrix(block as Matrix<T>, (entry, i, j) => f(entry, { field, indices: [i, j] }));
  }
  return mapped as unknown as Coefficients<U>;
}

export function listCoefficients<T>(coefficients: Coefficients<T>): { entry: T; place: Place }[] {
  const list: { entry: T; place: Place }[] = [];
  mapCoefficients(coefficients, (entry, place) => list.push({ entry, place }));
  return list;
}
