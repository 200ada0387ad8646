import * as v from 'valibot';
import { Refusal } from '../../core/refusal.ts';
import { download } from '../../figure/download.ts';
import { readOwnRecord, readRecord } from '../../notebook/stored/saved.ts';
import { parseVersioned } from '../../notebook/stored/versioned-file.ts';
import { withTitle } from '../../notebook/write.ts';
import { saveNow } from './autosave.ts';
import {
  allAside,
  allStored,
  eraseAside,
  readStored,
  setAside,
  writeStored,
  type Aside,
} from './local-storage.ts';
import { addCopy, isNotebook, storedNotebooks } from './notebooks.ts';

const VERSION = 1;

const entry = { name: v.pipe(v.string(), v.regex(/^\/.{1,200}$/)), text: v.string() };
const BACKUP = v.object({
  version: v.literal(VERSION),
  records: v.array(v.object(entry)),
  setAside: v.array(
    v.object({ ...entry, time: v.pipe(v.number(), v.minValue(0), v.maxValue(8e15), v.integer()) }),
  ),
});

export function downloadBackup(): void {
  saveNow();
  const backup = {
    orderstar: 'backup',
    version: VERSION,
    records: allStored(),
    setAside: allAside(),
  };
  const day = new Date().toISOString().slice(0, 10);
  download(
    `orderstar-backup-${day}.json`,
    new Blob([JSON.stringify(backup, null, 1)], { type: 'application/json' }),
  );
}

export const readAnyRecord = (name: string, text: string) =>
  isNotebook(name) ? readOwnRecord(text) : readRecord(text);

function readBackup(text: string) {
  const data = parseVersioned(text, 'backup', VERSION, 'a backup made by Orderstar', 'backup');
  const backup = v.safeParse(BACKUP, data);
  if (!backup.success) throw new Refusal('this backup is damaged');
  return backup.output;
}

type Outcome = 'restored' | 'present' | 'copied' | 'aside';

function restoreRecord(name: string, text: string): Outcome {
  const here = readStored(name);
  if (here === text) return 'present';
  if (here === null) return (writeStored(name, text), 'restored');
  const [theirs, ours] = [readAnyRecord(name, text), readAnyRecord(name, here)];
  if (typeof theirs === 'string' || ours === 'newer') return (setAside(name, text), 'aside');
  if (ours === 'damaged') return (setAside(name, here), writeStored(name, text), 'restored');
  if ('source' in theirs) {
    const body = (source: string) => withTitle(source, '');
    const live = storedNotebooks().filter(({ deleted }) => !deleted);
    if (live.some(({ source }) => body(source) === body(theirs.source))) return 'present';
    if ('source' in ours && ours.source === theirs.source) {
      if (theirs.deleted) return 'present';
      return (writeStored(name, text), 'restored');
    }
    return (addCopy(theirs, 'from the backup'), 'copied');
  }
  const isLater = theirs.saved > ours.saved;
  const solved = [...new Set([...ours.solved, ...theirs.solved])];
  const differ = 'edits' in ours && JSON.stringify(ours.edits) !== JSON.stringify(theirs.edits);
  if (differ) setAside(name, isLater ? here : text);
  writeStored(name, JSON.stringify({ ...(isLater ? theirs : ours), solved }));
  return differ ? 'aside' : solved.length > ours.solved.length ? 'restored' : 'present';
}

/** Adds a backup to what is here. Of two different versions, both are kept. */
export function restoreBackup(text: string): Record<Outcome, number> {
  const backup = readBackup(text);
  const counts = { restored: 0, present: 0, copied: 0, aside: 0 };
  for (const { name, text } of backup.records) counts[restoreRecord(name, text)]++;
  for (const { name, text, time } of backup.setAside) setAside(name, text, time);
  return counts;
}

/** Swaps a record that was set aside with the one in use. */
export function restoreSetAside(aside: Aside): void {
  const here = readStored(aside.name);
  if (here !== null) setAside(aside.name, here);
  writeStored(aside.name, aside.text);
  if (here !== aside.text) eraseAside(aside);
}
