/** Further functions, as formulas in their arguments a and b. */
const DEFINITIONS: Record<string, string> = {
  pow: 'a^b',
  log10: 'log(a)/log(10)',
  log2: 'log(a)/log(2)',
  hypot: 'sqrt(a^2 + b^2)',
  sec: '1/cos(a)',
  csc: '1/sin(a)',
  cot: 'cos(a)/sin(a)',
  sech: '1/cosh(a)',
  arcsin: 'asin(a)',
  arccos: 'acos(a)',
  arctan: 'atan(a)',
  // Each branch divides by the larger coordinate, so the derivatives are right on the axes too.
  atan2: `abs(a) > abs(b) ? sign(a) pi/2 - atan(b/(abs(a) > abs(b) ? a : 1))
    : atan(a/(abs(b) > 0 ? b : 1)) + (b < 0 ? (a < 0 ? -pi : pi) : 0)`,
  asinh: '(a < 0 ? -1 : 1) log((a < 0 ? -a : a) + sqrt(a^2 + 1))',
  acosh: 'log(a + sqrt(a^2 - 1))',
  atanh: 'log((1 + a)/(1 - a))/2',
  ceil: '-floor(-a)',
  round: 'sign(a) floor(abs(a) + 1/2)',
  mod: 'a - b floor(a/b)',
  heaviside: '(1 + sign(a))/2',
};

export const DERIVED = new Map(
  Object.entries(DEFINITIONS).map(([name, text]) => [
    name,
    { text, arity: /\bb\b/.test(text) ? 2 : 1 },
  ]),
);
