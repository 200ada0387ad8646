import { distance } from 'fastest-levenshtein';
import { at, attempt, Refusal } from '../refusal.ts';
import common from './data/common.json' with { type: 'json' };
import { FAMILIES } from './families/families.ts';
import { member } from './families/family.ts';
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

/** An id always gives the same object, so that views can tell that nothing has changed. */
const known = new Map(COMMON.map(({ method }) => [method.id, method]));

function generate(id: string): NamedMethod | undefined {
  for (const family of FAMILIES) {
    const values = family.read(id);
    if (values) return { ...at(id, () => member(family, values)), id };
  }
}

/** Members up to this size are generated within a few milliseconds. */
const QUICK_SIZE = 12;

/** Whether `findMethod` would have to generate a large member of a family. */
export const isSlowToFind = (id: string): boolean =>
  !known.has(id) &&
  FAMILIES.some(({ read, settings }) =>
    read(id)?.some((value, i) => settings[i].range && Number(value) > QUICK_SIZE),
  );

/** Keeps a generated method, which may come from another thread. */
export function remember<M extends NamedMethod | undefined>(method: M): M {
  if (method) known.set(method.id, method);
  return method;
}

/** A common method, or a member of a generated family. The specialist ones need `loadMethod`. */
export function findMethod(id: string): NamedMethod | undefined {
  if (typeof id !== 'string') return undefined;
  const found = known.get(id) ?? attempt(() => remember(generate(id)));
  return found instanceof Refusal ? undefined : found;
}

/** `loadMethod` for a caller that already has the specialist records. */
export function requireMethod(id: string, specialist: unknown[]): NamedMethod {
  if (typeof id !== 'string')
    throw new Refusal(
      `the id of a method must be a string such as "rk4", not ${id === null ? 'null' : typeof id}`,
    );
  const stored = [...COMMON, ...unpack(specialist)].map(({ method }) => method);
  const found = known.get(id) ?? stored.find((method) => method.id === id) ?? generate(id);
  if (found) return found;
  const near = nearIds(id, stored);
  const advice = near.length > 0 ? `; did you mean ${near.join(' or ')}?` : '';
  throw new Refusal(`there is no method "${id.slice(0, 80)}" in the catalogue${advice}`);
}

/** Any method of the catalogue. An unknown id is refused, with the nearest ones. */
export async function loadMethod(id: string): Promise<NamedMethod> {
  return (
    findMethod(id) ??
    requireMethod(id, (await import('./specialist-methods.ts')).SPECIALIST_METHODS)
  );
}

/** Up to three ids: those that are a slip or two away, or else those that contain what was typed. */
function nearIds(typed: string, stored: NamedMethod[]): string[] {
  const bare = (id: string) => id.toLowerCase().replace(/[^a-z\d]/g, '');
  const wanted = bare(typed);
  const numbers = typed.match(/\d+/g) ?? [];
  const generated = FAMILIES.map((family) =>
    family.id(family.settings.map(({ initial, range }, i) => (range && numbers[i]) || initial)),
  );
  const ids = [...new Set([...stored.map(({ id }) => id), ...generated])];
  const gaps = ids.map((id) => distance(wanted, bare(id)));
  const least = Math.min(...gaps);
  const containing = wanted.length > 2 ? ids.filter((id) => bare(id).includes(wanted)) : [];
  if (least > 0 && containing.length > 0) return containing.slice(0, 3);
  return least <= wanted.length / 3 ? ids.filter((_, i) => gaps[i] === least).slice(0, 3) : [];
}

/** Every listed method once, group by group. */
export async function loadCatalogue(): Promise<CatalogueEntry[]> {
  const entries = [
    ...COMMON,
    ...unpack((await import('./specialist-methods.ts')).SPECIALIST_METHODS),
  ];
  return Object.keys(GROUPS).flatMap((group) =>
    entries.filter((entry): entry is CatalogueEntry => entry.group === group),
  );
}
