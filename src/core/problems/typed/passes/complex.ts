import { attempt, Refusal } from '../../../refusal.ts';
import { unprimed } from '../../formula.ts';
import { headOf, isBuiltIn, NAME, rewrite, sides, whole, words } from '../pieces.ts';
import type { Piece, Report } from '../pieces.ts';
import { atom, binary, call, isZero, negate, ONE, parseTerm, plus, termText } from '../term.ts';
import { term, times, ZERO, type Term } from '../term.ts';
import { differentiated } from './expand.ts';

type Complex = [re: Term, im: Term];

const minus = (a: Term, b: Term) => plus(a, negate(b));
const over = (a: Term, b: Term) => (isZero(a) ? a : binary('/', a, b));
const square = (x: Term) => (isZero(x) ? x : binary('^', x, atom('2')));
const squaredModulus = ([a, b]: Complex) => plus(square(a), square(b));
const product = ([a, b]: Complex, [c, d]: Complex): Complex => [
  minus(times(a, c), times(b, d)),
  plus(times(a, d), times(b, c)),
];

function quotient(z: Complex, [c, d]: Complex): Complex {
  const [[a, b], divisor] = isZero(d)
    ? [z, c]
    : [product(z, [c, negate(d)]), squaredModulus([c, d])];
  return [over(a, divisor), over(b, divisor)];
}

function exp([a, b]: Complex): Complex {
  const modulus = isZero(a) ? ONE : call('exp', a);
  return [times(modulus, call('cos', b)), times(modulus, call('sin', b))];
}

function power(z: Complex, w: Complex): Complex {
  if (isZero(z[1])) return exp(z[0].text === 'e' ? w : product([call('log', z[0]), ZERO], w));
  const n = isZero(w[1]) ? Number(termText(w[0])) : NaN;
  if (!Number.isInteger(n) || Math.abs(n) > 8) {
    throw new Refusal('a complex number has whole powers only, up to the 8th');
  }
  const result = Array.from({ length: Math.abs(n) }, () => z).reduce(product, [ONE, ZERO]);
  return n < 0 ? quotient([ONE, ZERO], result) : result;
}

const OPERATORS: Record<string, (z: Complex, w: Complex) => Complex> = {
  '+': ([a, b], [c, d]) => [plus(a, c), plus(b, d)],
  '-': ([a, b], [c, d]) => [minus(a, c), minus(b, d)],
  '*': product,
  '/': quotient,
  '^': power,
};

const FUNCTIONS = new Map<string, (z: Complex) => Complex>([
  ['exp', exp],
  [
    'sin',
    ([a, b]) => [times(call('sin', a), call('cosh', b)), times(call('cos', a), call('sinh', b))],
  ],
  [
    'cos',
    ([a, b]) => [
      times(call('cos', a), call('cosh', b)),
      negate(times(call('sin', a), call('sinh', b))),
    ],
  ],
  ['abs', (z) => [call('sqrt', squaredModulus(z)), ZERO]],
  ['conj', ([a, b]) => [a, negate(b)]],
  ...['re', 'Re', 'real'].map((name) => [name, ([a]: Complex): Complex => [a, ZERO]] as const),
  ...['im', 'Im', 'imag'].map((name) => [name, ([, b]: Complex): Complex => [b, ZERO]] as const),
]);

/** i, or j after a digit, if no statement gives it a value. */
export function imaginaryUnit(all: Piece[]): string | undefined {
  const unknowns = differentiated(all);
  const isFree = (name: string) =>
    !unknowns.has(name) && !all.some(({ text }) => whole`${name} ?(\(.*\))?`.test(sides(text)[0]));
  const uses = (name: string, { text }: Piece) =>
    words(text).includes(name) && (name === 'i' || /[\d.]j/.test(text));
  return ['i', 'j'].find((name) => all.some((piece) => uses(name, piece)) && isFree(name));
}

const TARGET = whole`((?:exact|split|inverse) )?(${NAME})( ?'* ?(?:\(.*\))?)`;

/** Writes each complex equation as two, for the real parts y_re and the imaginary parts y_im. */
export function realParts(all: Piece[], unit: string, report: Report): Piece[] {
  const complex = differentiated(all);
  const isCall = (name: string) => isBuiltIn(name) || FUNCTIONS.has(name);
  const read = (text: string) => split(parseTerm(text, { isCall, onWider() {} }));

  function split(x: Term): Complex {
    if (x.kind === 'atom') {
      const { name } = unprimed(x.text);
      const part = (suffix: string) => atom(name + suffix + x.text.slice(name.length));
      return name === unit
        ? [ZERO, ONE]
        : complex.has(name)
          ? [part('_re'), part('_im')]
          : [x, ZERO];
    }
    const args = x.args.map(split);
    const f = x.kind === 'call' ? FUNCTIONS.get(x.text) : undefined;
    if (args.every(([, im]) => isZero(im)) && (!f || isBuiltIn(x.text))) {
      return [
        term(
          x.kind,
          x.text,
          args.map(([re]) => re),
        ),
        ZERO,
      ];
    }
    if (x.kind === 'negate') return OPERATORS['-']([ZERO, ZERO], args[0]);
    if (x.kind === 'binary' && x.text in OPERATORS) return OPERATORS[x.text](args[0], args[1]);
    if (f && args.length === 1) return f(args[0]);
    throw new Refusal(`"${x.text}" needs real numbers: use re(y), im(y) or abs(y)`);
  }

  const values = all.map(({ text }) => sides(text)).filter(([left]) => headOf(left).name === left);
  for (let size = -1; size < complex.size;) {
    size = complex.size;
    for (const [name, formula = ''] of values) {
      const value = attempt(() => read(formula.replace(/ in \[.*/, '')));
      if (!(value instanceof Refusal) && !isZero(value[1])) complex.add(name);
    }
  }
  const [y] = complex;
  const first = all.find(({ text }) => words(text).includes(unit));
  report.warn(
    first?.line,
    `${unit} is read as the imaginary unit, so ${y} is solved as its real and imaginary parts, ${y}_re and ${y}_im`,
  );

  return rewrite(all, report, (text) => {
    const [left, right] = sides(text);
    if (!words(text).some((name) => name === unit || complex.has(name))) return text;
    if (text.startsWith('invariant ')) {
      const parts = read(right ?? left.slice('invariant '.length)).filter((x) => !isZero(x));
      return parts.map(
        (x) =>
          `invariant ${right && parts.length === 1 ? `${left.slice(10)} = ` : ''}${termText(x)}`,
      );
    }
    if (right === undefined) return text;
    const [, formula, slider = ''] = /^(.*?)( in \[.*)?$/.exec(right) ?? [];
    const [, keyword = '', name, rest] = TARGET.exec(left) ?? [];
    const parts = read(formula).map(termText);
    if (name && !complex.has(name) && !isCall(name)) return `${left} = ${parts[0]}${slider}`;
    const lefts = complex.has(name)
      ? ['_re', '_im'].map((suffix) => keyword + name + suffix + rest)
      : read(left).map(termText);
    return lefts.map((side, k) => `${side} = ${parts[k]}${slider}`);
  });
}
