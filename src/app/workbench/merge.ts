import { same } from '../../notebook/cell.ts';
import {
  addMethod,
  changeOwn,
  freeName,
  isOwnId,
  newId,
  ownerOf,
  typedMethod,
  type OwnKind,
} from './own.ts';
import { ofMethod, readWorkbench, writeWorkbench, type Table, type Work } from './record.ts';

type Own = Work[OwnKind][number];

/** What a thing is, apart from its id and its name. */
const contentOf = (work: Work, own: Own) =>
  'start' in own
    ? { ...(typedMethod(work, own.id) ?? own.start), id: undefined, name: undefined }
    : own.equations;

/**
 * Adds their methods, problems and settings to ours, and replaces nothing. Of two versions of one
 * thing, theirs becomes a copy. `idOf` gives the id that a thing of theirs has in the result.
 */
export function merge(ours: Work, theirs: Work): { work: Work; idOf(id: string): string } {
  const moved = new Map<string, string>();
  let work = ours;

  for (const kind of ['methods', 'problems'] as const) {
    for (const own of theirs[kind]) {
      const here: Own[] = work[kind];
      const equal = here.filter((other) => same(contentOf(work, other), contentOf(theirs, own)));
      const twin =
        equal.find(({ id }) => id === own.id) ??
        equal.find(({ name }) => name.startsWith(own.name));
      const id = twin?.id ?? (here.some((other) => other.id === own.id) ? newId() : own.id);
      moved.set(own.id, id);
      if (twin?.deleted && !own.deleted)
        work = changeOwn(work, kind, id, { deleted: undefined, name: freeName(here, twin.name) });
      if (twin) continue;
      const patches = theirs.settings[ownerOf(kind, own.id)];
      work = {
        ...work,
        [kind]: [...here, { ...own, id, name: freeName(here, own.name) }],
        settings: { ...work.settings, ...(patches && { [ownerOf(kind, id)]: patches }) },
      };
    }
  }

  for (const [owner, patches] of Object.entries(theirs.settings)) {
    const id = owner.slice(owner.indexOf(':') + 1);
    if (isOwnId(id)) continue;
    const [mine, other] = [work, theirs].map(
      (one) => owner === ofMethod(id) && typedMethod(one, id),
    );
    work = {
      ...work,
      settings: { ...work.settings, [owner]: { ...patches, ...work.settings[owner] } },
    };
    if (!mine || !other || same(mine, other)) continue;
    const start = { ...other, id: undefined, name: undefined };
    if (!work.methods.some((own) => same(own.start, start)))
      work = { ...addMethod(work, other), method: work.method };
  }
  return { work, idOf: (id) => moved.get(id) ?? id };
}

/** Their problem and comparison, by the ids that these have after a merge. */
export const choicesOf = ({ problem, compared, solvers }: Table, idOf: (id: string) => string) => ({
  problem: problem && idOf(problem),
  compared: compared.map(idOf),
  solvers,
});

/** Our work with theirs added. Their choices are taken only if we have made none. */
export function mergeWork(ours: Work, theirs: Work): Work {
  const { work, idOf } = merge(ours, theirs);
  const isNew = !ours.arranged && theirs.arranged;
  return {
    ...work,
    ...(isNew && {
      ...choicesOf(theirs, idOf),
      method: idOf(theirs.method),
      view: theirs.view,
      arranged: true,
    }),
    earlier: ours.migrated.length > 0 ? ours.earlier : theirs.earlier,
    migrated: ours.migrated.length > 0 ? ours.migrated : theirs.migrated,
  };
}

/** The stored record with a backup's added. It is the same text if the backup holds nothing new. */
export function mergeRecords(here: string, backup: string): string {
  const [ours, theirs] = [here, backup].map(readWorkbench);
  if (typeof ours === 'string' || typeof theirs === 'string') return here;
  const merged = mergeWork(ours, theirs);
  return same(merged, ours) ? here : writeWorkbench(merged);
}
