import { useEffect, useState } from 'react';
import { allStored, useStorage } from './local-storage.ts';
import { checkPersistence, postponeReminder, timeOfWork, usePersistence } from './persistence.ts';
import { backUp } from './useSaveWarning.tsx';
import './BackupReminder.css';

/** The reminder rests for this long, which is well within the seven days that Safari allows. */
const PAUSE_MS = 3 * 24 * 3600 * 1000;

/** A note, shown while there is work that is in no backup and that the browser may evict. */
export function BackupReminder() {
  const { persisted, postponed } = usePersistence();
  const [now] = useState(Date.now);
  const isDue = persisted === false && now - postponed > PAUSE_MS;
  const hasWork = useStorage(
    ({ blocked }) =>
      isDue && !blocked && allStored().some(({ text }) => timeOfWork(text) > postponed),
  );
  useEffect(checkPersistence, []);
  if (!hasWork) return null;
  return (
    <p className="backup-reminder ui muted">
      Your work is saved only in this browser, which may erase it. Safari does so after seven days
      without a visit.{' '}
      <span>
        <button onClick={backUp}>Download a backup</button>
        <button className="quiet" onClick={postponeReminder}>
          Not now
        </button>
      </span>
    </p>
  );
}
