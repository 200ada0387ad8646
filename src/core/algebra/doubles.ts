import type { Field } from './field.ts';
import { rationals } from './rational.ts';

/** Doubles, for drawing and stepping. No verdict rests on them. */
export const doubles: Field<number> = {
  zero: 0,
  one: 1,
  add: (x, y) => x + y,
  sub: (x, y) => x - y,
  mul: (x, y) => x * y,
  div: (x, y) => x / y,
  neg: (x) => 0 - x,
  isZero: (x) => x === 0,
  sign: Math.sign,
  fromInteger: Number,
  fromRational: rationals.toNumber,
  toNumber: (x) => x,
};
