import type { Problem } from '../../core/problems/problem.ts';
import { compileProblem } from '../../core/problems/system.ts';

export const run = (problem: Problem) => compileProblem(problem).exactFault;
