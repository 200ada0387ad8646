import { toCloneable } from '../../notebook/cloned.ts';
import { parseNotebook } from '../../notebook/parse.ts';
import { parseInPieces } from '../../notebook/pieces.ts';

export const run = (source: string) => toCloneable(parseNotebook(source, parseInPieces));
