export { readEquations as run } from '../../core/problems/typed/read.ts';
