import { range } from '../../core/algebra/field.ts';
import type { Block } from '../../core/methods/lower.ts';
import type {
  Coefficients,
  FormName,
  Partitioned,
  Place,
  Rosenbrock,
} from '../../core/methods/method.ts';
import { isAboveTriangle } from '../../core/methods/values.ts';
import { inverseFormula, multiderivativeFormula, multistepFormula } from './formula.ts';

/** One position of the grid: a coefficient, a label in TeX, or a gap. */
export type Slot = { place: Place; text: string; faint?: boolean } | { label: string } | undefined;

/** How a form is set on the page. The editor knows nothing else about forms. */
export interface Layout {
  rows: Slot[][];
  /** The rows and the columns that have a rule before them. */
  rules: { rows: number[]; columns: number[] };
  /** TeX that says what the grid means. */
  formula?: string;
}

type Of<F extends FormName> = Extract<Coefficients<string>, { form: F }>;

const vector = (field: string, entries: string[]): Slot[] =>
  entries.map((text, j) => ({ place: { field, indices: [j] }, text }));

const block = (field: string, rows: string[][], triangular = false): Slot[][] =>
  rows.map((row, i) =>
    row.map((text, j) => ({
      place: { field, indices: [i, j] },
      text,
      faint: triangular && j >= i && text === '0',
    })),
  );

/** Named rows under a heading of their indices. */
function table(rows: [field: string, symbol: string, entries: string[] | undefined][]): Layout {
  const length = Math.max(...rows.map(([, , entries = []]) => entries.length));
  const heading = [{ label: 'j' }, ...range(length).map((j) => ({ label: String(j) }))];
  const body = rows.flatMap(([field, symbol, entries]) =>
    entries ? [[{ label: `${symbol}_j` }, ...vector(field, entries)]] : [],
  );
  return { rows: [heading, ...body], rules: { rows: [1], columns: [1] } };
}

/** [A U; B V] with c on its left, and Ā over B̄ in the middle if there are any. */
function partitioned(
  { c, A, U, B, V }: Partitioned<string>,
  formula: string,
  bars?: Block<string>,
): Layout {
  const [nodes, right, below] = [vector('c', c), block('U', U), block('V', V)];
  const [Abar, Bbar] = [block('Abar', bars?.A ?? [], true), block('Bbar', bars?.B ?? [])];
  const s = A.length;
  return {
    rows: [
      ...block('A', A, true).map((row, i) => [nodes[i], ...row, ...(Abar[i] ?? []), ...right[i]]),
      ...block('B', B).map((row, i) => [undefined, ...row, ...(Bbar[i] ?? []), ...below[i]]),
    ],
    rules: { rows: [s], columns: [1, s + 1, ...(bars ? [2 * s + 1] : [])] },
    formula,
  };
}

/** The two equations of a step, given what X = A or B adds. */
const equations = (added: (X: string) => string) =>
  `{Y = ${added('A')} + Uy^{[n-1]},} \\quad \\allowbreak {y^{[n]} = ${added('B')} + Vy^{[n-1]}}`;

/** For algebraic stability, D stands beneath the stages and G beneath the values. */
function generalLinear(method: Of<'general-linear'>): Layout {
  const { c, G = [], D } = method;
  const { rows, rules, formula } = partitioned(
    method,
    equations((X) => `h${X}F`),
  );
  const gaps = c.map(() => undefined);
  const weights = D ? [[{ label: 'D' }, ...vector('D', D)]] : [];
  const norm = block('G', G).map((row, i) => [i ? undefined : { label: 'G' }, ...gaps, ...row]);
  const starts = [weights.length && rows.length, norm.length && rows.length + weights.length];
  return {
    rows: [...rows, ...weights, ...norm],
    rules: { ...rules, rows: [...rules.rows, ...starts.filter(Boolean)] },
    formula,
  };
}

/** α above Γ, as triangles: what must be 0 is shown only if it is not. */
function rosenbrock({ form, alpha, gamma, b, bHat }: Rosenbrock<string>): Layout {
  const triangle = (field: string, label: string, rows: string[][]): Slot[][] =>
    block(field, rows)
      .map((row) =>
        row.map((slot) =>
          slot && 'place' in slot && slot.text === '0' && isAboveTriangle(slot.place)
            ? undefined
            : slot,
        ),
      )
      .filter((row) => row.some(Boolean))
      .map((row, i) => [i === 0 ? { label } : undefined, ...row]);
  const [above, below] = [triangle('alpha', '\\alpha', alpha), triangle('gamma', '\\Gamma', gamma)];
  const weights = [[{ label: 'b' }, ...vector('b', b)]];
  if (bHat) weights.push([{ label: '\\hat b' }, ...vector('bHat', bHat)]);
  const step =
    'Mk_i = {hf(y + \\sum_{j<i} \\alpha_{ij}k_j)} + {hJ\\sum_{j \\le i} \\gamma_{ij}k_j}';
  const jacobian =
    form === 'rosenbrock' ? 'J = f_y' : 'J = f_y \\text{ in the constraints, else } 0';
  return {
    rows: [...above, ...below, ...weights],
    rules: { rows: [above.length, above.length + below.length].filter(Boolean), columns: [1] },
    formula: `\\textstyle ${step}, \\quad \\allowbreak {${jacobian}}`,
  };
}

/** A over B: the weights of a higher derivative. */
export const stacked = ({ A, B }: Block<string>): Layout => ({
  rows: [...block('A', A, true), ...block('B', B)],
  rules: { rows: [A.length], columns: [] },
});

const LAYOUTS: { [F in FormName]: (method: Of<F>) => Layout } = {
  'runge-kutta'({ A, b, c = [], bHat }) {
    const nodes = vector('c', c);
    const weights = bHat
      ? [
          [{ label: 'b' }, ...vector('b', b)],
          [{ label: '\\hat b' }, ...vector('bHat', bHat)],
        ]
      : [[undefined, ...vector('b', b)]];
    return {
      rows: [...block('A', A, true).map((row, i) => [nodes[i], ...row]), ...weights],
      rules: { rows: [A.length], columns: [1] },
    };
  },
  multistep: (method) => ({
    ...table([
      ['alpha', '\\alpha', method.alpha],
      ['beta', '\\beta', method.beta],
      ['gamma', '\\gamma', method.gamma],
    ]),
    formula: multistepFormula(method),
  }),
  'inverse-multistep': (method) => ({
    ...table([
      ['alpha', '\\alpha', method.alpha],
      ['beta', '\\beta', method.beta],
    ]),
    formula: inverseFormula(method),
  }),
  'general-linear': generalLinear,
  rosenbrock,
  'rosenbrock-half-explicit': rosenbrock,
  'second-derivative': (method) =>
    partitioned(
      method,
      equations((X) => `h${X}F + h^2\\bar ${X}G`),
      { A: method.Abar, B: method.Bbar },
    ),
  nystrom: (method) =>
    partitioned(
      method,
      `${equations((X) => `h^2${X}F`)} \\quad \\allowbreak {\\text{for } y'' = f(t, y)}`,
    ),
  multiderivative: (method) => ({
    ...table([
      ['p', 'p', method.p],
      ['q', 'q', method.q],
    ]),
    formula: multiderivativeFormula(method),
  }),
};

export const layoutOf = (method: Coefficients<string>): Layout =>
  (LAYOUTS[method.form] as (method: Coefficients<string>) => Layout)(method);
