import { checkNotebook } from '../../notebook/check.ts';
import { plainFault } from '../../notebook/cloned.ts';

export const run = async (source: string) => (await checkNotebook(source)).map(plainFault);
