import type { Method } from '../../core/methods/method.ts';
import { FIRST_METHOD, ofMethod, ofProblem, type Settings, type Work } from './record.ts';
import { MAIN } from './views.ts';

/** The two lists of things that the reader has made. */
export type OwnKind = 'methods' | 'problems';

export const OWN_PROBLEM = 'Your own equations';
export const OWN_METHOD = 'My method';

/** So many deleted things of each kind can still be put back. */
const MOST_DELETED = 20;

export const ownerOf = (kind: OwnKind, id: string) =>
  kind === 'methods' ? ofMethod(id) : ofProblem(id);

/** Ids are random, so that things made in two browsers do not collide in a backup. */
export const newId = () => `own-${crypto.getRandomValues(new Uint32Array(1))[0].toString(36)}`;
export const isOwnId = (id: string) => id.startsWith('own-');

export const live = <T extends { deleted?: true }>(things: T[]) =>
  things.filter(({ deleted }) => !deleted);

export const ownMethod = (work: Work, id: string) => work.methods.find((own) => own.id === id);
export const ownProblem = (work: Work, id?: string) => work.problems.find((own) => own.id === id);

/** The coefficients that the reader has typed for this method, if any. */
export const typedMethod = (work: Work, id: string) =>
  (work.settings[ofMethod(id)]?.[MAIN]?.method ?? undefined) as Method | undefined;

/** The name, with a number after it if another thing of this kind has it. */
export function freeName(things: { name: string; deleted?: true }[], wanted: string): string {
  const taken = new Set(live(things).map(({ name }) => name));
  let name = wanted;
  for (let n = 2; taken.has(name); n++) name = `${wanted} ${n}`;
  return name;
}

const withOwner = (settings: Settings, owner: string, patches?: Settings[string]) =>
  patches ? { ...settings, [owner]: patches } : settings;

/** Adds a method of the reader's own, and opens it. */
export function addMethod(work: Work, method: Method, name = method.name ?? OWN_METHOD): Work {
  const own = {
    id: newId(),
    name: freeName(work.methods, name),
    start: { ...method, id: undefined, name: undefined },
  };
  return { ...work, method: own.id, methods: [...work.methods, own] };
}

/** Adds a problem of the reader's own, and makes it the current one. */
export function addProblem(
  work: Work,
  equations: string,
  name = OWN_PROBLEM,
  patches?: Settings[string],
): Work {
  const own = { id: newId(), name: freeName(work.problems, name), equations };
  const settings = withOwner(work.settings, ofProblem(own.id), patches);
  return { ...work, problem: own.id, problems: [...work.problems, own], settings };
}

export const changeOwn = (work: Work, kind: OwnKind, id: string, change: object): Work => ({
  ...work,
  [kind]: work[kind].map((own) => (own.id === id ? { ...own, ...change } : own)),
});

export function rename(work: Work, kind: OwnKind, id: string, name: string): Work {
  const others = work[kind].filter((own) => own.id !== id);
  return changeOwn(work, kind, id, { name: freeName(others, name) });
}

export function remove(work: Work, kind: OwnKind, id: string): Work {
  const erased = work[kind]
    .filter(({ deleted }) => deleted)
    .slice(0, 1 - MOST_DELETED)
    .map((own) => own.id);
  const owners = erased.map((other) => ownerOf(kind, other));
  return {
    ...changeOwn(
      { ...work, [kind]: work[kind].filter((own) => !erased.includes(own.id)) },
      kind,
      id,
      { deleted: true },
    ),
    settings: Object.fromEntries(
      Object.entries(work.settings).filter(([key]) => !owners.includes(key)),
    ),
    method: work.method === id ? FIRST_METHOD : work.method,
    problem: work.problem === id ? undefined : work.problem,
  };
}

/** Brings back a deleted thing, and opens it. */
export function putBack(work: Work, kind: OwnKind, id: string): Work {
  const own = work[kind].find((other) => other.id === id);
  if (!own) return work;
  const back = changeOwn(rename(work, kind, id, own.name), kind, id, { deleted: undefined });
  return { ...back, [kind === 'methods' ? 'method' : 'problem']: id };
}

/** The compared methods that are drawn: not a deleted one, nor the open one a second time. */
export const shownCompared = (work: Work) =>
  work.compared.filter((id) =>
    isOwnId(id)
      ? id !== work.method && live(work.methods).some((own) => own.id === id)
      : id !== work.method || typedMethod(work, id),
  );

/** The methods of the catalogue whose coefficients the reader has changed. */
export const editedIds = (work: Work) =>
  Object.keys(work.settings)
    .filter((owner) => owner.startsWith(ofMethod('')))
    .map((owner) => owner.slice(ofMethod('').length))
    .filter((id) => !isOwnId(id) && typedMethod(work, id));
