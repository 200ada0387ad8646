import { Refusal } from '../refusal.ts';
import common from './data/common.json';
import { GROUPS, type Group } from './groups.ts';
import type { Method } from './method.ts';

export type NamedMethod = Method & { id: string; name: string };

export interface CatalogueEntry {
  method: NamedMethod;
  group: Group;
}

/** A record without a group repeats another method under a second id, and is not listed. */
type StoredMethod = NamedMethod & { group?: Group };

const unpack = (records: unknown[]) =>
  (records as StoredMethod[]).map(({ group, ...method }) => ({ method, group }));

const COMMON = unpack(common);

async function loadAll() {
  const files = await Promise.all([
    import('./data/multistep.json'),
    import('./data/extended-bdf.json'),
    import('./data/general-linear.json'),
  ]);
  return [...COMMON, ...files.flatMap((file) => unpack(file.default))];
}

/** A common method, or a member of a generated family. The rare ones need `loadMethod`. */
export function findMethod(id: string): Method | undefined {
  return COMMON.find(({ method }) => method.id === id)?.method;
}

/** Any method of the catalogue. An unknown id is refused, with the nearest ones. */
export async function loadMethod(id: string): Promise<Method> {
  const found = findMethod(id) ?? (await loadAll()).find(({ method }) => method.id === id)?.method;
  if (found) return found;
  throw new Refusal(`there is no method "${id}" in the catalogue`);
}

/** Every listed method once, group by group. */
export async function loadCatalogue(): Promise<CatalogueEntry[]> {
  const entries = await loadAll();
  return Object.keys(GROUPS).flatMap((group) =>
    entries.filter((entry): entry is CatalogueEntry => entry.group === group),
  );
}
