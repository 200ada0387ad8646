import { readMethod } from '../../../src/core/methods/schema.ts';

export const tableau = (A, b, rest) => readMethod({ form: 'runge-kutta', A, b, ...rest });

export const multistep = (alpha, beta) => readMethod({ form: 'multistep', alpha, beta });

export const general = (c, A, U, B, V) => readMethod({ form: 'general-linear', c, A, U, B, V });
