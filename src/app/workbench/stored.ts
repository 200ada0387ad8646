import * as v from 'valibot';
import { withTimestamp, type SaveProblem } from '../storage/autosave.ts';
import { allStored, readStored, setAside, writeStored } from '../storage/local-storage.ts';
import { editedIds, live, typedMethod } from './own.ts';
import { NO_WORK, readWorkbench, WORKBENCH, writeWorkbench, type Work } from './record.ts';
import { checkSettings, isView } from './settings.ts';

/** The work in a stored text, as far as today's cells accept it. */
export function workIn(text: string | null): { work: Work; problem?: SaveProblem } {
  const record = text === null ? NO_WORK : readWorkbench(text);
  if (typeof record === 'string') return { work: NO_WORK, problem: record };
  const { settings, lost } = checkSettings(record.settings);
  const earlier = Object.entries(record.earlier).map(([id, table]) => [
    id,
    { ...table, settings: checkSettings(table.settings).settings },
  ]);
  const view = isView(record.view) ? record.view : NO_WORK.view;
  return {
    work: { ...record, view, settings, earlier: Object.fromEntries(earlier) },
    problem: lost > 0 ? 'changed' : undefined,
  };
}

const SAVED = v.object({ saved: v.optional(v.number(), 0) });

/** The workbenches that were saved one for each method, and have not yet been taken in. */
export const singleRecords = ({ migrated }: Work) =>
  allStored().flatMap(({ name, text }) => {
    if (!name.startsWith(`${WORKBENCH}/`)) return [];
    try {
      const { saved } = v.parse(SAVED, JSON.parse(text));
      const id = name.slice(WORKBENCH.length + 1);
      const mark = `${id} ${saved}`;
      return migrated.includes(mark) ? [] : { id, mark, saved, text };
    } catch {
      // The Notebooks page lists a damaged record, and offers it for download.
      return [];
    }
  });

/** The stored work, with the records of single methods taken in. */
export async function storedWork(): Promise<Work> {
  const { work } = workIn(readStored(WORKBENCH));
  const records = singleRecords(work);
  return records.length > 0 ? (await import('./migrate.ts')).migrate(work, records) : work;
}

/** Changes the stored work from another page, and returns the address of its method. */
export async function changeStored(how: (work: Work) => Work): Promise<string> {
  const work = how(await storedWork());
  const before = readStored(WORKBENCH);
  if (before !== null && workIn(before).problem) setAside(WORKBENCH, before);
  writeStored(WORKBENCH, withTimestamp(writeWorkbench(work)));
  return `${WORKBENCH}/${work.method}`;
}

/** The methods with which the reader has worked: the last one open, their own, and edited ones. */
export function savedMethods(): { id: string; name?: string; edited: boolean }[] {
  const { work } = workIn(readStored(WORKBENCH));
  const singles = singleRecords(work).map(({ id }) => id);
  const own = new Map(live(work.methods).map(({ id, name }) => [id, name]));
  const ids = new Set([work.method, ...own.keys(), ...editedIds(work), ...singles]);
  return [...ids].map((id) => ({
    id,
    name: own.get(id),
    edited: !own.has(id) && (singles.includes(id) || typedMethod(work, id) !== undefined),
  }));
}
