import * as v from 'valibot';
import { create } from 'zustand';
import { getItem, setItem } from './site-storage.ts';

const REMINDER_KEY = 'reminder';
const REMINDER = v.object({ version: v.literal(1), time: v.number() });

/** When the reader last made a backup, or put off the reminder of one. */
export function reminderTime(stored: string): number {
  try {
    return v.parse(REMINDER, JSON.parse(stored)).time;
  } catch {
    return 0;
  }
}

/** `persisted` says whether the browser has promised to keep the work. It is unknown at first. */
export const usePersistence = create<{ persisted?: boolean; postponed: number }>(() => ({
  postponed: reminderTime(getItem(REMINDER_KEY) ?? ''),
}));

export function postponeReminder(): void {
  const time = Date.now();
  usePersistence.setState({ postponed: time });
  try {
    setItem(REMINDER_KEY, JSON.stringify({ version: 1, time }));
  } catch {
    // The reminder then returns at the next visit.
  }
}

async function ask(question: 'persist' | 'persisted'): Promise<void> {
  // There is no `navigator.storage` on plain HTTP.
  const answer = await (async () => navigator.storage[question]())().catch(() => false);
  usePersistence.setState(({ persisted }) => ({ persisted: persisted || answer }));
}

export const checkPersistence = () => void ask('persisted');

/** The fields of the records that hold work. The others say only what was open, and when. */
const WORK_FIELDS = ['source', 'edits', 'solved', 'methods', 'problems', 'settings'];

/** When the work in a record was saved, or 0 if it holds none. */
export function timeOfWork(text: string): number {
  try {
    const record = v.parse(v.looseObject({ saved: v.optional(v.number()) }), JSON.parse(text));
    const hasWork = WORK_FIELDS.some((field) => {
      const value = record[field] ?? '';
      return (typeof value === 'string' ? value : Object.keys(value)).length > 0;
    });
    return hasWork ? record.saved || 1 : 0;
  } catch {
    return 0;
  }
}

let requested = false;

/** Asks the browser not to evict the work. Firefox asks the reader, so call it only if there is any. */
export function requestPersistence(): void {
  if (!requested) void ask('persist');
  requested = true;
}
