import { useEffect, useState } from 'react';
import { Refusal } from '../../core/refusal.ts';
import { dateText } from '../../core/wording.ts';
import { download, fileName } from '../../figure/download.ts';
import {
  downloadBackup,
  restoreSetAside,
  readAnyRecord,
  restoreBackup,
} from '../storage/backup.ts';
import {
  allAside,
  allStored,
  claimSharedRecords,
  eraseAside,
  eraseStored,
} from '../storage/local-storage.ts';
import { checkPersistence, usePersistence } from '../storage/persistence.ts';
import { sharedKeys } from '../storage/site-storage.ts';
import { FileButton } from './files.tsx';
import { Erase } from './NotebookList.tsx';

/** The size limit of a backup, which is several times what a browser's storage holds. */
const BACKUP_BYTES = 64 * 2 ** 20;

const OUTCOMES = {
  restored: 'restored',
  present: 'already here',
  copied: 'added as a copy beside a different version',
  aside: 'differing from what is here, so that one version is set aside',
};

const STATES = { damaged: 'damaged', newer: 'from a newer Orderstar' };

async function restoreFile(file: File): Promise<string> {
  if (file.size > BACKUP_BYTES)
    throw new Refusal(`a backup may have at most ${BACKUP_BYTES / 2 ** 20} MB`);
  const counts = Object.entries(restoreBackup(await file.text())).filter(([, count]) => count > 0);
  const phrases = counts.map(
    ([outcome, count]) => `${count} ${OUTCOMES[outcome as keyof typeof OUTCOMES]}`,
  );
  return `Records in the backup: ${phrases.join('; ') || 'none'}.`;
}

function SharedRecords() {
  if (sharedKeys().length === 0) return null;
  const claim = () =>
    confirm(
      'Other courses on this host will lose the earlier work that they have not changed since. Go on?',
    ) && claimSharedRecords();
  return (
    <details className="notebooks-shared">
      <summary className="ui">Work from an earlier version</summary>
      <p>
        An earlier Orderstar saved the work of all courses on {location.host} together. Each course
        still starts from that work, so it takes up room even after you change or erase it here. If
        you use no other course on this host, you can free that room and lose nothing.
      </p>
      <button onClick={claim}>Keep it for this course alone</button>
    </details>
  );
}

export function Backup() {
  const persisted = usePersistence((state) => state.persisted);
  useEffect(checkPersistence, []);
  const [outcome, setOutcome] = useState<{ text: string; tone: string }>();
  const restore = (file: File) =>
    restoreFile(file).then(
      (text) => setOutcome({ text, tone: 'good' }),
      (error: Error) => setOutcome({ text: `${file.name}: ${error.message}.`, tone: 'bad' }),
    );
  const unreadable = allStored().filter(
    ({ name, text }) => typeof readAnyRecord(name, text) === 'string',
  );
  const records: { name: string; text: string; time?: number }[] = [...unreadable, ...allAside()];
  return (
    <>
      <h2>Backup</h2>
      <p>
        One file holds your notebooks, your workbench, edits to lessons and progress. Restoring it
        adds to what is here, and erases nothing.{' '}
        {persisted === false &&
          'Make one now and then: this browser has not promised to keep your work, and Safari erases it after seven days without a visit.'}
      </p>
      <div className="controls">
        <button onClick={downloadBackup}>Back up everything</button>
        <FileButton accept=".json" onFile={restore}>
          Restore a backup
        </FileButton>
      </div>
      <div role="status">
        {outcome && <p className={`message ${outcome.tone}`}>{outcome.text}</p>}
      </div>
      <SharedRecords />
      {records.length > 0 && (
        <>
          <h2>Set aside</h2>
          <ul className="notebooks-list" aria-label="Set aside">
            {records.map(({ name, text, time }) => {
              const record = readAnyRecord(name, text);
              const aside = time === undefined ? undefined : { name, text, time };
              return (
                <li key={`${name} ${time}`}>
                  <div>
                    {name.slice(1)}
                    <div className="ui muted">
                      {[time && dateText(time), typeof record === 'string' && STATES[record]]
                        .filter(Boolean)
                        .join(' · ')}
                    </div>
                  </div>
                  <span>
                    {aside && typeof record !== 'string' && (
                      <button className="quiet" onClick={() => restoreSetAside(aside)}>
                        Put back
                      </button>
                    )}
                    <button
                      className="quiet"
                      onClick={() => download(`${fileName(name)}.json`, new Blob([text]))}
                    >
                      Download
                    </button>
                    <Erase
                      what="this record"
                      onErase={() => (aside ? eraseAside(aside) : eraseStored(name))}
                    />
                  </span>
                </li>
              );
            })}
          </ul>
        </>
      )}
    </>
  );
}
