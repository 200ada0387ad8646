// Moved.
import { OPTIONS } from '../../core/solvers/options.ts';

export const CONTROLLERS = OPTIONS.controller.values;
export const CORRECTIONS = OPTIONS.correction.values;
