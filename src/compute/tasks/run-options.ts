import { offeredOptions } from '../../core/solvers/schemes/offered.ts';
import { prepared, type RunInput } from './prepared.ts';

export const run = ({ methods, problem, changes, options }: RunInput) =>
  offeredOptions(methods, prepared(problem, changes), options);
