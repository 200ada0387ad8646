import { readOwnRecord, writeOwnRecord, type OwnRecord } from '../../notebook/stored/saved.ts';
import { titleOf, withTitle } from '../../notebook/write.ts';
import { withTimestamp } from './autosave.ts';
import { allStored, readStored, writeStored } from './local-storage.ts';
import { requestPersistence } from './persistence.ts';

export const isNotebook = (name: string) => name.startsWith('/notebooks/');

export const storedNotebooks = () =>
  allStored()
    .flatMap(({ name, text }) => {
      const record = isNotebook(name) ? readOwnRecord(text) : 'other';
      return typeof record === 'string' ? [] : { ...record, name };
    })
    .sort((a, b) => b.saved - a.saved);

/** Returns the new notebook's name, which is also its address. */
export function addNotebook(source: string, solved: Iterable<string> = []): string {
  const bytes = crypto.getRandomValues(new Uint8Array(6));
  const name = `/notebooks/${[...bytes].map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
  writeStored(name, withTimestamp(writeOwnRecord(source, solved)));
  requestPersistence();
  return name;
}

export const addCopy = ({ source, solved }: OwnRecord, note: string) =>
  addNotebook(withTitle(source, `${titleOf(source)} (${note})`), solved);

/** Changes a stored notebook. It reads the record afresh, since another tab may have changed it. */
export function changeNotebook(name: string, change: (record: OwnRecord) => Partial<OwnRecord>) {
  const record = readOwnRecord(readStored(name) ?? '');
  if (typeof record !== 'string')
    writeStored(name, JSON.stringify({ ...record, ...change(record) }));
}
