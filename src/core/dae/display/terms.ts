import { decimalTex, significant } from '../../wording.ts';

/** The TeX of the input at a position. */
export type Naming = (position: number) => string;

/** A factor that is not broken down: a name, a call, a choice, or a sum in brackets. */
export interface Atom {
  /** Equal atoms have equal keys. */
  key: string;
  isConstant?: boolean;
  inside?: Sum;
  tex(name: Naming): string;
  /** The derivative with respect to t. */
  rate(): Sum;
}

type Factor = [Atom, power: number];

interface Term {
  c: number;
  factors: Factor[];
}

/** A sum as written by hand: like terms are collected, but products are not multiplied out. */
export type Sum = Term[];

export const constant = (c: number): Sum => (c === 0 ? [] : [{ c, factors: [] }]);

export const fromAtom = (atom: Atom): Sum => [{ c: 1, factors: [[atom, 1]] }];

const factorsKey = ({ factors }: Term) =>
  factors
    .map(([{ key }, p]) => `${key}^${p}`)
    .sort()
    .join(' ');

export const keyOf = (sum: Sum) =>
  `(${sum.map((term) => `${term.c} ${factorsKey(term)}`).join('+')})`;

export const scaled = (c: number, sum: Sum): Sum =>
  c === 0 ? [] : sum.map((term) => ({ ...term, c: c * term.c }));

/** Coefficients that cancel to within this share of their size leave nothing. */
const CANCELLED = 1e-14;

export function plus(...sums: Sum[]): Sum {
  const terms = new Map<string, Term>();
  const opened = (term: Term): Sum => {
    const [[{ inside }, p] = [{ inside: undefined }, 0], ...others] = term.factors;
    return inside && p === 1 && others.length === 0 ? scaled(term.c, inside) : [term];
  };
  for (const term of sums.flat().flatMap(opened)) {
    const key = factorsKey(term);
    const like = terms.get(key);
    const c = term.c + (like?.c ?? 0);
    if (Math.abs(c) <= CANCELLED * Math.abs(term.c)) terms.delete(key);
    else terms.set(key, { ...(like ?? term), c });
  }
  return [...terms.values()];
}

function asTerm(sum: Sum): Term {
  if (sum.length < 2) return sum[0] ?? { c: 0, factors: [] };
  const sign = sum.every(({ c }) => c < 0) ? -1 : 1;
  const inside = scaled(sign, sum);
  const bracket: Atom = {
    key: keyOf(inside),
    isConstant: inside.every(({ factors }) => factors.every(([atom]) => atom.isConstant)),
    inside,
    tex: (name) => `\\left(${sumTex(inside, name)}\\right)`,
    rate: () => rate(inside),
  };
  return { c: sign, factors: [[bracket, 1]] };
}

export function times(...sums: Sum[]): Sum {
  const terms = sums.map(asTerm);
  const powers = new Map<string, Factor>();
  for (const [atom, p] of terms.flatMap(({ factors }) => factors)) {
    powers.set(atom.key, [atom, p + (powers.get(atom.key)?.[1] ?? 0)]);
  }
  const factors = [...powers.values()]
    .filter(([, p]) => p !== 0)
    .sort(([a], [b]) => Number(!a.isConstant) - Number(!b.isConstant));
  return plus([{ c: terms.reduce((c, term) => c * term.c, 1), factors }]);
}

/** (x²)^½ is not x, so a fractional power keeps its base whole. */
export function power(base: Sum, p: number): Sum {
  const { c, factors } = asTerm(base);
  if (Number.isInteger(p) || (c === 1 && factors.length === 1 && factors[0][1] === 1)) {
    return times([{ c: c ** p, factors: factors.map(([atom, q]) => [atom, q * p]) }]);
  }
  const tex = (name: Naming) => `\\left(${sumTex(base, name)}\\right)`;
  return power(fromAtom({ key: keyOf(base), inside: base, tex, rate: () => rate(base) }), p);
}

export const rate = (sum: Sum): Sum =>
  plus(
    ...sum.flatMap(({ c, factors }) =>
      factors.map(([atom, p], k) => {
        const before = [{ c: c * p, factors: [...factors.slice(0, k), [atom, p - 1] as Factor] }];
        return times(before, atom.rate(), [{ c: 1, factors: factors.slice(k + 1) }]);
      }),
    ),
  );

const LARGEST_DENOMINATOR = 24;

/** A positive number as a numerator and a denominator; a short decimal stays as it is. */
function fraction(x: number): [string, number] {
  const isWhole = (y: number) => Math.abs(y - Math.round(y)) < 1e-12 * y && y < 1e6;
  for (let d = 1; d <= LARGEST_DENOMINATOR; d++) {
    if (d % 5 !== 0 && isWhole(x * d)) return [String(Math.round(x * d)), d];
  }
  const rounded = significant(x, 6);
  const text = x < 1e6 ? String(rounded) : rounded.toExponential();
  return [decimalTex(text), 1];
}

function productTex(number: string, factors: Factor[], name: Naming): string {
  const powers = factors.map(([atom, p]) => {
    const exponent = fraction(Math.abs(p))
      .filter((x, k) => k === 0 || x !== 1)
      .join('/');
    const base = atom.tex(name);
    if (exponent === '1') return base;
    // A name that is a group of its own, such as Dx, needs brackets under a power.
    return `{${base.startsWith('{') ? `(${base})` : base}}^{${exponent}}`;
  });
  return [...(number === '1' && powers.length > 0 ? [] : [number]), ...powers].join('\\,');
}

export function sumTex(sum: Sum, name: Naming): string {
  const terms = sum.map(({ c, factors }) => {
    const [numerator, denominator] = fraction(Math.abs(c));
    const [above, below] = [1, -1].map((sign) => factors.filter(([, p]) => sign * p > 0));
    const side = (number: string, own: Factor[]) => {
      const [[{ inside }, p] = [{ inside: undefined }, 0]] = own;
      const isBare = inside && number === '1' && own.length === 1 && Math.abs(p) === 1;
      return isBare ? sumTex(inside, name) : productTex(number, own, name);
    };
    const size =
      denominator === 1 && below.length === 0
        ? productTex(numerator, above, name)
        : `\\frac{${side(numerator, above)}}{${side(String(denominator), below)}}`;
    return `${c < 0 ? '-' : '+'} ${size}`;
  });
  return terms.join(' ').replace(/^\+ /, '') || '0';
}
