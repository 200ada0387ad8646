import { CATALOGUE } from '../../compute/catalogue.ts';
import type { NamedMethod } from '../../core/methods/catalogue.ts';
import { BLANKS } from './blanks.ts';
import { isOwnId, ownMethod } from './own.ts';
import type { Work } from './record.ts';

export { FIRST_METHOD } from './record.ts';

const opened = new Map<string, NamedMethod | Promise<NamedMethod | Error>>();

/** The method of this id. It is a promise only until it has loaded, and a failure is tried again. */
export function methodToOpen(id: string) {
  const method =
    opened.get(id) ??
    BLANKS.find((blank) => blank.id === id) ??
    CATALOGUE.find(id) ??
    CATALOGUE.load(id).then(
      (loaded) => (opened.set(id, loaded), loaded),
      (error: Error) => (opened.delete(id), error),
    );
  opened.set(id, method);
  return method;
}

/** A method of the reader's own, or else one of the catalogue. */
export function methodIn(work: Work, id: string): Error | ReturnType<typeof methodToOpen> {
  const own = ownMethod(work, id);
  if (own?.deleted) return new Error(`You have deleted “${own.name}”.`);
  if (own) return { ...own.start, id, name: own.name };
  if (!isOwnId(id)) return methodToOpen(id);
  return new Error(
    'This address is that of somebody’s own method, which is not saved in this browser. Ask for a link made with Share, or restore a backup.',
  );
}
