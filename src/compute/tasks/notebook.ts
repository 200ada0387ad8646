import { parseIncrementally } from '../../notebook/incremental-parse.ts';
import { parseNotebook } from '../../notebook/parse.ts';
import { toCloneable } from '../../notebook/serialize.ts';

export const run = (source: string) => toCloneable(parseNotebook(source, parseIncrementally));
