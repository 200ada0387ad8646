import type { Method } from '../../core/methods/method.ts';
import { nordsieckForm } from '../../core/methods/nordsieck.ts';

export const run = (method: Method) => nordsieckForm(method);
