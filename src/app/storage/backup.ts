import * as v from 'valibot';
import { Refusal } from '../../core/refusal.ts';
import { download } from '../../figure/download.ts';
import { mergeRecords } from '../../notebook/stored/merge.ts';
import {
  isEdited,
  readOwnRecord,
  readRecord,
  type OwnRecord,
  type SavedRecord,
} from '../../notebook/stored/saved.ts';
import { parseVersioned } from '../../notebook/stored/versioned-file.ts';
import { titleOf, withTitle } from '../../notebook/write.ts';
import { mergeRecords as mergeWorkbenches } from '../workbench/merge.ts';
import { readWorkbench, WORKBENCH } from '../workbench/record.ts';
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
import { postponeReminder, requestPersistence } from './persistence.ts';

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
  postponeReminder();
}

export function readAnyRecord(name: string, text: string) {
  if (name === WORKBENCH) return readWorkbench(text);
  return isNotebook(name) ? readOwnRecord(text) : readRecord(text);
}

function readBackup(text: string) {
  const data = parseVersioned(text, 'backup', VERSION, 'a backup made by Orderstar', 'backup');
  const backup = v.safeParse(BACKUP, data);
  if (!backup.success) throw new Refusal('this backup is damaged');
  return backup.output;
}

type Outcome = 'restored' | 'present' | 'copied' | 'aside';

const bodyOf = ({ source }: OwnRecord) => withTitle(source, '');

function restoreNotebook(name: string, ours: OwnRecord, theirs: OwnRecord): Outcome {
  const isSameText = bodyOf(ours) === bodyOf(theirs);
  const isRenamed = titleOf(ours.source) !== titleOf(theirs.source);
  // The first release did not date a renaming. Of two titles with one date, either may be the new one.
  if (isSameText && !(isRenamed && ours.saved === theirs.saved)) {
    const merged = {
      ...(theirs.saved > ours.saved ? theirs : ours),
      solved: [...new Set([...ours.solved, ...theirs.solved])],
      deleted: ours.deleted && theirs.deleted,
    };
    writeStored(name, JSON.stringify(merged));
    const isNew = merged.source !== ours.source || merged.solved.length > ours.solved.length;
    return isNew || (ours.deleted && !theirs.deleted) ? 'restored' : 'present';
  }
  const others = storedNotebooks().filter((other) => !other.deleted && other.name !== name);
  const hasCopy = others.some(
    (other) =>
      bodyOf(other) === bodyOf(theirs) &&
      (other.saved > theirs.saved || titleOf(other.source) === titleOf(theirs.source)),
  );
  if (hasCopy) return 'present';
  addCopy(theirs, 'from the backup');
  return 'copied';
}

function restoreWork(name: string, ours: SavedRecord, theirs: SavedRecord): Outcome {
  const [later, earlier] = theirs.saved > ours.saved ? [theirs, ours] : [ours, theirs];
  const { record, clash } = mergeRecords(later, earlier);
  if (clash) setAside(name, JSON.stringify(earlier));
  writeStored(name, JSON.stringify(record));
  if (clash) return 'aside';
  const size = ({ edits, solved }: SavedRecord) => edits.filter(isEdited).length + solved.length;
  return size(record) > size(ours) ? 'restored' : 'present';
}

function restoreWorkbench(here: string, text: string): Outcome {
  const merged = mergeWorkbenches(here, text);
  if (merged === here) return 'present';
  writeStored(WORKBENCH, merged);
  return 'restored';
}

function restoreRecord(name: string, text: string): Outcome {
  const here = readStored(name);
  if (here === text) return 'present';
  if (here === null) return (writeStored(name, text), 'restored');
  const [theirs, ours] = [readAnyRecord(name, text), readAnyRecord(name, here)];
  if (typeof theirs === 'string' || ours === 'newer') return (setAside(name, text), 'aside');
  if (ours === 'damaged') return (setAside(name, here), writeStored(name, text), 'restored');
  if ('methods' in theirs) return restoreWorkbench(here, text);
  return 'source' in theirs
    ? restoreNotebook(name, ours as OwnRecord, theirs)
    : restoreWork(name, ours as SavedRecord, theirs);
}

/** Adds a backup to what is here. Of two different versions, both are kept. */
export function restoreBackup(text: string): Record<Outcome, number> {
  const backup = readBackup(text);
  const counts = { restored: 0, present: 0, copied: 0, aside: 0 };
  for (const { name, text } of backup.records) counts[restoreRecord(name, text)]++;
  for (const { name, text, time } of backup.setAside) setAside(name, text, time);
  requestPersistence();
  return counts;
}

/** Puts back a record that was set aside. Other cells keep their edits; what it displaces is set aside. */
export function restoreSetAside(aside: Aside): void {
  const { name, text } = aside;
  const here = readStored(name);
  if (name === WORKBENCH) {
    eraseAside(aside);
    return void restoreRecord(name, text);
  }
  const [theirs, ours] = [readRecord(text), readRecord(here ?? '')];
  const merged =
    typeof theirs !== 'string' && typeof ours !== 'string' ? mergeRecords(theirs, ours) : undefined;
  if (here !== null && (merged?.clash ?? here !== text)) setAside(name, here);
  writeStored(name, merged ? JSON.stringify(merged.record) : text);
  eraseAside(aside);
}
