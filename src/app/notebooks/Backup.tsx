import { useState } from 'react';
import { Refusal } from '../../core/refusal.ts';
import { dateText } from '../../core/wording.ts';
import { download, fileName } from '../../figure/download.ts';
import {
  downloadBackup,
  restoreSetAside,
  readAnyRecord,
  restoreBackup,
} from '../storage/backup.ts';
import { allAside, allStored, eraseAside, eraseStored } from '../storage/local-storage.ts';
import { FileButton } from './files.tsx';
import { Erase } from './NotebookList.tsx';

/** The size limit of a backup, which is several times what a browser's storage holds. */
const BACKUP_BYTES = 64 * 2 ** 20;

const OUTCOMES = {
  restored: 'restored',
  present: 'already here',
  copied: 'added as a copy beside a different version',
  aside: 'in two versions, of which one is set aside',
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

export function Backup() {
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
        One file holds your notebooks, workbenches, edits to lessons and progress. Restoring it adds
        to what is here, and erases nothing.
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
